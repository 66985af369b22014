package dev.rabinkarp.index.internal.values;

import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentInfo;

/** The versions of the doc-values format's two files, on which its writer and reader agree. */
public enum ValuesFiles {
  /**
   * Adds packed fields. It takes Lucene's extensions under a suffix of its own, since Elasticsearch
   * maps a file into memory only if it knows the extension. The suffix adds no underscore, after
   * which Lucene would read a part of the name as a generation.
   */
  WITH_PACKS(2, "text", "dvd", "dvm"),

  FIRST(1, "", "rkd", "rkm");

  static final String DATA_CODEC = "RabinKarpDocValuesData";
  static final String META_CODEC = "RabinKarpDocValuesMetadata";
  static final int MONOTONIC_BLOCK_SHIFT = 16;

  final int version;
  private final String suffix;
  private final String dataExtension;
  private final String metaExtension;

  ValuesFiles(int version, String suffix, String dataExtension, String metaExtension) {
    this.version = version;
    this.suffix = suffix;
    this.dataExtension = dataExtension;
    this.metaExtension = metaExtension;
  }

  String data(SegmentInfo segment, String segmentSuffix) {
    return IndexFileNames.segmentFileName(segment.name, segmentSuffix + suffix, dataExtension);
  }

  String meta(SegmentInfo segment, String segmentSuffix) {
    return IndexFileNames.segmentFileName(segment.name, segmentSuffix + suffix, metaExtension);
  }

  /** Looked up late, because the service loader is still at work when it creates our format. */
  static DocValuesFormat otherTypes() {
    return DocValuesFormat.forName("Lucene90");
  }
}
