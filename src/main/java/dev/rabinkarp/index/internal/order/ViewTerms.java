package dev.rabinkarp.index.internal.order;

import java.io.IOException;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.OrdTermState;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SlowImpactsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/** The whole values of a text as terms. */
public final class ViewTerms extends KeywordTerms {
  private final IOSupplier<OrderedText> text;

  /** Shows a text whose order is at hand. */
  public ViewTerms(OrderedText text) {
    this(() -> text, text.order().docCount());
  }

  /** Shows a text of {@code docCount} documents, and asks for it only when it must. */
  public ViewTerms(IOSupplier<OrderedText> text, int docCount) {
    super(docCount);
    this.text = text;
  }

  @Override
  public TermsEnum iterator() throws IOException {
    return new Cursor(text.get().dictionary());
  }

  @Override
  public long size() throws IOException {
    return text.get().order().terms();
  }

  @Override
  public long getSumDocFreq() throws IOException {
    return text.get().order().values();
  }

  private static final class Cursor extends BaseTermsEnum {
    private final Dictionary dictionary;
    private long ord = -1;

    /** The current term, once it has been read. */
    private @Nullable BytesRef term;

    Cursor(Dictionary dictionary) {
      this.dictionary = dictionary;
    }

    @Override
    public @Nullable BytesRef next() throws IOException {
      seekExact(Math.min(ord + 1, dictionary.size));
      return ord < dictionary.size ? term() : null;
    }

    @Override
    public SeekStatus seekCeil(BytesRef target) throws IOException {
      // The target may be the current term, in the buffer that the search reads into.
      long found = dictionary.find(BytesRef.deepCopyOf(target), ord);
      seekExact(found < 0 ? -1 - found : found);
      if (found >= 0) {
        return SeekStatus.FOUND;
      }
      return ord < dictionary.size ? SeekStatus.NOT_FOUND : SeekStatus.END;
    }

    @Override
    public void seekExact(long target) {
      ord = target;
      term = null;
    }

    @Override
    public void seekExact(BytesRef target, TermState state) {
      seekExact(((OrdTermState) state).ord);
    }

    @Override
    public TermState termState() {
      OrdTermState state = new OrdTermState();
      state.ord = ord;
      return state;
    }

    @Override
    public BytesRef term() throws IOException {
      if (term == null) {
        term = dictionary.term(ord);
      }
      return term;
    }

    @Override
    public long ord() {
      return ord;
    }

    @Override
    public int docFreq() {
      return dictionary.docFreq(ord);
    }

    @Override
    public long totalTermFreq() {
      return docFreq();
    }

    @Override
    public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) {
      return dictionary.postings(ord);
    }

    @Override
    public ImpactsEnum impacts(int flags) {
      return new SlowImpactsEnum(dictionary.postings(ord));
    }
  }
}
