package dev.amqpmapper.impl.rules;

import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Property;
import java.util.List;
import java.util.Map;

/** The rule for the field that keeps what a class does not know. */
public final class UnknownFields {
  private UnknownFields() {}

  /** Refuses such a field unless its type suits fields that go by position, or by name. */
  public static void check(ClassModel model, boolean byPosition) {
    Property unknown = model.unknownFields();
    if (unknown == null) {
      return;
    }
    JavaType wanted = JavaType.of(byPosition ? List.class : Map.class);
    if (!unknown.type().equals(wanted)) {
      throw unknown.mistake(
          unknown.type() + " cannot keep the unknown fields of a " + (byPosition ? "list" : "map"),
          "Make it a " + wanted);
    }
    if (byPosition && model.hasGaps()) {
      throw unknown.mistake(
          "it cannot keep what stands in the gaps between the indexes",
          "Declare a field of type Object for each gap");
    }
  }
}
