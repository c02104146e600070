<?xml version="1.0" encoding="utf-8"?>
<!-- From the 17th edition towards the 18th: shorter lists of authors, no dashes, no places. -->
<amendment before="2024-09">
  <set select="citation" et-al-min="3"/>
  <set select="bibliography" et-al-min="7" et-al-use-first="3" subsequent-author-substitute=""/>
  <remove select="macro[@name='publisher']//text[@variable='publisher-place']"/>
</amendment>
