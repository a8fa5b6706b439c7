package dev.amqpmapper.checks.paths;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.msgpack.MessagePackCodec;
import dev.amqpmapper.msgpack.MessagePackReader;
import dev.amqpmapper.msgpack.MessagePackWriter;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import java.util.List;

/** A type with a codec of the user's, which notes all that it can see of its surroundings. */
public record Own(String text) {
  static final AmqpCodec<Own> AMQP =
      new AmqpCodec<>() {
        @Override
        public void write(AmqpWriter out, Own value) {
          Calls.note("write at " + List.of(out.depth(), out.count(), out.size()));
          if (value.text.isEmpty()) {
            out.writeNull();
          } else {
            out.beginList().writeString(value.text).endList();
          }
        }

        @Override
        public Own read(AmqpReader in) {
          Calls.note("read at " + List.of(in.depth(), in.remaining(), in.offset()));
          in.beginList();
          var value = new Own(in.readString());
          in.endList();
          return value;
        }
      };

  static final MessagePackCodec<Own> MESSAGE_PACK =
      new MessagePackCodec<>() {
        @Override
        public void write(MessagePackWriter out, Own value) {
          Calls.note("write at " + List.of(out.depth(), out.count(), out.size()));
          out.beginArray().writeString(value.text).endArray();
        }

        @Override
        public Own read(MessagePackReader in) {
          Calls.note("read at " + List.of(in.depth(), in.remaining(), in.offset()));
          in.beginArray();
          var value = new Own(in.readString());
          in.endArray();
          return value;
        }
      };
}
