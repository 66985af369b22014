package dev.rabinkarp.index.internal.values;

import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentInfo;

/** What the writer and the reader of the doc-values format agree on. */
final class ValuesFiles {
  static final String DATA_CODEC = "RabinKarpDocValuesData";
  static final String DATA_EXTENSION = "rkd";
  static final String META_CODEC = "RabinKarpDocValuesMetadata";
  static final String META_EXTENSION = "rkm";
  static final String PACKS_CODEC = "RabinKarpPacks";

  /** Elasticsearch maps a file into memory only if it knows its extension. */
  static final String PACKS_EXTENSION = "dvd";

  static final String PACKS_SUFFIX = "_packs";
  static final int VERSION_START = 1;

  /** Adds packed fields. A segment without any is written in the first version. */
  static final int VERSION_PACKS = 2;

  static final int VERSION_CURRENT = VERSION_PACKS;
  static final int MONOTONIC_BLOCK_SHIFT = 16;

  private ValuesFiles() {}

  static String name(SegmentInfo segment, String suffix, String extension) {
    String whole = extension.equals(PACKS_EXTENSION) ? suffix + PACKS_SUFFIX : suffix;
    return IndexFileNames.segmentFileName(segment.name, whole, extension);
  }

  /** Looked up late, because the service loader is still at work when it creates our format. */
  static DocValuesFormat otherTypes() {
    return DocValuesFormat.forName("Lucene90");
  }
}
