package dev.amqpmapper.jackson;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.AmqpMapper;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;

/**
 * Lets the classes that have an AMQP form of their own keep it inside a Jackson graph.
 *
 * <pre>{@code
 * ObjectMapper mapper =
 *     AmqpObjectMapper.builder().addModule(new AmqpModule(AmqpMapper.create())).build();
 * }</pre>
 *
 * <p>These are the classes annotated {@code @AmqpComposite}, {@code @AmqpRestricted} or
 * {@code @AmqpSubtypes}, the sealed types over them, and the values of {@code
 * dev.amqpmapper.value}. The {@link AmqpMapper} writes and reads each with all that it holds, so
 * Jackson's annotations do not apply inside one, and to Jackson it is a single embedded object.
 */
public final class AmqpModule extends JacksonModule {
  private final AmqpMapper mapper;

  /** Creates a module that hands those classes to this mapper. */
  public AmqpModule(AmqpMapper mapper) {
    this.mapper = requireNonNull(mapper, "mapper");
  }

  @Override
  public String getModuleName() {
    return "AmqpModule";
  }

  @Override
  public Version version() {
    return Versions.CURRENT;
  }

  @Override
  public void setupModule(SetupContext context) {
    new NativeForms(mapper).addTo(context);
    Handles.turnOn(context);
  }
}
