package dev.amqpmapper.jackson.common;

/** Jackson's tokens, with the numbers told apart by the Java type that holds them. */
public enum Token {
  START_OBJECT,
  END_OBJECT,
  START_ARRAY,
  END_ARRAY,
  NAME,
  STRING,
  INT,
  LONG,
  BIG_INTEGER,
  FLOAT,
  DOUBLE,
  BIG_DECIMAL,
  TRUE,
  FALSE,
  NULL,
  EMBEDDED,
  END_OF_INPUT
}
