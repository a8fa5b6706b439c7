package dev.amqpmapper.jackson;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.jackson.common.Faults;
import dev.amqpmapper.jackson.common.Token;
import dev.amqpmapper.jackson.common.TokenReader;
import dev.amqpmapper.jackson.common.WireValue;
import dev.amqpmapper.value.AmqpType;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadCapability;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.Version;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.json.DupDetector;
import tools.jackson.core.util.JacksonFeatureSet;
import tools.jackson.core.util.SimpleStreamReadContext;

/**
 * Reads AMQP 1.0 values as Jackson's tokens. Create one with an {@link AmqpFactory} or a mapper.
 *
 * <p>A map is an object whose scalar keys are its names; a list or an array is an array; a symbol
 * or a char is a string; a binary or a uuid is an embedded object; and a described value is its
 * content. {@link #currentType()} and {@link #currentDescriptors()} give what the tokens leave out.
 *
 * <p>Locations are byte offsets from the start of the slice or stream. From a stream the parser
 * takes one whole top-level value at a time, and not a byte more.
 */
public final class AmqpParser extends ValueAccessors {
  private static final JacksonFeatureSet<StreamReadCapability> CAPABILITIES =
      DEFAULT_READ_CAPABILITIES.with(StreamReadCapability.EXACT_FLOATS);

  private final @Nullable InputStream in;
  private final int formatFeatures;
  private SimpleStreamReadContext context;

  AmqpParser(
      ObjectReadContext readContext,
      IOContext io,
      int features,
      int formatFeatures,
      TokenReader tokens,
      @Nullable InputStream in) {
    super(readContext, io, features, tokens);
    this.in = in;
    this.formatFeatures = formatFeatures;
    boolean distinct = isEnabled(StreamReadFeature.STRICT_DUPLICATE_DETECTION);
    context =
        SimpleStreamReadContext.createRootContext(distinct ? DupDetector.rootDetector(this) : null);
    tokens.configure(
        isEnabled(AmqpReadFeature.STRICT), isEnabled(AmqpReadFeature.EMBEDDED_TIMESTAMPS));
  }

  /**
   * Returns the AMQP type, beneath any descriptors, of the value that the current token starts.
   * Returns null on a name, on the end of an array or object, and when there is no token.
   */
  public @Nullable AmqpType currentType() {
    return startsValue() ? tokens.type() : null;
  }

  /**
   * Returns the descriptors of the value that the current token starts, outermost first: none for a
   * plain value, and for a described one usually a single {@link dev.amqpmapper.value.Symbol} or
   * {@link dev.amqpmapper.value.UnsignedLong}.
   */
  public List<@Nullable Object> currentDescriptors() {
    return startsValue() ? tokens.descriptors() : List.of();
  }

  /** Returns whether this parser has a feature. */
  public boolean isEnabled(AmqpReadFeature feature) {
    return feature.enabledIn(formatFeatures);
  }

  @Override
  public @Nullable JsonToken nextToken() {
    if (_closed) {
      return _updateTokenToNull();
    }
    if (tokens.isNameDue()) {
      readName();
      return _currToken;
    }
    int token = read();
    return switch (token) {
      case Token.STRING -> {
        _streamReadConstraints.validateStringLength(tokens.text().length());
        yield value(JsonToken.VALUE_STRING);
      }
      case Token.INT, Token.LONG, Token.BIG_INTEGER -> number(JsonToken.VALUE_NUMBER_INT, token);
      case Token.FLOAT, Token.DOUBLE, Token.BIG_DECIMAL ->
          number(JsonToken.VALUE_NUMBER_FLOAT, token);
      case Token.TRUE -> value(JsonToken.VALUE_TRUE);
      case Token.FALSE -> value(JsonToken.VALUE_FALSE);
      case Token.NULL -> value(JsonToken.VALUE_NULL);
      case Token.EMBEDDED -> value(JsonToken.VALUE_EMBEDDED_OBJECT);
      case Token.START_OBJECT ->
          enter(JsonToken.START_OBJECT, context.createChildObjectContext(-1, -1));
      case Token.START_ARRAY ->
          enter(JsonToken.START_ARRAY, context.createChildArrayContext(-1, -1));
      case Token.END_OBJECT -> leave(JsonToken.END_OBJECT);
      case Token.END_ARRAY -> leave(JsonToken.END_ARRAY);
      default -> {
        close();
        yield _updateTokenToNull();
      }
    };
  }

  @Override
  public @Nullable String nextName() {
    if (!_closed && tokens.isNameDue()) {
      return readName();
    }
    nextToken();
    return null;
  }

  private int read() {
    try {
      return tokens.next();
    } catch (MapperException e) {
      throw translate(e);
    } catch (UncheckedIOException e) {
      throw _wrapIOFailure(requireNonNull(e.getCause()));
    }
  }

  /** Returns the whole value that the current token starts, which leaves only its end to read. */
  WireValue takeValue() {
    try {
      return tokens.takeValue();
    } catch (MapperException e) {
      throw translate(e);
    }
  }

  private String readName() {
    String name;
    try {
      name = tokens.nextName();
    } catch (MapperException e) {
      throw translate(e);
    }
    _streamReadConstraints.validateNameLength(name.length());
    context.valueRead();
    context.setCurrentName(name);
    _updateToken(JsonToken.PROPERTY_NAME);
    return name;
  }

  private JsonToken value(JsonToken token) {
    if (!context.inObject()) {
      context.valueRead();
    }
    return _updateToken(token);
  }

  private JsonToken number(JsonToken token, int kind) {
    numberKind = kind;
    return value(token);
  }

  private JsonToken enter(JsonToken token, SimpleStreamReadContext child) {
    _streamReadConstraints.validateNestingDepth(child.getNestingDepth());
    value(token);
    context = child;
    return token;
  }

  private JsonToken leave(JsonToken token) {
    context = context.clearAndGetParent();
    return _updateToken(token);
  }

  private boolean startsValue() {
    return _currToken != null && (_currToken.isScalarValue() || _currToken.isStructStart());
  }

  private JacksonException translate(MapperException fault) {
    String message = Faults.ofRead(fault);
    TokenStreamLocation location = locationOf(tokens.offsetOf(fault));
    if (Faults.isOverLimit(fault)) {
      return new StreamConstraintsException(message, location);
    }
    if (Faults.isTruncation(fault)) {
      return new UnexpectedEndOfInputException(this, null, message);
    }
    return new StreamReadException(this, message, location, fault);
  }

  private TokenStreamLocation locationOf(long offset) {
    return new TokenStreamLocation(_ioContext.contentReference(), offset, -1, -1, -1);
  }

  @Override
  public TokenStreamLocation currentTokenLocation() {
    return locationOf(tokens.tokenOffset());
  }

  @Override
  public TokenStreamLocation currentLocation() {
    return locationOf(tokens.offset());
  }

  @Override
  public @Nullable String currentName() {
    boolean entered = _currToken == JsonToken.START_OBJECT || _currToken == JsonToken.START_ARRAY;
    return (entered ? context.getParent() : context).currentName();
  }

  @Override
  public TokenStreamContext streamReadContext() {
    return context;
  }

  @Override
  public @Nullable Object currentValue() {
    return context.currentValue();
  }

  @Override
  public void assignCurrentValue(@Nullable Object value) {
    context.assignCurrentValue(value);
  }

  /**
   * Hands over the bytes that are held but not read: the rest of a byte array, or of the top-level
   * value that is being read from a stream. Between the values of a stream there are none.
   */
  @Override
  public int releaseBuffered(OutputStream out) {
    try {
      return tokens.release(out);
    } catch (IOException e) {
      throw _wrapIOFailure(e);
    }
  }

  /** Returns true, for the sake of {@link #getObjectId()}. */
  @Override
  public boolean canReadObjectId() {
    return true;
  }

  /**
   * Returns null, unless the mapper has an {@link AmqpModule}. Then the first token of a described
   * value has an opaque handle, with which the module reads a composite that Jackson has buffered.
   */
  @Override
  public @Nullable Object getObjectId() {
    WireValue described = tokens.described();
    return described != null && Handles.areOn(_objectReadContext) ? described : null;
  }

  @Override
  public @Nullable Object streamReadInputSource() {
    return in;
  }

  @Override
  public JacksonFeatureSet<StreamReadCapability> streamReadCapabilities() {
    return CAPABILITIES;
  }

  @Override
  public Version version() {
    return Versions.CURRENT;
  }

  @Override
  protected void _closeInput() throws IOException {
    if (in != null
        && (_ioContext.isResourceManaged() || isEnabled(StreamReadFeature.AUTO_CLOSE_SOURCE))) {
      in.close();
    }
  }

  @Override
  protected void _releaseBuffers() {}

  @Override
  protected void _handleEOF() {
    if (!context.inRoot()) {
      _reportInvalidEOF();
    }
  }
}
