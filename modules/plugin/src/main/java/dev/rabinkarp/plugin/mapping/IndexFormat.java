package dev.rabinkarp.plugin.mapping;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * How one open index lays out our fields, and how much of it this plugin runs.
 *
 * <p>In format 2 a field is a keyword field to Lucene, with its text in a sibling. In format 1 the
 * fingerprints lie under the field's own name. Lucene cannot change a field from one to the other,
 * so an index keeps the format that it was created with, and one that names none has format 1.
 */
public final class IndexFormat {
  public static final String SETTING = "index.rabinkarp.format";
  public static final int FINGERPRINTS = 1;
  public static final int KEYWORDS = 2;

  /** The node attribute that names the latest format a node can open. */
  public static final String NODE_ATTRIBUTE = "rabinkarp_format";

  /** What the name of the field that marks long values adds to their field's. */
  static final String LONG_SUFFIX = "___rabinkarp_long";

  private static final Map<Object, IndexFormat> OPEN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final int version;
  private final Set<String> fields = ConcurrentHashMap.newKeySet();
  private final Set<String> longMarkers = ConcurrentHashMap.newKeySet();
  private volatile boolean ownEngine;
  private volatile boolean ownCodec;

  private IndexFormat(int version) {
    this.version = version;
  }

  /**
   * The format of an index.
   *
   * @param indexSettings the object that an index's mappers, engines and searches have in common
   */
  public static IndexFormat of(Object indexSettings, int version) {
    return OPEN.computeIfAbsent(indexSettings, key -> new IndexFormat(version));
  }

  /**
   * Whether an index that is being created gets format 2. A node without this release would refuse
   * the setting, and the server's own indexes need none.
   *
   * @param nodes the attributes of every node of the cluster
   */
  public static boolean marks(
      String index, boolean inDataStream, Stream<Map<String, String>> nodes) {
    return (inDataStream || !index.startsWith("."))
        && nodes.allMatch(attributes -> attributes.containsKey(NODE_ATTRIBUTE));
  }

  /** The refusal of a restore or a resize that would give an index's segments another format. */
  public static IllegalArgumentException fixed() {
    return new IllegalArgumentException(
        "["
            + SETTING
            + "] describes the segments, and cannot change when they are copied;"
            + " leave it out of this request, and reindex to change it");
  }

  public boolean hasKeywords() {
    return version == KEYWORDS;
  }

  /** Whether Lucene shows a search whole values under a field's name, and not fingerprints. */
  public boolean showsValues() {
    return hasKeywords() || ownEngine;
  }

  /** The full names of the index's fields of our type. */
  public Set<String> fields() {
    return Collections.unmodifiableSet(fields);
  }

  /** Takes note of a Lucene field of a reader or a document that may be searched. */
  public void see(String luceneField) {
    if (luceneField.endsWith(LONG_SUFFIX)) {
      longMarkers.add(luceneField);
    }
  }

  /** Whether this field has been seen with a value that may be too long for a term. */
  boolean hasLongValues(String field) {
    return longMarkers.contains(field + LONG_SUFFIX);
  }

  boolean hasOwnCodec() {
    return ownCodec;
  }

  void markMapped(String field) {
    fields.add(field);
  }

  public void markOwnEngine() {
    ownEngine = true;
  }

  /** An engine opens, and so calls this, before its shard parses a document. */
  public void markOwnCodec() {
    ownCodec = true;
  }
}
