package dev.amqpmapper.samples.proton;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import org.apache.qpid.proton.codec.Data;
import org.jspecify.annotations.Nullable;

/** Writes an annotated object, has Qpid Proton decode it, and reads Proton's own encoding back. */
public final class ProtonExchange {
  @AmqpComposite(descriptor = "example:book:list", code = 0x0000_0003_0000_0002L)
  record Book(
      @AmqpField(mandatory = true) String title,
      @AmqpField(multiple = true) List<String> authors,
      @Nullable String isbn) {}

  private ProtonExchange() {}

  /** Runs the sample. */
  public static void main(String[] args) {
    AmqpMapper mapper = AmqpMapper.create();
    byte[] bytes = mapper.write(new Book("AMQP", List.of("Godfrey", "Schloming"), null));
    System.out.println("We write:     " + HexFormat.of().formatHex(bytes));

    Data proton = Data.Factory.create();
    proton.decode(ByteBuffer.wrap(bytes));
    System.out.println("Proton reads: " + proton.format());

    System.out.println("We read:      " + mapper.read(proton.encode().asByteBuffer(), Book.class));
  }
}
