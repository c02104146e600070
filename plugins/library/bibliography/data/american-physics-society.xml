<?xml version="1.0" encoding="utf-8"?>
<!-- Articles have upright titles, as they are written. -->
<amendment before="2023-03">
  <set select="bibliography/layout/choose/else/group/text[@variable='title']" text-case="" font-style=""/>
  <set select="bibliography/layout/choose/else-if[starts-with(@type, 'dataset ')]" match="any"/>
</amendment>
