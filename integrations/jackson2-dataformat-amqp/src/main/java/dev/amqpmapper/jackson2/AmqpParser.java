package dev.amqpmapper.jackson2;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.StreamReadCapability;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.DupDetector;
import com.fasterxml.jackson.core.json.JsonReadContext;
import com.fasterxml.jackson.core.util.JacksonFeatureSet;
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
@SuppressWarnings("InlineMeSuggester") // Jackson deprecates methods that it leaves abstract.
public final class AmqpParser extends ValueAccessors {
  private static final JacksonFeatureSet<StreamReadCapability> CAPABILITIES =
      DEFAULT_READ_CAPABILITIES.with(StreamReadCapability.EXACT_FLOATS);

  private final IOContext io;
  private final @Nullable InputStream in;
  private @Nullable ObjectCodec codec;
  private int formatFeatures;
  private JsonReadContext context = JsonReadContext.createRootContext(null);
  private boolean closed;

  AmqpParser(
      IOContext io,
      int features,
      int formatFeatures,
      @Nullable ObjectCodec codec,
      TokenReader tokens,
      @Nullable InputStream in) {
    super(features, io.streamReadConstraints(), tokens);
    this.io = io;
    this.in = in;
    this.codec = codec;
    this.formatFeatures = formatFeatures;
    applyFeatures();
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
  public @Nullable JsonToken nextToken() throws IOException {
    if (closed) {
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
  public @Nullable String nextFieldName() throws IOException {
    if (!closed && tokens.isNameDue()) {
      return readName();
    }
    nextToken();
    return null;
  }

  private int read() throws IOException {
    try {
      return tokens.next();
    } catch (MapperException e) {
      throw translate(e);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  /** Returns the whole value that the current token starts, which leaves only its end to read. */
  WireValue takeValue() throws IOException {
    try {
      return tokens.takeValue();
    } catch (MapperException e) {
      throw translate(e);
    }
  }

  private String readName() throws IOException {
    String name;
    try {
      name = tokens.nextName();
    } catch (MapperException e) {
      throw translate(e);
    }
    _streamReadConstraints.validateNameLength(name.length());
    context.expectComma();
    context.setCurrentName(name);
    _updateToken(JsonToken.FIELD_NAME);
    return name;
  }

  private JsonToken value(JsonToken token) throws IOException {
    if (!context.inObject()) {
      context.expectComma();
    }
    return _updateToken(token);
  }

  private JsonToken number(JsonToken token, int kind) throws IOException {
    numberKind = kind;
    return value(token);
  }

  private JsonToken enter(JsonToken token, JsonReadContext child) throws IOException {
    _streamReadConstraints.validateNestingDepth(child.getNestingDepth());
    value(token);
    context = child;
    return token;
  }

  private JsonToken leave(JsonToken token) throws IOException {
    context = context.clearAndGetParent();
    return _updateToken(token);
  }

  private boolean startsValue() {
    return _currToken != null && (_currToken.isScalarValue() || _currToken.isStructStart());
  }

  private IOException translate(MapperException fault) {
    String message = Faults.ofRead(fault);
    JsonLocation location = locationOf(tokens.offsetOf(fault));
    if (Faults.isOverLimit(fault)) {
      return new StreamConstraintsException(message, location);
    }
    if (Faults.isTruncation(fault)) {
      return new JsonEOFException(this, null, message);
    }
    return new JsonParseException(this, message, location, fault);
  }

  private JsonLocation locationOf(long offset) {
    return new JsonLocation(io.contentReference(), offset, -1, -1, -1);
  }

  @Override
  public JsonLocation currentTokenLocation() {
    return locationOf(tokens.tokenOffset());
  }

  @Override
  public JsonLocation currentLocation() {
    return locationOf(tokens.offset());
  }

  @Override
  public @Nullable String currentName() {
    return namingContext().getCurrentName();
  }

  @Override
  public void overrideCurrentName(String name) {
    try {
      namingContext().setCurrentName(name);
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private JsonReadContext namingContext() {
    boolean entered = _currToken == JsonToken.START_OBJECT || _currToken == JsonToken.START_ARRAY;
    return entered ? context.getParent() : context;
  }

  @Override
  public JsonStreamContext getParsingContext() {
    return context;
  }

  /**
   * Hands over the bytes that are held but not read: the rest of a byte array, or of the top-level
   * value that is being read from a stream. Between the values of a stream there are none.
   */
  @Override
  public int releaseBuffered(OutputStream out) throws IOException {
    return tokens.release(out);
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
    return described != null && Handles.areOn(codec) ? described : null;
  }

  @Override
  public @Nullable Object getInputSource() {
    return in;
  }

  @Override
  public JacksonFeatureSet<StreamReadCapability> getReadCapabilities() {
    return CAPABILITIES;
  }

  @Override
  public Version version() {
    return Versions.CURRENT;
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    if (isEnabled(Feature.CLEAR_CURRENT_TOKEN_ON_CLOSE)) {
      _currToken = null;
    }
    try {
      if (in != null && (io.isResourceManaged() || isEnabled(Feature.AUTO_CLOSE_SOURCE))) {
        in.close();
      }
    } finally {
      io.close();
    }
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  protected void _handleEOF() throws JsonParseException {
    if (!context.inRoot()) {
      _reportInvalidEOF();
    }
  }

  @Override
  public @Nullable ObjectCodec getCodec() {
    return codec;
  }

  @Override
  public void setCodec(@Nullable ObjectCodec codec) {
    this.codec = codec;
  }

  @Override
  public int getFormatFeatures() {
    return formatFeatures;
  }

  @Override
  public JsonParser overrideFormatFeatures(int values, int mask) {
    formatFeatures = (formatFeatures & ~mask) | (values & mask);
    return applyFeatures();
  }

  @Override
  public JsonParser overrideStdFeatures(int values, int mask) {
    _features = (_features & ~mask) | (values & mask);
    return applyFeatures();
  }

  @Override
  public JsonParser enable(Feature feature) {
    return overrideStdFeatures(-1, feature.getMask());
  }

  @Override
  public JsonParser disable(Feature feature) {
    return overrideStdFeatures(0, feature.getMask());
  }

  private JsonParser applyFeatures() {
    boolean distinct = isEnabled(Feature.STRICT_DUPLICATE_DETECTION);
    if (distinct != (context.getDupDetector() != null)) {
      context.withDupDetector(distinct ? DupDetector.rootDetector(this) : null);
    }
    tokens.configure(
        isEnabled(AmqpReadFeature.STRICT), isEnabled(AmqpReadFeature.EMBEDDED_TIMESTAMPS));
    return this;
  }

  /**
   * @deprecated Use {@link #currentName()}.
   */
  @Deprecated
  @Override
  public @Nullable String getCurrentName() {
    return currentName();
  }

  /**
   * @deprecated Use {@link #currentLocation()}.
   */
  @Deprecated
  @Override
  public JsonLocation getCurrentLocation() {
    return currentLocation();
  }

  /**
   * @deprecated Use {@link #currentTokenLocation()}.
   */
  @Deprecated
  @Override
  public JsonLocation getTokenLocation() {
    return currentTokenLocation();
  }
}
