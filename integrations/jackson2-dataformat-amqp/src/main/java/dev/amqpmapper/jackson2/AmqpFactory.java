package dev.amqpmapper.jackson2;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.format.InputAccessor;
import com.fasterxml.jackson.core.format.MatchStrength;
import com.fasterxml.jackson.core.io.IOContext;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.jackson.common.MeteredStream;
import dev.amqpmapper.jackson.common.TokenReader;
import dev.amqpmapper.jackson.common.Workspace;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.KeyCache;
import java.io.DataInput;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * Creates parsers and generators of AMQP 1.0 values. Thread-safe once it is configured.
 *
 * <pre>{@code
 * ObjectMapper mapper = new ObjectMapper(new AmqpFactory());
 * }</pre>
 *
 * <p>The format is binary, so a source or target of characters is an {@link
 * UnsupportedOperationException}, as are {@link DataInput} and non-blocking parsers.
 */
public final class AmqpFactory extends JsonFactory {
  private static final long serialVersionUID = 1;

  /** What {@link #getFormatName()} returns. */
  public static final String FORMAT_NAME = "AMQP";

  final Workspace workspace;
  private final int readFeatures;
  private final int writeFeatures;

  /** Creates a factory with the default settings. */
  public AmqpFactory() {
    this(builder());
  }

  AmqpFactory(AmqpFactoryBuilder builder) {
    super(builder, false);
    workspace = new Workspace(builder.limits);
    readFeatures = builder.readFeatures;
    writeFeatures = builder.writeFeatures;
  }

  private AmqpFactory(AmqpFactory source, @Nullable ObjectCodec codec) {
    super(source, codec);
    workspace = new Workspace(source.workspace.limits());
    readFeatures = source.readFeatures;
    writeFeatures = source.writeFeatures;
  }

  /** Returns a builder with the default settings. */
  public static AmqpFactoryBuilder builder() {
    return new AmqpFactoryBuilder();
  }

  @Override
  public AmqpFactoryBuilder rebuild() {
    return new AmqpFactoryBuilder(this);
  }

  @Override
  public AmqpFactory copy() {
    return new AmqpFactory(this, null);
  }

  @Override
  protected Object readResolve() {
    return new AmqpFactory(this, _objectCodec);
  }

  /** Returns whether new parsers have a feature, unless a mapper or reader says otherwise. */
  public boolean isEnabled(AmqpReadFeature feature) {
    return feature.enabledIn(readFeatures);
  }

  /** Returns whether new generators have a feature, unless a mapper or writer says otherwise. */
  public boolean isEnabled(AmqpWriteFeature feature) {
    return feature.enabledIn(writeFeatures);
  }

  @Override
  public Version version() {
    return Versions.CURRENT;
  }

  @Override
  public String getFormatName() {
    return FORMAT_NAME;
  }

  @Override
  public boolean canHandleBinaryNatively() {
    return true;
  }

  @Override
  public boolean canUseCharArrays() {
    return false;
  }

  /** Guesses from the first byte. AMQP has no signature, so a match is at best a weak one. */
  @Override
  public MatchStrength hasFormat(InputAccessor input) throws IOException {
    if (!input.hasMoreBytes()) {
      return MatchStrength.INCONCLUSIVE;
    }
    try {
      return switch (AmqpReader.of(new byte[] {input.nextByte()}).peek()) {
        case LIST, MAP, ARRAY, DESCRIBED -> MatchStrength.WEAK_MATCH;
        default -> MatchStrength.INCONCLUSIVE;
      };
    } catch (DecodeException e) {
      return MatchStrength.NO_MATCH;
    }
  }

  @Override
  public Class<AmqpReadFeature> getFormatReadFeatureType() {
    return AmqpReadFeature.class;
  }

  @Override
  public Class<AmqpWriteFeature> getFormatWriteFeatureType() {
    return AmqpWriteFeature.class;
  }

  @Override
  public int getFormatParserFeatures() {
    return readFeatures;
  }

  @Override
  public int getFormatGeneratorFeatures() {
    return writeFeatures;
  }

  /** Creates a generator. The encoding is ignored: AMQP's text is always UTF-8. */
  @Override
  public JsonGenerator createGenerator(OutputStream out, JsonEncoding unused) throws IOException {
    return super.createGenerator(out, JsonEncoding.UTF8);
  }

  /** Creates a generator. The encoding is ignored: AMQP's text is always UTF-8. */
  @Override
  public JsonGenerator createGenerator(File file, JsonEncoding unused) throws IOException {
    return super.createGenerator(file, JsonEncoding.UTF8);
  }

  @Override
  protected JsonGenerator _createUTF8Generator(OutputStream out, IOContext io) {
    return _decorate(
        new AmqpGenerator(io, _generatorFeatures, writeFeatures, _objectCodec, workspace, out));
  }

  @Override
  protected JsonParser _createParser(InputStream in, IOContext io) {
    StreamReadConstraints constraints = _streamReadConstraints;
    MeteredStream.Check check =
        constraints.hasMaxDocumentLength() ? constraints::validateDocumentLength : null;
    TokenReader tokens = workspace.newReader(in, check, constraints.getMaxNestingDepth(), keys());
    return new AmqpParser(io, _parserFeatures, readFeatures, _objectCodec, tokens, in);
  }

  @Override
  protected JsonParser _createParser(byte[] bytes, int offset, int length, IOContext io)
      throws IOException {
    _streamReadConstraints.validateDocumentLength(length);
    int maxDepth = _streamReadConstraints.getMaxNestingDepth();
    TokenReader tokens = workspace.newReader(bytes, offset, length, maxDepth, keys());
    return new AmqpParser(io, _parserFeatures, readFeatures, _objectCodec, tokens, null);
  }

  // Left alone, each of these would quietly give JSON.

  @Override
  protected JsonParser _createParser(Reader in, IOContext io) {
    throw notBinary("parser for character-based source");
  }

  @Override
  protected JsonParser _createParser(
      char[] text, int offset, int length, IOContext io, boolean recyclable) {
    throw notBinary("parser for character-based source");
  }

  @Override
  protected JsonGenerator _createGenerator(Writer out, IOContext io) {
    throw notBinary("generator for character-based target");
  }

  private static UnsupportedOperationException notBinary(String what) {
    return new UnsupportedOperationException("Cannot create " + what + ": AMQP is binary");
  }

  private @Nullable KeyCache keys() {
    return workspace.keys(
        isEnabled(Feature.CANONICALIZE_FIELD_NAMES), isEnabled(Feature.INTERN_FIELD_NAMES));
  }
}
