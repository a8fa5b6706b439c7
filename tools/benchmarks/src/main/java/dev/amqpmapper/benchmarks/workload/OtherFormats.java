package dev.amqpmapper.benchmarks.workload;

import org.apache.fory.Fory;
import org.apache.fory.config.Language;
import org.apache.fory.logging.LoggerFactory;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.module.blackbird.BlackbirdModule;

/** The object mappers of other binary formats, each set up for speed. */
final class OtherFormats {
  private OtherFormats() {}

  static Contender cbor(Order order) {
    // Epoch milliseconds, as we write: ISO text would cost Jackson far more.
    CBORMapper mapper =
        CBORMapper.builder()
            .addModule(new BlackbirdModule())
            .enable(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(
                DateTimeFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS,
                DateTimeFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS)
            .build();
    ObjectWriter writer = mapper.writerFor(Order.class);
    ObjectReader reader = mapper.readerFor(Order.class);
    return Contender.of("Jackson CBOR", order, writer::writeValueAsBytes, reader::readValue);
  }

  static Contender fory(Order order) {
    LoggerFactory.disableLogging();
    Fory fory =
        Fory.builder()
            .withLanguage(Language.JAVA)
            .withRefTracking(false)
            .withCodegen(true)
            .withAsyncCompilation(false)
            .build();
    fory.register(Order.class);
    fory.register(Order.Line.class);
    return Contender.of("Fory", order, fory::serialize, fory::deserialize);
  }
}
