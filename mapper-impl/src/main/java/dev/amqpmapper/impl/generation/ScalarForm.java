package dev.amqpmapper.impl.generation;

import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/** A scalar that is no integer: a call of one of the format's static methods. */
record ScalarForm(
    Callee write, @Nullable Callee writeOther, Callee read, @Nullable Callee readOther)
    implements Form {
  /**
   * Returns the form whose methods have this after {@code write} and {@code read} in their names.
   */
  static ScalarForm of(DirectFormat<?, ?> format, String name) {
    return new ScalarForm(
        Callee.of(format.writes(), "write" + name, 3),
        Callee.named(format.writes(), "writeOther" + name),
        Callee.of(format.reads(), "read" + name, 4),
        Callee.named(format.reads(), "readOther" + name));
  }

  @Override
  public int fixedSize() {
    return write.operands().parameterType(0) == byte[].class ? Steps.LONGEST_FIXED : 0;
  }

  @Override
  public void write(WriteMethod method, Local value, Sum depth, Label decline) {
    Code code = method.code;
    Local scalar = code.narrow(value, write.operands().parameterType(2), decline);
    if (fixedSize() > 0) {
      code.call(write, method.bytes(), method.at, scalar).set(method.at);
      return;
    }
    Local start = code.push(method.at).keep();
    code.call(write, method.out, start, scalar);
    var done = new Label();
    if (writeOther != null) {
      code.set(method.at).jumpIf(method.at, Opcodes.IFGE, done);
      code.call(writeOther, method.out, start, scalar, depth);
    }
    method.advance(decline);
    code.mark(done);
  }

  @Override
  public void read(ReadMethod method, Local result, Local limit, Sum depth, Label decline) {
    Code code = method.code;
    Local start = code.push(method.at).keep();
    code.call(read, method.in, method.bytes, start, limit).set(result);
    var done = new Label();
    if (readOther != null) {
      method.advance();
      code.jumpIf(method.at, Opcodes.IFGE, done);
      code.call(readOther, method.in, method.bytes, start, limit).set(result);
    }
    method.advance(decline);
    code.mark(done);
  }
}
