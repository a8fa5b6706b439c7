package dev.amqpmapper.benchmarks.workload;

import java.util.List;
import org.apache.fory.Fory;
import org.apache.fory.logging.LoggerFactory;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.module.blackbird.BlackbirdModule;

/** The object mappers of other binary formats, each set up for speed. */
final class OtherFormats {
  private OtherFormats() {}

  static Contender cbor(Object value) {
    // Epoch milliseconds, as we write: ISO text would cost Jackson far more.
    CBORMapper mapper =
        CBORMapper.builder()
            .addModule(new BlackbirdModule())
            .enable(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(
                DateTimeFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS,
                DateTimeFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS)
            .build();
    ObjectWriter writer = mapper.writerFor(value.getClass());
    ObjectReader reader = mapper.readerFor(value.getClass());
    return Contender.of("Jackson CBOR", value, writer::writeValueAsBytes, reader::readValue);
  }

  static Contender fory(Object value, List<Class<?>> classes) {
    LoggerFactory.disableLogging();
    Fory fory =
        Fory.builder().withXlang(false).withCompatible(false).withRefTracking(false).build();
    classes.forEach(fory::register);
    return Contender.of("Fory", value, fory::serialize, fory::deserialize);
  }
}
