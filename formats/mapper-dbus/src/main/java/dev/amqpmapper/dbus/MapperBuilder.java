package dev.amqpmapper.dbus;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.mapper.AbstractBuilder;
import java.nio.ByteOrder;

/** Adds D-Bus's options to the shared ones. */
final class MapperBuilder extends AbstractBuilder<DBusMapper.Builder, DBusWriter, DBusReader>
    implements DBusMapper.Builder {
  private ByteOrder byteOrder = ByteOrder.LITTLE_ENDIAN;
  private boolean refuseNoncharacters;

  @Override
  protected DBusMapper.Builder self() {
    return this;
  }

  @Override
  public <T> DBusMapper.Builder codec(Class<T> type, DBusCodec<T> codec) {
    return add(type, CustomCodecs.always(codec));
  }

  @Override
  public <T> DBusMapper.Builder codec(TypeRef<T> type, DBusCodec<T> codec) {
    return add(type, CustomCodecs.always(codec));
  }

  @Override
  public DBusMapper.Builder codecFactory(DBusCodec.Factory factory) {
    return add(CustomCodecs.asking(requireNonNull(factory, "factory")));
  }

  @Override
  public DBusMapper.Builder byteOrder(ByteOrder order) {
    byteOrder = requireNonNull(order, "order");
    return this;
  }

  @Override
  public DBusMapper.Builder refuseNoncharacters(boolean refuse) {
    refuseNoncharacters = refuse;
    return this;
  }

  @Override
  public DBusMapper build() {
    Settings<DBusWriter, DBusReader> settings = settings();
    return new DefaultMapper(
        settings,
        new DBusFormat(settings.limits(), byteOrder, refuseNoncharacters),
        new AnyVariant());
  }
}
