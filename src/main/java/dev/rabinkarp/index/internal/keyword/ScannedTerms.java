package dev.rabinkarp.index.internal.keyword;

import dev.rabinkarp.index.internal.order.KeywordTerms;
import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * The whole values of a field that has fingerprints under its own name, as the terms of a keyword
 * field. No order is stored for such a field, so each pass over its text finds the next values that
 * fit into bounded memory.
 */
public final class ScannedTerms extends KeywordTerms {
  private static final long WINDOW_BYTES =
      Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 128);

  private final LeafReader reader;
  private final String field;
  private final long windowBytes;
  private final Once<Long> pairs = new Once<>();

  ScannedTerms(LeafReader reader, String field, int docCount, long windowBytes) {
    super(docCount);
    this.reader = reader;
    this.field = field;
    this.windowBytes = windowBytes;
  }

  /** Returns the values, or null if the field has no terms. This reads no text yet. */
  public static @Nullable Terms of(LeafReader reader, String field) throws IOException {
    Terms fingerprints = reader.terms(field);
    return fingerprints == null
        ? null
        : new ScannedTerms(reader, field, fingerprints.getDocCount(), WINDOW_BYTES);
  }

  @Override
  public TermsEnum iterator() {
    return new ScannedTermsEnum(reader, field, windowBytes, value -> true);
  }

  @Override
  public TermsEnum intersect(CompiledAutomaton compiled, @Nullable BytesRef after)
      throws IOException {
    ByteRunAutomaton run = compiled.runAutomaton;
    if (run == null) {
      return super.intersect(compiled, after);
    }
    BytesRef start = after == null ? null : BytesRef.deepCopyOf(after);
    return new ScannedTermsEnum(
        reader,
        field,
        windowBytes,
        value ->
            (start == null || value.compareTo(start) > 0)
                && run.run(value.bytes, value.offset, value.length));
  }

  @Override
  public long size() {
    return -1;
  }

  /** Takes a pass over the text. */
  @Override
  public long getSumDocFreq() throws IOException {
    return pairs.get(this::countPairs);
  }

  private long countPairs() throws IOException {
    long count = 0;
    SortedValues values = SortedValues.open(reader, field);
    for (int doc = 0; doc < reader.maxDoc(); doc++) {
      count += values.advanceExact(doc) ? values.count() : 0;
    }
    return count;
  }
}
