package dev.amqpmapper.notation.check;

import java.util.List;
import java.util.Random;

/**
 * Makes contracts at random. The number in each name stays through every change, and so tells the
 * test which type, field or choice is which.
 */
final class RandomContracts {
  /** A type, its Java class if that is not the usual one, and two values for defaults. */
  private static final List<String> SCALARS =
      """
      boolean Boolean true false
      byte Byte 0 7
      short Short 0 7
      int Integer 0 7
      int int
      long Long 0 7
      long long
      ubyte Integer 0 7
      ushort Integer 0 7
      uint Long 0 7
      uint Integer 0 7
      ulong UnsignedLong 0 7
      ulong Long 0 7
      float Float 0 7
      double Double 0 7
      double double
      decimal64 Decimal64 0 7
      decimal128 BigDecimal 0 7
      decimal128 BigInteger 0 7
      char CodePoint a b
      char Character a b
      string String a b
      string String a b
      symbol Symbol a b
      symbol String a b
      string LocalDate 2030-01-01 2030-01-02
      string Instant
      string OffsetDateTime
      string UUID
      uuid UUID
      timestamp Instant
      binary byte[]
      """
          .lines()
          .toList();

  final Random random;
  private int nextId = 10;

  RandomContracts(Random random) {
    this.random = random;
  }

  Node contract() {
    return new Node("amqp")
        .set("xmlns:m", "urn:amqp-mapper:notation")
        .add(composite("t0", random.nextBoolean(), 4))
        .add(composite("t1", random.nextBoolean(), 2))
        .add(enumeration())
        .add(wrapper("t3", random.nextInt(3) == 0))
        .add(composite("t4", true, 2).set("provides", "kind"))
        .add(composite("t5", true, 1).set("provides", "kind"))
        .add(wrapper("t6", false).set("provides", "kind"));
  }

  String newName(String letter) {
    return letter + nextId++;
  }

  <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  Node descriptor() {
    int id = nextId++;
    int forms = random.nextInt(3);
    return new Node("descriptor")
        .set("name", forms == 0 ? null : "d" + id)
        .set("code", forms == 1 ? null : "0x0:0x" + id);
  }

  Node composite(String name, boolean described, int size) {
    Node type =
        new Node("type")
            .set("name", name)
            .set("class", "composite")
            .set("source", random.nextInt(3) == 0 ? "map" : "list");
    if (described) {
      type.add(descriptor());
    }
    for (int i = size + random.nextInt(2); i > 0; i--) {
      type.add(field(type));
    }
    return type;
  }

  Node wrapper(String name, boolean described) {
    Node type = new Node("type").set("name", name).set("class", "restricted");
    giveSource(type);
    return described ? type.add(descriptor()) : type;
  }

  void giveSource(Node wrapper) {
    String[] scalar = scalar();
    wrapper.set("source", scalar[0]).set("m:as", scalar[1]);
  }

  private Node enumeration() {
    Node type =
        new Node("type")
            .set("name", "t2")
            .set("class", "restricted")
            .set("source", pick(List.of("symbol", "string", "ubyte", "int")));
    for (int i = 0; i < 3; i++) {
      type.add(choice(type));
    }
    return random.nextBoolean() ? type : withFallback(type);
  }

  Node withFallback(Node enumeration) {
    if (isText(enumeration)) {
      enumeration.add(new Node("choice").set("name", "c0").set("value", "unknown"));
    }
    return enumeration.set("m:fallback", "c0");
  }

  Node choice(Node enumeration) {
    return new Node("choice").set("name", newName("c")).set("value", newValue(enumeration));
  }

  String newValue(Node enumeration) {
    return isText(enumeration) ? newName("VALUE_") : Integer.toString(nextId++ % 250);
  }

  static boolean isText(Node enumeration) {
    return enumeration.get("source").startsWith("s");
  }

  Node field(Node owner) {
    Node field = new Node("field").set("name", newName("f"));
    giveType(field);
    switch (random.nextInt(6)) {
      case 0 -> field.set("mandatory", mayBeMandatory(owner, field) ? true : null);
      case 1 -> field.set("multiple", mayBeMultiple(field) ? true : null);
      case 2 -> giveDefault(field);
      default -> {}
    }
    return field;
  }

  /** Every value must end, so only the first type insists on another composite. */
  static boolean mayBeMandatory(Node owner, Node field) {
    return owner.get("name").startsWith("t0")
        || !(field.has("requires") || field.get("type").startsWith("t1"));
  }

  /** The values of an array have one type. */
  static boolean mayBeMultiple(Node field) {
    return !List.of("*", "list", "array", "map").contains(field.get("type"));
  }

  private String[] scalar() {
    return pick(SCALARS).split(" ", -1);
  }

  void giveType(Node field) {
    List.of("requires", "default", "multiple", "m:as", "m:of", "m:keys")
        .forEach(name -> field.set(name, null));
    switch (random.nextInt(12)) {
      case 0, 1, 2 -> field.set("type", pick(List.of("t1", "t2", "t2", "t3")));
      case 3 -> field.set("type", "*").set("requires", random.nextInt(3) == 0 ? null : "kind");
      case 4, 5 -> giveElements(field.set("type", pick(List.of("list", "list", "array"))));
      case 6 -> giveElements(field.set("type", "map").set("m:keys", key()));
      default -> {
        String[] scalar = scalar();
        field.set("type", scalar[0]).set("m:as", scalar[1]);
      }
    }
  }

  String key() {
    return pick(List.of("string", "symbol", "int", "long"));
  }

  void giveElements(Node field) {
    String[] scalar = scalar();
    String one = scalar[0] + " as " + scalar[1];
    List<String> types =
        field.get("type").equals("array")
            ? List.of(one, one, "t2")
            : List.of(one, one, one, "t1", "t2", "any(kind)", "list(" + one + ")");
    field.set("m:of", pick(types));
  }

  /**
   * Gives a field whose type has them one of two defaults. It is boxed, so it can still be null.
   */
  void giveDefault(Node field) {
    SCALARS.stream()
        .map(line -> line.split(" ", -1))
        .filter(row -> row[0].equals(field.get("type")) && row[1].equals(field.get("m:as")))
        .filter(row -> row.length > 2 && !field.has("mandatory"))
        .findFirst()
        .ifPresent(row -> field.set("default", row[2 + random.nextInt(2)]));
  }
}
