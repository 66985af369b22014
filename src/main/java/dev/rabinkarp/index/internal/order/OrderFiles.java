package dev.rabinkarp.index.internal.order;

import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentInfo;

/**
 * Names the two files with the order of the values, which lie beside those of their text.
 * docs/keyword-view.md describes them. They have the extensions of Lucene's doc values, since
 * engines decide by the extension whether to map a file into memory.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record OrderFiles(String segment, byte[] id, int maxDoc, String textSuffix) {
  /** The version that is written. It covers the lists, and how values are split and ordered. */
  public static final int VERSION_CURRENT = 1;

  static final String DATA_CODEC = "RabinKarpOrderData";
  static final String META_CODEC = "RabinKarpOrderMetadata";
  static final int VERSION_START = 1;
  static final int MONOTONIC_BLOCK_SHIFT = 16;

  /** Names the files for the text that {@code segment} has under {@code textSuffix}. */
  public OrderFiles(SegmentInfo segment, String textSuffix) {
    this(segment.name, segment.getId(), segment.maxDoc(), textSuffix);
  }

  /** Adds no underscore, after which Lucene would read a part of the name as a generation. */
  String suffix() {
    return textSuffix + "order";
  }

  String data() {
    return IndexFileNames.segmentFileName(segment, suffix(), "dvd");
  }

  String meta() {
    return IndexFileNames.segmentFileName(segment, suffix(), "dvm");
  }
}
