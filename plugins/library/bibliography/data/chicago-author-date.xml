<?xml version="1.0" encoding="utf-8"?>
<!-- From the 17th edition towards the 18th: shorter lists of authors, no dashes, no places. -->
<amendment before="2024-09">
  <set select="citation" et-al-min="3"/>
  <set select="bibliography" et-al-min="7" et-al-use-first="3" subsequent-author-substitute=""/>
  <remove select="macro[@name='publisher']//text[@variable='publisher-place']"/>
  <!-- An article without a journal stands alone. -->
  <before select="macro[@name='title' or @name='title-note']/choose/else">
    <else-if type="article-journal">
      <choose>
        <if variable="container-title"><text variable="title" text-case="title" quotes="true"/></if>
        <else><text variable="title" text-case="title" font-style="italic"/></else>
      </choose>
    </else-if>
  </before>
</amendment>
