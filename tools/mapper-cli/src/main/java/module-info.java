/** The XML type notation of AMQP 1.0 as a library, and the command-line tool. */
module dev.amqpmapper.cli {
  requires dev.amqpmapper.impl;
  requires info.picocli;
  requires java.compiler;
  requires java.xml;
  requires static org.jspecify;

  exports dev.amqpmapper.notation;

  opens dev.amqpmapper.cli to
      info.picocli;
}
