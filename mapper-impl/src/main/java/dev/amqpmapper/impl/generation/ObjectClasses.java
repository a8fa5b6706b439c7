package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.ObjectCodec;
import dev.amqpmapper.impl.binding.Slot;
import java.util.ArrayList;
import java.util.List;

/**
 * The classes of a record or class.
 *
 * @param generator the generator
 * @param codec the general path's codec
 * @param frame what is around the fields
 * @param fields the code of each field, in the order of the codec's slots
 */
record ObjectClasses<W, R>(
    Generator<W, R> generator, ObjectCodec<W, R> codec, DirectFrame frame, List<PlaceCode> fields)
    implements Classes {

  /**
   * HotSpot never compiles a method of more than 8,000 bytes, which this many fields stay under.
   */
  static final int FIELDS_PER_METHOD = 96;

  /**
   * The JIT inlines only so much into one method. With more fields than this, each gets a method of
   * its own, which stays fast whether or not it is inlined.
   */
  private static final int FIELDS_IN_LINE = 12;

  static <W, R> Classes of(Forms<W, R> forms, ObjectCodec<W, R> codec) {
    DirectFrame frame = forms.frameOf(codec.frame());
    List<PlaceCode> fields = frame == null ? List.of() : placesOf(forms, codec, frame);
    // A user's codec sees the container around it, and a bare wrapper has none of its own to show.
    return frame == null || (codec.isWrapper() && fields.get(0).form() == null)
        ? new FormClasses(forms.format.lookup(), null)
        : new ObjectClasses<>(forms.generator, codec, frame, fields);
  }

  private static <W, R> List<PlaceCode> placesOf(
      Forms<W, R> forms, ObjectCodec<W, R> codec, DirectFrame frame) {
    List<PlaceCode> fields = new ArrayList<>();
    for (Slot<W, R> slot : codec.slots()) {
      fields.add(forms.place(frame, slot));
    }
    return fields;
  }

  @Override
  public DirectWriter writer() {
    // Unknown fields share the frame, and only the general path writes those.
    return codec.model().unknownFields() == null
        ? new ObjectWriting(this).whole()
        : new DirectWriter();
  }

  @Override
  public DirectReader reader() {
    return new ObjectReading(this).whole();
  }

  @Override
  public DirectWriter fieldsWriter() {
    return codec.isWrapper() ? new DirectWriter() : new ObjectWriting(this).fields();
  }

  @Override
  public DirectReader fieldsReader() {
    return codec.isWrapper() ? new DirectReader() : new ObjectReading(this).fields();
  }

  HiddenClass newClass(String suffix, Class<?> parent) {
    return new HiddenClass(
        format().lookup(), codec.model().type().raw().getSimpleName() + suffix, parent);
  }

  RestOfFields<W, R> rest() {
    return new RestOfFields<>(this);
  }

  /** Returns the same for a later generation, since each keeps notes for one thread. */
  ObjectClasses<W, R> afresh() {
    var forms = new Forms<>(generator);
    return new ObjectClasses<>(generator, codec, frame, placesOf(forms, codec, frame));
  }

  DirectFormat<W, R> format() {
    return generator.format;
  }

  /** Returns the type of the local that holds a field's value. */
  Class<?> typeOf(int field) {
    Slot<W, R> slot = codec.slots().get(field);
    return slot.mayBeMissing() ? Object.class : Code.erase(slot.property().type().raw());
  }

  boolean hasOwnMethod(int field) {
    Form form = fields.get(field).form();
    return fields.size() > FIELDS_IN_LINE || (form != null && form.isLarge());
  }

  /** Returns the name of such a method, which is what a profiler shows. */
  String methodName(int field) {
    return codec.slots().get(field).property().javaName() + "$" + field;
  }
}
