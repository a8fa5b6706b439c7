package dev.amqpmapper.benchmarks.workload;

import dev.amqpmapper.benchmarks.workload.Messages.Parts;
import java.nio.ByteBuffer;

/**
 * The {@linkplain Floors floor} for a whole message. It goes straight between the parts and the
 * bytes, and so builds none of the sections and maps that a library for any message must.
 */
final class MessageFloor {
  /** A priority of 4, no time to live, and not the first acquirer. */
  private static final int HEADER_DEFAULTS = 0x50044042;

  private final HandWriter out = new HandWriter();

  private MessageFloor() {}

  static Contender of(Parts parts, byte[] expected) {
    return Floors.checked(parts, expected, new MessageFloor()::write, MessageFloor::read);
  }

  @SuppressWarnings("ByteBufferBackingArray")
  private byte[] write(Parts parts) {
    int header = out.openComposite(0, 0x70);
    int at = out.int32(out.code(header, parts.durable() ? 0x41 : 0x42), HEADER_DEFAULTS);
    at = out.close(header, out.code(at, 0x43), 5);

    int properties = out.openComposite(at, 0x73);
    at = out.int8(out.writeString(properties, parts.id()), 0x40, 0x40);
    at = out.writeString(out.writeString(at, parts.subject()), parts.replyTo());
    at = out.close(properties, out.text(out.int8(at, 0x40, 0xa3), parts.contentType()), 7);

    int entries = out.int32(at, 0x005374c1) + 2;
    at = out.writeString(out.writeString(entries, "tenant"), parts.tenant());
    at = out.writeInt(out.writeString(at, "attempt"), parts.attempt());
    at = out.close(entries, out.writeLong(out.writeString(at, "sequence"), parts.sequence()), 6);

    return out.take(out.binary(out.int32(at, 0x005375a0), parts.body().array()));
  }

  private static Parts read(HandReader in) {
    Workloads.expect(in.enter(0x70) == 5);
    boolean durable = in.readBoolean();
    Workloads.expect(in.int32() == HEADER_DEFAULTS && in.skip(0x43));
    in.leave(in.end);

    Workloads.expect(in.enter(0x73) == 7);
    String id = in.readString();
    in.expect(0x40);
    in.expect(0x40);
    String subject = in.readString();
    String replyTo = in.readString();
    in.expect(0x40);
    String contentType = in.text(0xa3);
    in.leave(in.end);

    Workloads.expect(in.skipDescriptor(0x74) && in.enterAs(0xc1) == 6);
    Workloads.expect(in.readString().equals("tenant"));
    String tenant = in.readString();
    Workloads.expect(in.readString().equals("attempt"));
    int attempt = in.readInt();
    Workloads.expect(in.readString().equals("sequence"));
    long sequence = in.readLong();
    in.leave(in.end);

    Workloads.expect(in.skipDescriptor(0x75));
    ByteBuffer body = ByteBuffer.wrap(in.readBinary());
    return new Parts(durable, id, subject, replyTo, contentType, tenant, attempt, sequence, body);
  }
}
