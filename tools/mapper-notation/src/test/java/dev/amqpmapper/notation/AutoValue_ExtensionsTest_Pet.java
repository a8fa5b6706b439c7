package dev.amqpmapper.notation;

/** What AutoValue would write for {@link ExtensionsTest.Pet}, which the mapper finds by name. */
final class AutoValue_ExtensionsTest_Pet extends ExtensionsTest.Pet {
  private final String name;

  AutoValue_ExtensionsTest_Pet(String name) {
    this.name = name;
  }
}
