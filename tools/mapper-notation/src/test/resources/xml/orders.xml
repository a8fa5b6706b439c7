<amqp name="orders" xmlns="http://www.amqp.org/schema/amqp.xsd">
  <section name="orders">
    <definition name="PORT" value="5672"/>
    <type name="order" class="composite" source="list" label="what a customer asked for">
      <doc>
        <p>Paid with a <xref name="card"/> or a <term>voucher</term>, as <xref name="paying"/> says.</p>
        <ol>
          <li><p>It is <b>placed</b>.</p></li>
          <li>It is sent.</li>
        </ol>
        <picture title="States"><![CDATA[
          placed --> sent
            |
        ]]></picture>
      </doc>
      <descriptor name="shop:order:list" code="0xfffffffe:0x00000001"/>
      <field name="order-id" type="order-no" mandatory="true" label="unique in one shop"/>
      <field name="payment" type="*" requires="payment">
        <doc><p>Absent until it is paid.</p><p>Never changes.</p></doc>
      </field>
      <field name="speed" type="speed" default="next-day"/>
      <field name="quantity" type="uint" default="4294967295"/>
      <field name="tags" type="symbol" multiple="true"/>
      <field name="contact" type="*" requires="payment, card"/>
      <field name="reason" type="symbol" requires="reason"/>
    </type>
    <type name="order-no" class="restricted" source="serial"/>
    <type name="speed" class="restricted" source="ubyte">
      <choice name="standard" value="0" label="within a week"/>
      <choice name="next-day" value="0x10"/>
    </type>
    <type name="refusal" class="restricted" source="symbol" provides="reason">
      <choice name="sold-out" value="shop:sold-out"/>
    </type>
  </section>
</amqp>
