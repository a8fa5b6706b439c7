package dev.amqpmapper.impl.binding;

import static dev.amqpmapper.impl.Checks.assertMistake;

import dev.amqpmapper.annotation.AmqpAfterRead;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.value.AmqpType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClassMistakesTest {
  static final class NoConstructor {
    final int count;

    NoConstructor(String text) {
      count = text.length();
    }
  }

  @SuppressWarnings("ClassCanBeStatic")
  final class Inner {}

  interface Unsealed {}

  static final class Failure extends Exception {}

  sealed interface Ambiguous {}

  record First() implements Ambiguous {}

  record Second() implements Ambiguous {}

  @Test
  void noUsableConstructor() {
    assertMistake(
        NoConstructor.class,
        "NoConstructor: it has no usable constructor. Add one that stores (int count) as they are, or mark one @AmqpCreator, or add one with no parameters and make the fields non-final");
  }

  static final class Tags extends ArrayList<String> {
    String owner;
  }

  @Test
  void aCollectionWithFieldsOfItsOwn() {
    assertMistake(
        Tags.class,
        "Tags: it is written as its elements, which would lose its field owner. Make the field transient, or hold the elements in a field of another class");
  }

  @Test
  void anInnerClass() {
    assertMistake(
        Inner.class,
        "Inner: it is an inner class, which cannot be created without its outer instance. Make it a static nested class");
  }

  @Test
  void aMistakeInTheClassOfAFieldNamesTheField() {
    record Holder(Unsealed value) {}
    assertMistake(
        Holder.class,
        "Holder.value: Unsealed is abstract and has no known subtypes. Seal it, list them in @AmqpSubtypes, or register them");
  }

  @Test
  void aSubclassOfAJdkClassWithState() {
    assertMistake(
        Failure.class,
        "Failure: it extends java.lang.Exception, whose state cannot be mapped. Add a codec for it to the builder");
  }

  @Test
  void subtypesThatLookAlike() {
    assertMistake(
        Ambiguous.class,
        "Second: it and First are both a map with no descriptor, so nothing tells them apart as subtypes of Ambiguous. Give one of them a descriptor");
  }

  @Test
  void aBadDescriptor() {
    @AmqpComposite(descriptor = "größe")
    record NotAscii() {}
    @AmqpComposite(code = {3, 2})
    record TwoCodes() {}
    assertMistake(
        NotAscii.class,
        "NotAscii: it has the descriptor \"größe\", which is not ASCII. Use only ASCII, as every symbol must");
    assertMistake(TwoCodes.class, "TwoCodes: it has 2 codes. Give one, as (domain << 32) | id");
  }

  @Test
  void aRestrictedTypeWithTwoFields() {
    @AmqpRestricted
    record Bad(int a, int b) {}
    assertMistake(
        Bad.class,
        "Bad: it is a restricted type, which has exactly one field. Give it one, or make it an @AmqpComposite");
  }

  @Test
  void aRestrictionOfItself() {
    @AmqpRestricted(code = 1)
    record Bad(Bad inner) {}
    assertMistake(
        Bad.class,
        "Bad: it is a restriction of itself. Put a composite or a collection in between");
  }

  @Test
  void badChoices() {
    @AmqpRestricted(source = AmqpType.UBYTE)
    enum Missing {
      A
    }
    @AmqpRestricted(source = AmqpType.UBYTE)
    enum Large {
      @AmqpChoice("256")
      A
    }
    enum Same {
      A,
      @AmqpChoice("A")
      B
    }
    assertMistake(Missing.class, "Missing.A: it has no ubyte value. Give it one with @AmqpChoice");
    assertMistake(
        Large.class, "Large.A: \"256\" is not a value of ubyte. Give it one with @AmqpChoice");
    assertMistake(
        Same.class, "Same.B: its value \"A\" is also that of A. Give each constant its own value");
  }

  @Test
  void aHookWithParameters() {
    record Bad() {
      @AmqpAfterRead
      void loaded(int unused) {}
    }
    assertMistake(
        Bad.class,
        "Bad.loaded: it cannot be an @AmqpAfterRead hook. Make it a void instance method with no parameters");
  }

  @Test
  void aTypeThatGrowsWithoutEnd() {
    record Nest<T>(Nest<List<T>> inner) {}
    assertMistake(
        Nest.class,
        "Nest: its type arguments grow without end. Have a recursive field pass its type variable on unchanged (in field Nest.inner)");
  }
}
