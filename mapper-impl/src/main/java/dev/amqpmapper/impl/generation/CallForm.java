package dev.amqpmapper.impl.generation;

import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/**
 * A value that has a class of its own. That class is a constant, unless it is still being
 * generated, as a recursive type is: the code then asks for it each time.
 */
record CallForm<W, R>(Forms<W, R> forms, Direct<W, R> target) implements Form {
  @Override
  public void write(WriteMethod method, Local value, Sum depth, Label decline) {
    Object writer = orAsk(target.writer(forms), "writer");
    method.code.call(DirectWriter.class, "write", writer, method.out, method.at, value, depth);
    method.advance(decline);
  }

  @Override
  public void read(ReadMethod method, Local result, Local limit, Sum depth, Label decline) {
    Object reader = orAsk(target.reader(forms), "reader");
    Code code = method.code;
    code.call(DirectReader.class, "read", reader, method.in, method.bytes, method.at, limit, depth);
    code.set(result).jumpIf(result, Opcodes.IFNULL, decline);
    method.advance();
  }

  private Object orAsk(@Nullable Object generated, String getter) {
    return generated != null ? generated : new Code.Call(Direct.class, getter, target);
  }
}
