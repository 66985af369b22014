package dev.rabinkarp.testing;

import java.io.IOException;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;

/** A reader without cache keys that counts the moves of its postings. */
public final class CountingPostings extends FilterLeafReader {
  public int moves;

  public CountingPostings(LeafReader in) {
    super(in);
  }

  @Override
  public Terms terms(String field) throws IOException {
    return new FilterTerms(super.terms(field)) {
      @Override
      public TermsEnum iterator() throws IOException {
        return new FilterTermsEnum(super.iterator()) {
          @Override
          public PostingsEnum postings(PostingsEnum reuse, int flags) throws IOException {
            return counted(super.postings(null, flags));
          }
        };
      }
    };
  }

  private PostingsEnum counted(PostingsEnum postings) {
    return new FilterPostingsEnum(postings) {
      @Override
      public int nextDoc() throws IOException {
        moves++;
        return super.nextDoc();
      }

      @Override
      public int advance(int target) throws IOException {
        moves++;
        return super.advance(target);
      }
    };
  }

  @Override
  public CacheHelper getCoreCacheHelper() {
    return null;
  }

  @Override
  public CacheHelper getReaderCacheHelper() {
    return null;
  }
}
