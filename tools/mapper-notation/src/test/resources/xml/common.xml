<amqp name="common">
  <section name="paying">
    <type name="serial" class="restricted" source="uint"/>
    <type name="card" class="composite" source="list" provides="card">
      <descriptor name="shop:card:list"/>
      <field name="numbers" type="ushort" mandatory="true" multiple="true"/>
    </type>
    <type name="cash" class="composite" source="list" provides="payment">
      <descriptor code="0x00000000:0x00000099"/>
    </type>
    <type name="voucher" class="restricted" source="string" provides="payment"/>
    <type name="points" class="restricted" source="serial" provides="payment">
      <descriptor name="shop:points:uint" code="0x00000000:0x0000009a"/>
    </type>
  </section>
  <section name="other">
    <type name="anything" class="restricted" source="*">
      <descriptor name="shop:anything:*"/>
    </type>
    <type name="notes" class="restricted" source="map"/>
    <type name="rows" class="restricted" source="list"/>
    <type name="column" class="restricted" source="array"/>
    <type name="gift" class="restricted" source="order"/>
    <type name="settings" class="composite" source="map">
      <descriptor name="shop:settings:map"/>
      <field name="time-out" type="int"/>
      <field name="retries" type="int"/>
      <field name="speed" type="speed" default="0"/>
    </type>
    <type name="compounds" class="composite" source="list">
      <field name="a-list" type="list"/>
      <field name="lists" type="list" multiple="true"/>
      <field name="a-map" type="map"/>
      <field name="an-array" type="array"/>
      <field name="any" type="*"/>
      <field name="elsewhere" type="*" requires="not-provided-here"/>
      <field name="next" type="compounds"/>
      <field name="payments" type="*" requires="payment" multiple="true"/>
    </type>
    <type name="scalars" class="composite" source="list">
      <field name="boolean" type="boolean" default="true"/>
      <field name="ubyte" type="ubyte" default="255"/>
      <field name="ushort" type="ushort" default="65535"/>
      <field name="uint" type="uint" default="0xffffffff"/>
      <field name="ulong" type="ulong" default="18446744073709551615"/>
      <field name="byte" type="byte" default="-128"/>
      <field name="short" type="short" default="-2"/>
      <field name="int" type="int" default="3"/>
      <field name="long" type="long" default="4"/>
      <field name="float" type="float" default="1.5"/>
      <field name="double" type="double" default="-2.5"/>
      <field name="decimal32" type="decimal32" default="1"/>
      <field name="decimal64" type="decimal64" default="1"/>
      <field name="decimal128" type="decimal128" default="1"/>
      <field name="char" type="char" default="é"/>
      <field name="timestamp" type="timestamp" default="1970-01-01T00:00:01Z"/>
      <field name="uuid" type="uuid" default="00000000-0000-0001-0000-000000000002"/>
      <field name="binary" type="binary" default="00ff"/>
      <field name="string" type="string" default=""/>
      <field name="symbol" type="symbol" default="s" multiple="true"/>
      <field name="wrapped" type="order-no" default="7"/>
    </type>
  </section>
</amqp>
