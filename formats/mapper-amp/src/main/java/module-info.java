/** Maps Java objects to Twisted AMP boxes and back. */
module dev.amqpmapper.amp {
  requires transitive dev.amqpmapper;
  requires dev.amqpmapper.impl;
  requires static org.jspecify;

  exports dev.amqpmapper.amp;
}
