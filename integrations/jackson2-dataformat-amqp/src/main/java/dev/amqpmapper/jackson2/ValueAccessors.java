package dev.amqpmapper.jackson2;

import com.fasterxml.jackson.core.Base64Variant;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.base.ParserMinimalBase;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import dev.amqpmapper.jackson.common.Numbers;
import dev.amqpmapper.jackson.common.Token;
import dev.amqpmapper.jackson.common.TokenReader;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The half of a parser that gives the content of the current token in the form asked for. */
abstract class ValueAccessors extends ParserMinimalBase {
  /** In the order of their tokens. */
  private static final NumberType[] NUMBER_TYPES = {
    NumberType.INT,
    NumberType.LONG,
    NumberType.BIG_INTEGER,
    NumberType.FLOAT,
    NumberType.DOUBLE,
    NumberType.BIG_DECIMAL
  };

  final TokenReader tokens;

  /** The {@link Token} of the latest number. */
  int numberKind = Token.INT;

  ValueAccessors(int features, StreamReadConstraints constraints, TokenReader tokens) {
    super(features, constraints);
    this.tokens = tokens;
  }

  @Override
  public @Nullable String getText() {
    JsonToken token = _currToken;
    if (token == JsonToken.VALUE_STRING) {
      return tokens.text();
    }
    if (token == JsonToken.FIELD_NAME) {
      return getParsingContext().getCurrentName();
    }
    if (token == null) {
      return null;
    }
    return token.isNumeric() ? tokens.number().toString() : token.asString();
  }

  @Override
  public char @Nullable [] getTextCharacters() {
    String text = getText();
    return text == null ? null : text.toCharArray();
  }

  @Override
  public int getTextLength() {
    String text = getText();
    return text == null ? 0 : text.length();
  }

  @Override
  public int getTextOffset() {
    return 0;
  }

  @Override
  public boolean hasTextCharacters() {
    return false;
  }

  @Override
  public @Nullable Object getEmbeddedObject() {
    return _currToken == JsonToken.VALUE_EMBEDDED_OBJECT ? tokens.embedded() : null;
  }

  @Override
  public byte[] getBinaryValue(Base64Variant variant) throws IOException {
    byte[] bytes = _currToken == JsonToken.VALUE_EMBEDDED_OBJECT ? tokens.binary() : null;
    if (bytes != null) {
      return bytes;
    }
    if (_currToken != JsonToken.VALUE_STRING) {
      Object found = _currToken == JsonToken.VALUE_EMBEDDED_OBJECT ? tokens.type() : _currToken;
      throw _constructReadException("Expected binary or Base64 text but found " + found);
    }
    var decoded = new ByteArrayBuilder();
    _decodeBase64(tokens.text(), decoded, variant);
    return decoded.toByteArray();
  }

  @Override
  public int readBinaryValue(Base64Variant variant, OutputStream out) throws IOException {
    byte[] bytes = getBinaryValue(variant);
    out.write(bytes);
    return bytes.length;
  }

  @Override
  public @Nullable NumberType getNumberType() {
    return _currToken == JsonToken.VALUE_NUMBER_INT || _currToken == JsonToken.VALUE_NUMBER_FLOAT
        ? NUMBER_TYPES[numberKind - Token.INT]
        : null;
  }

  @Override
  public NumberTypeFP getNumberTypeFP() {
    if (_currToken != JsonToken.VALUE_NUMBER_FLOAT) {
      return NumberTypeFP.UNKNOWN;
    }
    if (numberKind == Token.DOUBLE) {
      return NumberTypeFP.DOUBLE64;
    }
    return numberKind == Token.FLOAT ? NumberTypeFP.FLOAT32 : NumberTypeFP.BIG_DECIMAL;
  }

  @Override
  public boolean isNaN() {
    return _currToken == JsonToken.VALUE_NUMBER_FLOAT
        && numberKind != Token.BIG_DECIMAL
        && !Double.isFinite(tokens.real());
  }

  @Override
  public Number getNumberValue() throws IOException {
    if (getNumberType() == null) {
      throw new InputCoercionException(
          this,
          "Current token (" + _currToken + ") not numeric, cannot use numeric value accessors",
          _currToken,
          Number.class);
    }
    return tokens.number();
  }

  @Override
  public int getIntValue() throws IOException {
    if (_currToken == JsonToken.VALUE_NUMBER_INT && numberKind == Token.INT) {
      return (int) tokens.integer();
    }
    Number number = getNumberValue();
    if (!Numbers.fits(number, Integer.SIZE)) {
      reportOverflowInt();
    }
    return number.intValue();
  }

  @Override
  public long getLongValue() throws IOException {
    if (_currToken == JsonToken.VALUE_NUMBER_INT && numberKind != Token.BIG_INTEGER) {
      return tokens.integer();
    }
    Number number = getNumberValue();
    if (!Numbers.fits(number, Long.SIZE)) {
      reportOverflowLong();
    }
    return number.longValue();
  }

  @Override
  public float getFloatValue() throws IOException {
    return getNumberValue().floatValue();
  }

  @Override
  public double getDoubleValue() throws IOException {
    return _currToken == JsonToken.VALUE_NUMBER_FLOAT && numberKind == Token.DOUBLE
        ? tokens.real()
        : getNumberValue().doubleValue();
  }

  @Override
  public BigInteger getBigIntegerValue() throws IOException {
    Number number = finiteNumber(BigInteger.class);
    if (number instanceof BigDecimal decimal) {
      _streamReadConstraints.validateBigIntegerScale(decimal.scale());
    }
    return Numbers.wholePart(number);
  }

  @Override
  public BigDecimal getDecimalValue() throws IOException {
    return Numbers.decimal(finiteNumber(BigDecimal.class));
  }

  private Number finiteNumber(Class<?> target) throws IOException {
    Number number = getNumberValue();
    if (isNaN()) {
      throw new InputCoercionException(
          this, number + " has no " + target.getSimpleName() + " value", _currToken, target);
    }
    return number;
  }
}
