package dev.amqpmapper.impl.generation;

import java.lang.invoke.MethodHandles;
import net.bytebuddy.jar.asm.Label;
import org.jspecify.annotations.Nullable;

/** The classes of a value that is no object: they hold its form, and nothing else. */
record FormClasses(MethodHandles.Lookup lookup, @Nullable Form form) implements Classes {
  @Override
  public DirectWriter writer() {
    if (form == null) {
      return new DirectWriter();
    }
    var generated = new HiddenClass(lookup, "Value$Writer", DirectWriter.class);
    var method = new WriteMethod(generated.override("write"));
    var decline = new Label();
    method.requireRoom(form.fixedSize(), decline);
    form.write(method, method.value, method.depth, decline);
    method.code.finish(method.at).mark(decline).finish(Steps.DECLINED);
    return (DirectWriter) generated.instantiate();
  }

  @Override
  public DirectReader reader() {
    if (form == null) {
      return new DirectReader();
    }
    var generated = new HiddenClass(lookup, "Value$Reader", DirectReader.class);
    var method = new ReadMethod(generated.override("read"));
    Local result = method.code.local(Object.class);
    var decline = new Label();
    form.read(method, result, method.limit, method.code.parameter(4).plus(0), decline);
    method.finish(result).mark(decline).finish(null);
    return (DirectReader) generated.instantiate();
  }
}
