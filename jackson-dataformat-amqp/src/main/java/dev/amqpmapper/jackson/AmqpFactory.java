package dev.amqpmapper.jackson;

import dev.amqpmapper.jackson.common.MeteredStream;
import dev.amqpmapper.jackson.common.TokenReader;
import dev.amqpmapper.jackson.common.Workspace;
import dev.amqpmapper.stream.KeyCache;
import java.io.DataInput;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.FormatSchema;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.Version;
import tools.jackson.core.base.BinaryTSFactory;
import tools.jackson.core.io.IOContext;

/**
 * Creates parsers and generators of AMQP 1.0 values. Immutable and thread-safe.
 *
 * <pre>{@code
 * ObjectMapper mapper = new ObjectMapper(new AmqpFactory());
 * }</pre>
 *
 * <p>The format is binary, so a source or target of characters is an {@link
 * UnsupportedOperationException}, as are {@link DataInput} and non-blocking parsers.
 */
public final class AmqpFactory extends BinaryTSFactory {
  private static final long serialVersionUID = 1;

  /** What {@link #getFormatName()} returns. */
  public static final String FORMAT_NAME = "AMQP";

  final Workspace workspace;

  /** Creates a factory with the default settings. */
  public AmqpFactory() {
    this(builder());
  }

  AmqpFactory(AmqpFactoryBuilder builder) {
    super(builder);
    workspace = new Workspace(builder.limits);
  }

  private AmqpFactory(AmqpFactory source) {
    super(source);
    workspace = new Workspace(source.workspace.limits());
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
    return new AmqpFactory(this);
  }

  @Override
  public AmqpFactory snapshot() {
    return this;
  }

  /** Returns whether new parsers have a feature, unless a mapper or reader says otherwise. */
  public boolean isEnabled(AmqpReadFeature feature) {
    return feature.enabledIn(_formatReadFeatures);
  }

  /** Returns whether new generators have a feature, unless a mapper or writer says otherwise. */
  public boolean isEnabled(AmqpWriteFeature feature) {
    return feature.enabledIn(_formatWriteFeatures);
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
  public boolean canParseAsync() {
    return false;
  }

  @Override
  public boolean canUseSchema(FormatSchema schema) {
    return false;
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
  protected JsonParser _createParser(ObjectReadContext context, IOContext io, InputStream in) {
    StreamReadConstraints constraints = _streamReadConstraints;
    MeteredStream.Check check =
        constraints.hasMaxDocumentLength() ? constraints::validateDocumentLength : null;
    return newParser(
        context, io, workspace.newReader(in, check, constraints.getMaxNestingDepth(), keys()), in);
  }

  @Override
  protected JsonParser _createParser(
      ObjectReadContext context, IOContext io, byte[] bytes, int offset, int length) {
    _checkRangeBoundsForByteArray(bytes, offset, length);
    _streamReadConstraints.validateDocumentLength(length);
    int maxDepth = _streamReadConstraints.getMaxNestingDepth();
    return newParser(
        context, io, workspace.newReader(bytes, offset, length, maxDepth, keys()), null);
  }

  @Override
  protected JsonParser _createParser(ObjectReadContext context, IOContext io, DataInput in) {
    return _unsupported();
  }

  @Override
  protected JsonGenerator _createGenerator(
      ObjectWriteContext context, IOContext io, OutputStream out) {
    return new AmqpGenerator(
        context,
        io,
        context.getStreamWriteFeatures(_streamWriteFeatures),
        context.getFormatWriteFeatures(_formatWriteFeatures),
        workspace,
        out);
  }

  private AmqpParser newParser(
      ObjectReadContext context, IOContext io, TokenReader tokens, @Nullable InputStream in) {
    return new AmqpParser(
        context,
        io,
        context.getStreamReadFeatures(_streamReadFeatures),
        context.getFormatReadFeatures(_formatReadFeatures),
        tokens,
        in);
  }

  private @Nullable KeyCache keys() {
    return workspace.keys(
        isEnabled(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES),
        isEnabled(TokenStreamFactory.Feature.INTERN_PROPERTY_NAMES));
  }
}
