import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;

/** Prints how many files of an index hold a pattern, and the median microseconds. */
final class InProcess {
  public static void main(String[] args) throws IOException {
    try (Directory directory = FSDirectory.open(Path.of(args[0]));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      searcher.setQueryCache(null);
      long[] nanos = new long[4000];
      int files = 0;
      for (int i = 0; i < nanos.length; i++) {
        long start = System.nanoTime();
        files = searcher.count(new RabinKarpQuery("text", args[1]));
        nanos[i] = System.nanoTime() - start;
      }
      long[] warm = Arrays.copyOfRange(nanos, nanos.length / 2, nanos.length);
      Arrays.sort(warm);
      System.out.println(files + " " + warm[warm.length / 2] / 1000);
    }
  }
}
