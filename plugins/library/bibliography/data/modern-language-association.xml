<?xml version="1.0" encoding="utf-8"?>
<!-- The volume and series of a book, which the style drops; quotation marks for loose documents. -->
<amendment before="2023-03">
  <after select="macro[@name='number']//else-if/choose/if">
    <else>
      <group delimiter=" ">
        <text term="volume" form="short" text-case="capitalize-first"/>
        <text variable="volume"/>
      </group>
    </else>
  </after>
  <before select="bibliography//text[@macro='accessed']">
    <choose>
      <if type="book"><text variable="collection-title" text-case="title"/></if>
    </choose>
  </before>
  <set select="macro[@name='title']/choose/if" type="document manuscript"/>
</amendment>
