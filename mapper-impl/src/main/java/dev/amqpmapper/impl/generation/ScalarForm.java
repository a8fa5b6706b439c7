package dev.amqpmapper.impl.generation;

import java.util.Arrays;
import net.bytebuddy.jar.asm.Label;

/** A scalar that is no integer: a call of one of the format's static methods. */
record ScalarForm(Class<?> writes, Class<?> reads, String name) implements Form {
  @Override
  public void write(WriteMethod method, Local value, Sum depth, Label decline) {
    Class<?>[] parameters = HiddenClass.find(writes, "write" + name, -1).getParameterTypes();
    Object[] operands = {
      method.out, method.at, method.code.narrow(value, parameters[2], decline), depth
    };
    method.code.call(writes, "write" + name, Arrays.copyOf(operands, parameters.length));
    method.advance(decline);
  }

  @Override
  public void read(ReadMethod method, Local result, Local limit, Sum depth, Label decline) {
    method.code.call(reads, "read" + name, method.in, method.bytes, method.at, limit).set(result);
    method.advance(decline);
  }
}
