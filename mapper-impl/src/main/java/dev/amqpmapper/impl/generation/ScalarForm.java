package dev.amqpmapper.impl.generation;

import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;

/** A scalar that is no integer: a call of one of the format's static methods. */
record ScalarForm(Class<?> writes, Class<?> reads, String name) implements Form {
  private Class<?>[] writeParameters() {
    return HiddenClass.find(writes, "write" + name, 3).getParameterTypes();
  }

  @Override
  public int fixedSize() {
    return writeParameters()[0] == byte[].class ? Steps.LONGEST_FIXED : 0;
  }

  @Override
  public void write(WriteMethod method, Local value, Sum depth, Label decline) {
    Code code = method.code;
    Local scalar = code.narrow(value, writeParameters()[2], decline);
    if (fixedSize() > 0) {
      code.call(writes, "write" + name, method.bytes(), method.at, scalar).set(method.at);
      return;
    }
    Local start = code.push(method.at).keep();
    code.call(writes, "write" + name, method.out, start, scalar);
    var done = new Label();
    if (HiddenClass.has(writes, "writeOther" + name)) {
      code.set(method.at).jumpIf(method.at, Opcodes.IFGE, done);
      code.call(writes, "writeOther" + name, method.out, start, scalar, depth);
    }
    method.advance(decline);
    code.mark(done);
  }

  @Override
  public void read(ReadMethod method, Local result, Local limit, Sum depth, Label decline) {
    Code code = method.code;
    Local start = code.push(method.at).keep();
    code.call(reads, "read" + name, method.in, method.bytes, start, limit).set(result);
    var done = new Label();
    if (HiddenClass.has(reads, "readOther" + name)) {
      method.advance();
      code.jumpIf(method.at, Opcodes.IFGE, done);
      code.call(reads, "readOther" + name, method.in, method.bytes, start, limit).set(result);
    }
    method.advance(decline);
    code.mark(done);
  }
}
