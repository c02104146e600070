<?xml version="1.0" encoding="utf-8"?>
<!-- No ranges of numbers; series, editors and places; the form "[Online]. Available:" for the web. -->
<amendment before="2023-03">
  <set select="citation" collapse=""/>
  <before select="citation">
    <macro name="series">
      <choose>
        <if variable="collection-title">
          <group delimiter=", ">
            <text variable="collection-title" prefix="in "/>
            <group delimiter=" ">
              <text term="issue" form="short"/>
              <text variable="collection-number"/>
            </group>
            <group delimiter=" ">
              <text term="volume" form="short"/>
              <text variable="volume"/>
            </group>
          </group>
        </if>
      </choose>
    </macro>
  </before>
  <replace select="macro[@name='access']/choose/if/choose/if/group">
    <group delimiter=". " prefix=" ">
      <date variable="accessed" form="text" prefix="Accessed: "/>
      <text term="online" text-case="capitalize-first" prefix="[" suffix="]"/>
      <group delimiter=": ">
        <text term="available at" text-case="capitalize-first"/>
        <text variable="URL"/>
      </group>
    </group>
  </replace>
  <remove select="macro[@name='event']//text[@variable='event-place']"/>
  <replace select="//else-if[@type='paper-conference speech']/group">
    <group delimiter=", " suffix=", ">
      <text macro="title"/>
      <text macro="event"/>
      <text macro="editor"/>
    </group>
    <text macro="series" suffix=". "/>
    <group delimiter=", " suffix=".">
      <text macro="publisher"/>
      <text macro="issued"/>
      <text macro="page"/>
      <text macro="status"/>
    </group>
  </replace>
  <remove select="//else-if[@type='webpage post-weblog post']//text[@macro='issued']"/>
  <set select="//else-if[@type='webpage post-weblog post']//text[@variable='container-title']" font-style=""/>
  <remove select="//layout//else-if[@type='chapter paper-conference']/*[position() &lt; 4]"/>
  <before select="//layout//else-if[@type='chapter paper-conference']/text[@macro='access']">
    <group delimiter=", " suffix=".">
      <text macro="title"/>
      <group delimiter=" ">
        <text term="in"/>
        <text variable="container-title" font-style="italic"/>
      </group>
      <text macro="locators"/>
      <text macro="editor"/>
      <text macro="series" suffix="."/>
      <text macro="publisher"/>
      <text macro="issued"/>
      <group delimiter=" ">
        <text term="chapter" form="short"/>
        <text variable="chapter-number"/>
      </group>
      <text macro="page"/>
    </group>
  </before>
  <after select="//layout/choose/*[self::else or starts-with(@type, 'bill ')]/group[1]">
    <text macro="series" suffix=". "/>
  </after>
  <before select="bibliography/layout/choose/else">
    <else-if type="software">
      <group delimiter=". " suffix=".">
        <text variable="title" font-style="italic"/>
        <text macro="issued" prefix="(" suffix=")"/>
        <text macro="publisher"/>
      </group>
      <text macro="access"/>
    </else-if>
  </before>
</amendment>
