<?xml version="1.0"?>
<amqp xmlns="http://www.amqp.org/schema/amqp.xsd" name="sample-xml">
  <section name="sample-xml">
    <type name="barcode" class="restricted" source="symbol" provides="item"/>
    <type name="book" class="composite" source="list" provides="item">
      <descriptor name="example:book:list" code="0x00000003:0x00000002"/>
      <field name="title" type="string" mandatory="true"/>
      <field name="authors" type="string" multiple="true"/>
    </type>
    <type name="condition" class="restricted" source="ubyte">
      <choice name="good" value="0"/>
      <choice name="worn" value="1"/>
    </type>
    <type name="days" class="restricted" source="ushort"/>
    <type name="loan" class="composite" source="list">
      <descriptor name="example:loan:list" code="0x00000003:0x00000001"/>
      <field name="item" type="*" requires="item" mandatory="true"/>
      <field name="period" type="days" default="21"/>
      <field name="condition" type="condition" default="good"/>
    </type>
  </section>
</amqp>
