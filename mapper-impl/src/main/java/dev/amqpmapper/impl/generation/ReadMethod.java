package dev.amqpmapper.impl.generation;

import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;

/** A method that reads, whose parameters start as those of {@link DirectReader#read} do. */
final class ReadMethod {
  /** A container that has been entered: its size, its end, and the depth inside it. */
  record Entered(Local size, Local end, Sum depth) {}

  final Code code;
  final Local in;
  final Local bytes;
  final Local at;
  final Local limit;

  ReadMethod(Code code) {
    this.code = code;
    this.in = code.parameter(0);
    this.bytes = code.parameter(1);
    this.at = code.parameter(2);
    this.limit = code.parameter(3);
  }

  /** Takes the position that a step has left in the source. */
  void advance() {
    code.field(in, "position").set(at);
  }

  /** The same, and jumps if the step declined. */
  void advance(Label decline) {
    advance();
    code.jumpIf(at, Opcodes.IFLT, decline);
  }

  Entered enter(DirectFrame frame, Local outerLimit, Sum outside, Label decline) {
    Local size =
        code.call(DirectFrame.class, "enter", frame, in, bytes, at, outerLimit, outside).keep();
    var entered = new Label();
    code.jumpIf(size, Opcodes.IFGE, entered);
    code.call(DirectFrame.class, "enterOther", frame, in, bytes, at, outerLimit, outside).set(size);
    code.jumpIf(size, Opcodes.IFLT, decline).mark(entered);
    advance();
    return new Entered(size, code.field(in, "end").keep(), outside.plus(frame.levels()));
  }

  /** Returns the container of a method that takes it as {@link DirectReader#readFields} does. */
  Entered entered() {
    return new Entered(code.parameter(4), limit, code.parameter(5).plus(0));
  }

  /** Returns an operand for the offset of an index. */
  Code.Call offsetOf(Local index) {
    return new Code.Call(Source.class, "offsetOf", in, index);
  }

  /** Returns a result, having left the position in the source. */
  Code finish(Local result) {
    return code.setField(in, "position", at).finish(result);
  }
}
