/** The command-line tool. A module that requires it also reads the XML type notation's API. */
module dev.amqpmapper.cli {
  requires transitive dev.amqpmapper.notation;
  requires dev.amqpmapper.amp;
  requires dev.amqpmapper.dbus;
  requires dev.amqpmapper.impl;
  requires dev.amqpmapper.msgpack;
  requires tools.jackson.core;
  requires info.picocli;
  requires static org.jspecify;

  opens dev.amqpmapper.cli to
      info.picocli;
}
