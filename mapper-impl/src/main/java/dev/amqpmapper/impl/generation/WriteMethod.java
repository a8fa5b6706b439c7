package dev.amqpmapper.impl.generation;

import dev.amqpmapper.internal.bytes.Output;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;

/** A method that writes, whose parameters start as those of {@link DirectWriter#write} do. */
final class WriteMethod {
  final Code code;
  final Local out;
  final Local at;
  final Local value;
  final Sum depth;

  WriteMethod(Code code) {
    this.code = code;
    this.out = code.parameter(0);
    this.at = code.parameter(1);
    this.value = code.parameter(2);
    this.depth = code.parameter(3).plus(0);
  }

  /** Returns the array, as it is now. */
  Local bytes() {
    return code.field(out, "bytes", byte[].class).keep();
  }

  /** Jumps unless there is room for so many bytes. */
  void requireRoom(int size, Label otherwise) {
    if (size > 0) {
      code.call(Output.class, "hasRoom", out, at, size).jump(Opcodes.IFEQ, otherwise);
    }
  }

  /** Takes the position that a step has returned, and jumps if that declined. */
  void advance(Label decline) {
    code.set(at).jumpIf(at, Opcodes.IFLT, decline);
  }

  void open(DirectFrame frame, Object size, Sum outside, Label decline) {
    code.call(DirectFrame.class, "open", frame, out, at, size, outside);
    advance(decline);
  }

  void close(DirectFrame frame, Object size, Sum outside) {
    Local end = code.push(at).keep();
    var done = new Label();
    code.call(DirectFrame.class, "close", frame, out, end, size, outside)
        .set(at)
        .jumpIf(at, Opcodes.IFGE, done);
    code.call(DirectFrame.class, "closeLarge", frame, out, end, size, outside).set(at).mark(done);
  }
}
