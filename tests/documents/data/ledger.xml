<?xml version="1.0" encoding="UTF-8"?>
<ledger xmlns="https://example.org/ledger">
  <!-- Amounts are in euros. -->
  <account name="Sales">
    <entry amount="120450.50">Books &amp; journals, sold through shops and by subscription, less returns and the discounts of the season</entry>
    <entry amount="38000">Licences</entry>
    <entry amount="-2210.755">Refunds</entry>
  </account>
  <account name="Production">
    <entry amount="-41200.1">Paper</entry>
    <entry amount="-2194"><![CDATA[Ink <black>]]></entry>
  </account>
</ledger>
