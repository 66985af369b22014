package dev.rabinkarp.cli.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** Writes JSON Lines: one object on each line. */
public final class JsonLines implements Closeable {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .rootValueSeparator("")
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
          .build();

  private final JsonGenerator generator;

  /** The fields of one object. */
  @FunctionalInterface
  public interface Fields {
    /** Writes the fields, without the braces around them. */
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Creates a writer to {@code out}. */
  public JsonLines(OutputStream out) throws IOException {
    generator = FACTORY.createGenerator(out);
  }

  /** Writes one object and its line end. */
  public void write(Fields fields) throws IOException {
    generator.writeStartObject();
    fields.writeTo(generator);
    generator.writeEndObject();
    generator.writeRaw('\n');
  }

  /** Hands what was written to the stream. */
  public void flush() throws IOException {
    generator.flush();
  }

  /** Flushes what was written, and leaves the stream open. */
  @Override
  public void close() throws IOException {
    generator.close();
  }
}
