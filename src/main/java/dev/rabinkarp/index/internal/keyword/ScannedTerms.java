package dev.rabinkarp.index.internal.keyword;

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
public final class ScannedTerms extends Terms {
  private static final long WINDOW_BYTES =
      Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 128);

  private final LeafReader reader;
  private final String field;
  private final int docCount;
  private final long windowBytes;

  ScannedTerms(LeafReader reader, String field, int docCount, long windowBytes) {
    this.reader = reader;
    this.field = field;
    this.docCount = docCount;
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

  @Override
  public int getDocCount() {
    return docCount;
  }

  /** An estimate. Were it the count of documents, Lucene would take each to have one value. */
  @Override
  public long getSumDocFreq() {
    return 2L * docCount;
  }

  @Override
  public long getSumTotalTermFreq() {
    return getSumDocFreq();
  }

  @Override
  public boolean hasFreqs() {
    return false;
  }

  @Override
  public boolean hasOffsets() {
    return false;
  }

  @Override
  public boolean hasPositions() {
    return false;
  }

  @Override
  public boolean hasPayloads() {
    return false;
  }
}
