package dev.amqpmapper.impl.generation;

import net.bytebuddy.jar.asm.Label;

/** One value in a frame that has no size, such as a descriptor. It declines if the value does. */
record FramedForm(DirectFrame frame, Form content) implements Form {
  @Override
  public void write(WriteMethod method, Local value, Sum depth, Label decline) {
    method.open(frame, 1, depth, decline);
    method.requireRoom(content.fixedSize(), decline);
    content.write(method, value, depth.plus(frame.levels()), decline);
    method.close(frame, 1, depth);
  }

  @Override
  public void read(ReadMethod method, Local result, Local limit, Sum depth, Label decline) {
    ReadMethod.Entered inside = method.enter(frame, limit, depth, decline);
    content.read(method, result, inside.end(), inside.depth(), decline);
  }
}
