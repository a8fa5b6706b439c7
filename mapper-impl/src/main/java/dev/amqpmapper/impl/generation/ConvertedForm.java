package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.ConvertedCodec;
import java.util.function.Function;
import net.bytebuddy.jar.asm.Label;

/** A value that travels as a scalar of another type, with the general path's conversions. */
record ConvertedForm(ConvertedCodec<?, ?> codec, Form carrier) implements Form {
  @Override
  public void write(WriteMethod method, Local value, Sum depth, Label decline) {
    Local carried = method.code.call(Function.class, "apply", codec.toWire(), value).keep();
    carrier.write(method, carried, depth, decline);
  }

  @Override
  public void read(ReadMethod method, Local result, Local limit, Sum depth, Label decline) {
    Code code = method.code;
    Local start = code.push(method.at).keep();
    Local carried = code.local(Object.class);
    carrier.read(method, carried, limit, depth, decline);
    code.call(ConvertedCodec.class, "convert", codec, carried, method.offsetOf(start)).set(result);
  }

  @Override
  public int fixedSize() {
    return carrier.fixedSize();
  }

  @Override
  public boolean isLarge() {
    return carrier.isLarge();
  }
}
