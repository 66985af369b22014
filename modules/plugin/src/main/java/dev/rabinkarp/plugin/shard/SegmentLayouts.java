package dev.rabinkarp.plugin.shard;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.keyword.KeywordView;
import dev.rabinkarp.index.internal.packed.PackedLayout;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.plugin.mapping.FieldOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SegmentReader;
import org.jspecify.annotations.Nullable;

/** Tells users which layout each field has in each segment, through the segments API. */
public final class SegmentLayouts {
  private final Map<String, Map<String, String>> bySegment = new HashMap<>();

  public SegmentLayouts(IndexReader reader) {
    for (LeafReaderContext leaf : reader.leaves()) {
      if (FilterLeafReader.unwrap(leaf.reader()) instanceof SegmentReader segment) {
        bySegment.put(segment.getSegmentName(), layouts(segment));
      }
    }
  }

  private static Map<String, String> layouts(LeafReader segment) {
    Map<String, String> layouts = new HashMap<>();
    for (FieldInfo text : segment.getFieldInfos()) {
      if (text.getAttribute(SourceText.DOC_VALUES_ATTRIBUTE) != null) {
        int suffix =
            text.name.endsWith(KeywordView.TEXT_SUFFIX) ? KeywordView.TEXT_SUFFIX.length() : 0;
        String field = text.name.substring(0, text.name.length() - suffix);
        layouts.put(FieldOptions.TYPE + "." + field, layout(segment, text));
      }
    }
    return layouts;
  }

  private static String layout(LeafReader segment, FieldInfo text) {
    Scheme packed = Scheme.packedFor(text);
    if (packed == null) {
      return text.getIndexOptions() == IndexOptions.NONE ? "scan" : "terms";
    }
    try {
      boolean hasPacks = PackedLayout.open(segment, text.name) != null;
      return hasPacks ? packed.storage().name().toLowerCase(Locale.ROOT) : "scan";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A segment's attributes with ours added. */
  public @Nullable Map<String, String> addTo(
      String segment, @Nullable Map<String, String> attributes) {
    Map<String, String> all = new TreeMap<>(bySegment.getOrDefault(segment, Map.of()));
    if (all.isEmpty()) {
      return attributes;
    }
    all.putAll(Objects.requireNonNullElse(attributes, Map.of()));
    return all;
  }
}
