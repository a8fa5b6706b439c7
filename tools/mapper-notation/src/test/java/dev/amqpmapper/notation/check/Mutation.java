package dev.amqpmapper.notation.check;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The changes that a programmer makes to a contract. One that does not apply does nothing. */
enum Mutation {
  SWAP_FIELDS,
  REMOVE_FIELD,
  RETIRE_FIELD,
  INSERT_FIELD,
  APPEND_FIELD,
  RENAME_FIELD,
  RENAME_FIELD_WITH_ALIAS,
  RESPELL_FIELD,
  ADD_CHOICE,
  REMOVE_CHOICE,
  RENAME_CHOICE,
  CHANGE_VALUE,
  CHANGE_VALUE_WITH_ALIAS,
  RESPELL_VALUE,
  SWAP_VALUES,
  ADD_SUBTYPE,
  REMOVE_SUBTYPE,
  RENAME_SUBTYPE,
  SWAP_DESCRIPTORS,
  // These leave every member where and what it is, so any may follow another change.
  CHANGE_TYPE,
  CHANGE_NUMBER,
  CHANGE_ELEMENTS,
  CHANGE_CONTAINER,
  CHANGE_SOURCE,
  CHANGE_ENUM_SOURCE,
  TOGGLE_MANDATORY,
  TOGGLE_MULTIPLE,
  CHANGE_DEFAULT,
  TOGGLE_DESCRIPTOR,
  CHANGE_DESCRIPTOR,
  CHANGE_ENCODING,
  TOGGLE_FALLBACK;

  static final List<Mutation> ALL = List.of(values());
  static final List<Mutation> IN_PLACE = ALL.subList(ALL.indexOf(CHANGE_TYPE), ALL.size());

  private static final List<String> NUMBERS =
      List.of(
          "byte", "short", "int", "long", "ubyte", "ushort", "uint", "ulong", "float", "double");

  void apply(Node contract, RandomContracts make) {
    Node type = make.pick(contract.children.stream().filter(t -> !fieldsOf(t).isEmpty()).toList());
    Node field = make.pick(fieldsOf(type));
    int at = type.children.indexOf(field);
    Node enumeration = contract.children.get(2);
    Node choice = enumeration.children.get(make.random.nextInt(2));
    Node subtype = contract.children.get(4 + make.random.nextInt(2));
    String name = field.get("name");
    switch (this) {
      case SWAP_FIELDS ->
          Collections.swap(type.children, at, type.children.indexOf(make.pick(fieldsOf(type))));
      case REMOVE_FIELD -> type.children.remove(field);
      case RETIRE_FIELD ->
          type.children.set(
              at, new Node("field").set("name", "gap").set("type", "*").set("m:unused", true));
      case INSERT_FIELD -> type.children.add(at, make.field(type));
      case APPEND_FIELD -> type.add(make.field(type));
      case RENAME_FIELD -> field.set("name", name + "x");
      case RENAME_FIELD_WITH_ALIAS -> field.set("name", name + "x").set("m:aliases", name);
      case RESPELL_FIELD -> field.set("name", name.replace("f", "F_"));
      case ADD_CHOICE -> enumeration.children.add(make.random.nextInt(3), make.choice(enumeration));
      case REMOVE_CHOICE -> enumeration.children.remove(choice);
      case RENAME_CHOICE -> choice.set("name", choice.get("name") + "x");
      case CHANGE_VALUE -> choice.set("value", make.newValue(enumeration));
      case CHANGE_VALUE_WITH_ALIAS ->
          choice.set("m:aliases", choice.get("value")).set("value", make.newValue(enumeration));
      case RESPELL_VALUE ->
          choice.set("value", choice.get("value").toLowerCase(Locale.ROOT).replace('_', '-'));
      case SWAP_VALUES -> {
        Node other = enumeration.children.get(2);
        String value = other.get("value");
        other.set("value", choice.get("value"));
        choice.set("value", value);
      }
      case ADD_SUBTYPE ->
          contract.add(
              (make.random.nextBoolean()
                      ? make.composite("t7", true, 1)
                      : make.wrapper("t7", false))
                  .set("provides", "kind"));
      case REMOVE_SUBTYPE -> contract.children.remove(5 + make.random.nextInt(2));
      case RENAME_SUBTYPE -> subtype.set("name", subtype.get("name") + "x");
      case SWAP_DESCRIPTORS -> {
        List<Node> one = contract.children.get(4).children;
        one.set(0, contract.children.get(5).children.set(0, one.get(0)));
      }
      case CHANGE_TYPE -> {
        make.giveType(field);
        field.set(
            "mandatory",
            RandomContracts.mayBeMandatory(type, field) ? field.get("mandatory") : null);
      }
      case CHANGE_NUMBER -> {
        if (NUMBERS.contains(field.get("type")) && !field.has("default")) {
          field.set("type", make.pick(NUMBERS)).set("m:as", null);
        }
      }
      case CHANGE_ELEMENTS -> {
        if (field.has("m:keys") && make.random.nextBoolean()) {
          field.set("m:keys", make.key());
        } else if (field.has("m:of")) {
          make.giveElements(field);
        }
      }
      case CHANGE_CONTAINER -> changeContainer(field, make);
      case CHANGE_SOURCE ->
          make.giveSource(
              make.pick(contract.children.stream().filter(each -> each.has("m:as")).toList()));
      case CHANGE_ENUM_SOURCE ->
          enumeration.set(
              "source",
              make.pick(
                  RandomContracts.isText(enumeration)
                      ? List.of("string", "symbol")
                      : List.of("ubyte", "int", "long", "byte")));
      case TOGGLE_MANDATORY -> {
        if (RandomContracts.mayBeMandatory(type, field)) {
          field.set("mandatory", field.has("mandatory") ? null : true).set("default", null);
        }
      }
      case TOGGLE_MULTIPLE -> {
        if (RandomContracts.mayBeMultiple(field)) {
          field.set("multiple", field.has("multiple") ? null : true);
        }
      }
      case CHANGE_DEFAULT -> {
        if (field.has("default") && make.random.nextBoolean()) {
          field.set("default", null);
        } else if (field.get("type").equals("t2") && !field.has("mandatory")) {
          field.set("default", choice.get("name"));
        } else {
          make.giveDefault(field);
        }
      }
      case TOGGLE_DESCRIPTOR -> {
        Node plain = contract.children.get(make.pick(List.of(0, 1, 3)));
        if (!plain.children.removeAll(plain.all("descriptor"))) {
          plain.children.add(0, make.descriptor());
        }
      }
      case CHANGE_DESCRIPTOR -> {
        String part = make.pick(List.of("name", "code"));
        contract.children.get(4).children.get(0).set(part, make.descriptor().get(part));
      }
      case CHANGE_ENCODING -> type.set("source", type.get("source").equals("map") ? "list" : "map");
      case TOGGLE_FALLBACK -> {
        if (enumeration.has("m:fallback")) {
          enumeration.set("m:fallback", null);
        } else {
          make.withFallback(enumeration);
        }
      }
    }
  }

  /** Keeps the elements, and holds them in a list, a set, an array or a multiple field. */
  private static void changeContainer(Node field, RandomContracts make) {
    String elements =
        field.has("multiple")
            ? field.get("type") + (field.has("m:as") ? " as " + field.get("m:as") : "")
            : field.has("m:keys") ? null : field.get("m:of");
    if (elements == null
        || elements.contains("(")
        || elements.contains("[")
        || field.has("default")) {
      return;
    }
    field.set("multiple", null).set("m:as", null).set("m:of", elements);
    switch (make.random.nextInt(4)) {
      case 0 -> field.set("type", "list");
      case 1 -> field.set("type", "list").set("m:as", "Set");
      case 2 -> field.set("type", "array");
      default -> {
        String[] parts = elements.split(" as ", -1);
        field.set("type", parts[0]).set("m:as", parts.length > 1 ? parts[1] : null);
        field.set("multiple", true).set("m:of", null);
      }
    }
  }

  private static List<Node> fieldsOf(Node type) {
    return type.all("field").stream().filter(field -> !field.has("m:unused")).toList();
  }
}
