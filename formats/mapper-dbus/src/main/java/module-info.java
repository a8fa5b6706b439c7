/** Maps Java objects to the D-Bus wire format and back. */
module dev.amqpmapper.dbus {
  requires transitive dev.amqpmapper;
  requires dev.amqpmapper.impl;
  requires static org.jspecify;

  exports dev.amqpmapper.dbus;
}
