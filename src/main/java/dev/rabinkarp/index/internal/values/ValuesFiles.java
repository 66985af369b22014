package dev.rabinkarp.index.internal.values;

import org.apache.lucene.codecs.DocValuesFormat;

/** What the writer and the reader of the doc-values format agree on. */
final class ValuesFiles {
  static final String DATA_CODEC = "RabinKarpDocValuesData";
  static final String DATA_EXTENSION = "rkd";
  static final String META_CODEC = "RabinKarpDocValuesMetadata";
  static final String META_EXTENSION = "rkm";
  static final int VERSION_START = 1;
  static final int VERSION_CURRENT = VERSION_START;
  static final int MONOTONIC_BLOCK_SHIFT = 16;

  private ValuesFiles() {}

  /** Looked up late, because the service loader is still at work when it creates our format. */
  static DocValuesFormat otherTypes() {
    return DocValuesFormat.forName("Lucene90");
  }
}
