package dev.rabinkarp.plugin;

import dev.rabinkarp.index.RabinKarpValues;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReader;
import org.elasticsearch.index.mapper.CompositeSyntheticFieldLoader;
import org.elasticsearch.index.mapper.SourceLoader;
import org.elasticsearch.xcontent.XContentBuilder;

/** A field's part of a synthetic {@code _source}: its text, then the values that were too long. */
final class SyntheticText implements CompositeSyntheticFieldLoader.DocValuesLayer {
  private final String field;
  private List<String> values = List.of();

  private SyntheticText(String field) {
    this.field = field;
  }

  /** The stored field for the values that {@code ignore_above} keeps out of the text. */
  static String ignoredValues(String field) {
    return field + "._original";
  }

  static SourceLoader.SyntheticFieldLoader loader(String leafName, String field) {
    return new CompositeSyntheticFieldLoader(
        leafName,
        field,
        new SyntheticText(field),
        new CompositeSyntheticFieldLoader.StoredFieldLayer(ignoredValues(field)) {
          @Override
          protected void writeValue(Object value, XContentBuilder source) throws IOException {
            source.value(value.toString());
          }
        });
  }

  @Override
  public DocValuesLoader docValuesLoader(LeafReader leaf, int[] docs) {
    values = List.of();
    return doc -> {
      values = RabinKarpValues.get(leaf, field, doc);
      return hasValue();
    };
  }

  @Override
  public boolean hasValue() {
    return !values.isEmpty();
  }

  @Override
  public long valueCount() {
    return values.size();
  }

  @Override
  public void write(XContentBuilder source) throws IOException {
    for (String value : values) {
      source.value(value);
    }
  }

  @Override
  public String fieldName() {
    return field;
  }
}
