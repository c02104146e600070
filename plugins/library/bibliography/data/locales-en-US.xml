<?xml version="1.0" encoding="utf-8"?>
<!-- The terms that Typst writes otherwise than the installed locale does. -->
<locale xmlns="http://purl.org/net/xbiblio/csl" version="1.0" xml:lang="en-US">
  <terms>
    <term name="ad"> AD</term>
    <term name="bc"> BC</term>
    <term name="issue"><single>issue</single><multiple>issues</multiple></term>
    <term name="month-06" form="short">June</term>
    <term name="month-07" form="short">July</term>
    <term name="month-09" form="short">Sept.</term>
    <term name="translator" form="short">trans.</term>
    <term name="editortranslator" form="short"><single>ed. &amp; trans.</single><multiple>eds. &amp; trans.</multiple></term>
  </terms>
</locale>
