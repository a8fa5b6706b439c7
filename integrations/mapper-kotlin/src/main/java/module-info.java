/** Kotlin's defaults, nullability, value classes and objects, for the mappers of all formats. */
@SuppressWarnings("requires-automatic") // The metadata library has no descriptor.
module dev.amqpmapper.kotlin {
  requires transitive dev.amqpmapper;
  requires transitive kotlin.stdlib;
  requires dev.amqpmapper.impl;
  requires kotlin.metadata.jvm;
  requires static org.jspecify;

  exports dev.amqpmapper.kotlin;

  opens dev.amqpmapper.kotlin.internal to
      dev.amqpmapper.impl;

  provides dev.amqpmapper.impl.model.Language with
      dev.amqpmapper.kotlin.internal.KotlinLanguage;
}
