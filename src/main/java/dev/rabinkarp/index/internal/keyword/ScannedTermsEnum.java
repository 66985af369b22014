package dev.rabinkarp.index.internal.keyword;

import dev.rabinkarp.index.internal.order.DocList;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SlowImpactsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRefBuilder;
import org.apache.lucene.util.LongValues;
import org.jspecify.annotations.Nullable;

/** Walks the values of {@link ScannedTerms} through a window that one pass over the text fills. */
final class ScannedTermsEnum extends BaseTermsEnum {
  private static final int ENTRY_BYTES = 160;

  private final LeafReader reader;
  private final String field;
  private final long windowBytes;
  private final Predicate<BytesRef> wanted;

  /**
   * Every wanted value from {@link #first} up to but without {@link #limit}, with its documents.
   */
  private final TreeMap<BytesRef, IntsRefBuilder> window = new TreeMap<>();

  private @Nullable BytesRef first;
  private @Nullable BytesRef limit;
  private Map.@Nullable Entry<BytesRef, IntsRefBuilder> current;

  ScannedTermsEnum(LeafReader reader, String field, long windowBytes, Predicate<BytesRef> wanted) {
    this.reader = reader;
    this.field = field;
    this.windowBytes = windowBytes;
    this.wanted = wanted;
  }

  private void fill(BytesRef from) throws IOException {
    window.clear();
    first = BytesRef.deepCopyOf(from);
    limit = null;
    long bytes = 0;
    SortedValues values = SortedValues.open(reader, field);
    for (int doc = 0; doc < reader.maxDoc(); doc++) {
      for (int left = values.advanceExact(doc) ? values.count() : 0; left > 0; left--) {
        BytesRef value = values.next();
        if (!covers(value) || !wanted.test(value)) {
          continue;
        }
        IntsRefBuilder docs = window.get(value);
        if (docs == null) {
          docs = new IntsRefBuilder();
          window.put(BytesRef.deepCopyOf(value), docs);
          bytes += ENTRY_BYTES + value.length;
        }
        docs.append(doc);
        bytes += Integer.BYTES;
        while (bytes > windowBytes && window.size() > 1) {
          Map.Entry<BytesRef, IntsRefBuilder> last = window.pollLastEntry();
          limit = last.getKey();
          bytes -= ENTRY_BYTES + limit.length + (long) Integer.BYTES * last.getValue().length();
        }
      }
    }
  }

  private boolean covers(BytesRef value) {
    return first != null
        && value.compareTo(first) >= 0
        && (limit == null || value.compareTo(limit) < 0);
  }

  /** Moves to an entry of the window, or if there is none to the first value beyond it. */
  private @Nullable BytesRef moveTo(Map.@Nullable Entry<BytesRef, IntsRefBuilder> entry)
      throws IOException {
    current = entry;
    if (current == null && limit != null) {
      fill(limit);
      current = window.firstEntry();
    }
    return current == null ? null : current.getKey();
  }

  @Override
  public SeekStatus seekCeil(BytesRef target) throws IOException {
    if (!covers(target)) {
      fill(target);
    }
    BytesRef found = moveTo(window.ceilingEntry(target));
    if (found == null) {
      return SeekStatus.END;
    }
    return found.bytesEquals(target) ? SeekStatus.FOUND : SeekStatus.NOT_FOUND;
  }

  @Override
  public @Nullable BytesRef next() throws IOException {
    if (first == null) {
      return seekCeil(new BytesRef()) == SeekStatus.END ? null : term();
    }
    return current == null ? null : moveTo(window.higherEntry(current.getKey()));
  }

  @Override
  public BytesRef term() {
    return Objects.requireNonNull(current).getKey();
  }

  @Override
  public int docFreq() {
    return Objects.requireNonNull(current).getValue().length();
  }

  @Override
  public long totalTermFreq() {
    return docFreq();
  }

  @Override
  public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) {
    IntsRefBuilder docs = Objects.requireNonNull(current).getValue();
    LongValues list =
        new LongValues() {
          @Override
          public long get(long index) {
            return docs.intAt((int) index);
          }
        };
    return new DocList(list, 0, docs.length());
  }

  @Override
  public ImpactsEnum impacts(int flags) {
    return new SlowImpactsEnum(postings(null, flags));
  }

  @Override
  public void seekExact(long ord) {
    throw new UnsupportedOperationException("scanned terms have no ordinals");
  }

  @Override
  public long ord() {
    throw new UnsupportedOperationException("scanned terms have no ordinals");
  }
}
