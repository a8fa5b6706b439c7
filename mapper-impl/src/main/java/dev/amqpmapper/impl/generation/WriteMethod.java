package dev.amqpmapper.impl.generation;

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

  /** Takes the position that a step has returned, and jumps if that declined. */
  void advance(Label decline) {
    code.set(at).jumpIf(at, Opcodes.IFLT, decline);
  }

  void open(DirectFrame frame, Object size, Sum outside, Label decline) {
    code.call(DirectFrame.class, "open", frame, out, at, size, outside);
    advance(decline);
  }

  void close(DirectFrame frame, Object size, Sum outside) {
    code.call(DirectFrame.class, "close", frame, out, at, size, outside).set(at);
  }
}
