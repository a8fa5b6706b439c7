<amqp name="library" xmlns="http://www.amqp.org/schema/amqp.xsd">
  <section name="lending">
    <type name="loan" class="composite" label="an item that a member has borrowed">
      <descriptor name="example:loan:list" code="0x00000003:0x00000001"/>
      <field name="item" type="*" requires="item" mandatory="true"/>
      <field name="period" type="days" default="21" label="how long it may be kept"/>
      <field name="condition" type="condition" default="good"/>
    </type>
    <type name="book" class="composite" provides="item">
      <descriptor name="example:book:list" code="0x00000003:0x00000002"/>
      <field name="title" type="string" mandatory="true"/>
      <field name="authors" type="string" multiple="true"/>
    </type>
    <type name="barcode" class="restricted" source="symbol" provides="item"/>
    <type name="days" class="restricted" source="ushort"/>
    <type name="condition" class="restricted" source="ubyte">
      <choice name="good" value="0"/>
      <choice name="worn" value="1"/>
    </type>
  </section>
</amqp>
