package dev.rabinkarp.bench;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoDeletionPolicy;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;

/**
 * A corpus indexed by one thread with Lucene's default flushes and merges, and then merged into one
 * segment. Both states can be searched, with the query cache off.
 */
public final class BenchIndex implements Closeable {

  private final Directory directory;
  private final DirectoryReader segmented;
  private final DirectoryReader merged;
  private final double seconds;

  /**
   * Opens the index under {@code work}.
   *
   * @param reuse whether an index left by an earlier run will do; it then has no build time
   */
  public BenchIndex(Corpus corpus, Setup layout, Path work, boolean reuse) throws IOException {
    Path path = work.resolve(corpus.name() + "-" + layout.name());
    directory = FSDirectory.open(Files.createDirectories(path));
    if (reuse
        && DirectoryReader.indexExists(directory)
        && DirectoryReader.listCommits(directory).size() == 2) {
      seconds = Double.NaN;
    } else {
      for (String file : directory.listAll()) {
        directory.deleteFile(file);
      }
      seconds = build(corpus, layout);
    }
    segmented = DirectoryReader.open(DirectoryReader.listCommits(directory).get(0));
    merged = DirectoryReader.open(directory);
  }

  /** Returns the seconds taken, less those of the commits, which wait for the disk. */
  private double build(Corpus corpus, Setup layout) throws IOException {
    IndexWriterConfig config =
        layout.config().setIndexDeletionPolicy(NoDeletionPolicy.INSTANCE).setCommitOnClose(false);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      long nanos = -System.nanoTime();
      for (String document : corpus.documents()) {
        writer.addDocument(layout.fields().apply(document));
      }
      writer.flush();
      writer.maybeMerge();
      nanos += System.nanoTime();
      writer.commit();
      nanos -= System.nanoTime();
      writer.forceMerge(1);
      nanos += System.nanoTime();
      // An index that had one segment already gets its second commit too.
      writer.setLiveCommitData(Map.of("merged", "").entrySet());
      writer.commit();
      return nanos / 1e9;
    }
  }

  /** Returns a searcher over the one merged segment, or over those from before. */
  public IndexSearcher searcher(boolean unmerged) {
    IndexSearcher searcher = new IndexSearcher(unmerged ? segmented : merged);
    searcher.setQueryCache(null);
    return searcher;
  }

  /** Returns the seconds that indexing and merging took, or NaN if the index was reused. */
  public double seconds() {
    return seconds;
  }

  /** Returns the size of the merged index, with its text. */
  public long bytes() throws IOException {
    long bytes = 0;
    for (String file : merged.getIndexCommit().getFileNames()) {
      bytes += directory.fileLength(file);
    }
    return bytes;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(segmented, merged, directory);
  }
}
