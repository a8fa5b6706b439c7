/** The XML type notation of AMQP 1.0, as a library. */
@SuppressWarnings("module") // The command line is built after this module.
module dev.amqpmapper.notation {
  requires dev.amqpmapper.impl;
  requires java.compiler;
  requires java.xml;
  requires static org.jspecify;

  exports dev.amqpmapper.notation;
  exports dev.amqpmapper.notation.check to
      dev.amqpmapper.cli;
  exports dev.amqpmapper.notation.classes to
      dev.amqpmapper.cli;
  exports dev.amqpmapper.notation.model to
      dev.amqpmapper.cli;
  exports dev.amqpmapper.notation.source to
      dev.amqpmapper.cli;
  exports dev.amqpmapper.notation.text to
      dev.amqpmapper.cli;
  exports dev.amqpmapper.notation.xml to
      dev.amqpmapper.cli;
}
