package dev.rabinkarp.bench;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexCommit;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.NoDeletionPolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;

/**
 * A corpus indexed by one thread into ten segments, which are then merged into one. Both states can
 * be searched, with the query cache off.
 */
public final class BenchIndex implements Closeable {
  private static final int SEGMENTS = 10;
  private static final Set<String> TEXT_FILES = Set.of("dvd", "dvm", "rkd", "rkm", "fdt", "fdx");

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
    LogDocMergePolicy onlyWhenForced = new LogDocMergePolicy();
    onlyWhenForced.setMergeFactor(1000);
    onlyWhenForced.setNoCFSRatio(0);
    IndexWriterConfig config =
        new IndexWriterConfig(layout.analyzer())
            .setCodec(layout.codec())
            .setRAMBufferSizeMB(1024)
            .setUseCompoundFile(false)
            .setMergePolicy(onlyWhenForced)
            .setMergeScheduler(new SerialMergeScheduler())
            .setIndexDeletionPolicy(NoDeletionPolicy.INSTANCE)
            .setCommitOnClose(false);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      int count = corpus.documents().size();
      long nanos = -System.nanoTime();
      for (int segment = 0; segment < SEGMENTS; segment++) {
        for (int i = count * segment / SEGMENTS; i < count * (segment + 1) / SEGMENTS; i++) {
          writer.addDocument(layout.fields().apply(corpus.documents().get(i)));
        }
        writer.flush();
      }
      nanos += System.nanoTime();
      writer.commit();
      nanos -= System.nanoTime();
      writer.forceMerge(1);
      nanos += System.nanoTime();
      writer.commit();
      return nanos / 1e9;
    }
  }

  /** Returns a searcher over the one merged segment, or over the ten. */
  public IndexSearcher searcher(boolean tenSegments) {
    IndexSearcher searcher = new IndexSearcher(tenSegments ? segmented : merged);
    searcher.setQueryCache(null);
    return searcher;
  }

  /** Returns the seconds that indexing and merging took, or NaN if the index was reused. */
  public double seconds() {
    return seconds;
  }

  /** Returns the size of the merged index's text, or of all the rest. */
  public long bytes(boolean text) throws IOException {
    IndexCommit commit = merged.getIndexCommit();
    long bytes = 0;
    for (String file : commit.getFileNames()) {
      String extension = IndexFileNames.getExtension(file);
      if ((extension != null && TEXT_FILES.contains(extension)) == text) {
        bytes += directory.fileLength(file);
      }
    }
    return bytes;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(segmented, merged, directory);
  }
}
