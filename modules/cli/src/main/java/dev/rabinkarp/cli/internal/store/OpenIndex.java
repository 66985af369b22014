package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.SkipList;
import dev.rabinkarp.cli.internal.decode.TextChunks;
import dev.rabinkarp.index.internal.SourceTexts;
import dev.rabinkarp.index.internal.source.SourceText;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** An open index of the command line. One thread may ask about its documents, in any order. */
public final class OpenIndex implements Closeable {
  /** The field that holds the text. Not every Lucene document has it. */
  public static final String FIELD = Schema.TEXT;

  private final DirectoryReader reader;
  private final Path folder;
  private final Map<String, String> commitData;
  private final @Nullable SegmentNames[] names;
  private final @Nullable SourceText[] texts;
  private final int[] lastRead;

  private OpenIndex(DirectoryReader reader, Path folder, Map<String, String> commitData) {
    this.reader = reader;
    this.folder = folder;
    this.commitData = commitData;
    this.texts = new SourceText[reader.leaves().size()];
    this.lastRead = new int[texts.length];
    this.names = new SegmentNames[reader.leaves().size()];
  }

  /** Opens the last commit of the index in a folder. */
  public static OpenIndex open(Path folder) throws IOException {
    Directory directory = IndexFolder.open(folder);
    DirectoryReader reader = null;
    try {
      reader = IndexFolder.read(directory, folder);
      Map<String, String> data = reader.getIndexCommit().getUserData();
      IndexFolder.checkVersion(data, folder);
      return new OpenIndex(reader, folder, data);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(reader, directory);
      throw e;
    }
  }

  /** Returns the Lucene index. The order of its documents differs from run to run. */
  public IndexReader reader() {
    return reader;
  }

  /** Returns a searcher without a query cache. */
  public IndexSearcher searcher() {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    return searcher;
  }

  /** Returns the number of documents that have text. */
  public int documents() throws IOException {
    return searcher().count(new FieldExistsQuery(FIELD));
  }

  /** Returns whether grep would print file names for the PATHs that were indexed. */
  public boolean showsNames() {
    return Boolean.parseBoolean(commitData.get(Schema.SHOW_NAMES_KEY));
  }

  /** Returns the same index for another thread to ask. Only this one is to be closed. */
  public OpenIndex forAnotherThread() {
    return new OpenIndex(reader, folder, commitData);
  }

  /** Returns where the index is. */
  public Path folder() {
    return folder;
  }

  Map<String, String> commitData() {
    return commitData;
  }

  /** Adds what was left out when the files were indexed. */
  public void addSkippedTo(SkipList list) {
    new StoredSkips(commitData).addTo(list);
  }

  /** Returns in a few words what has become of a file, or null if it is as it was indexed. */
  public @Nullable String changeOf(StoredFile file) throws IOException {
    Path path = StoredFile.path(file.key());
    if (path == null) {
      return null;
    }
    long now;
    try {
      now = Stamps.changed(path);
    } catch (IOException e) {
      return Files.notExists(path) && file.changed() != 0 ? "has been removed" : null;
    }
    if (file.changed() != 0) {
      return now == file.changed() ? null : "has changed";
    }
    // Version 1 kept no times, but a change after its last commit is one for certain.
    File commit = folder.resolve(reader.getIndexCommit().getSegmentsFileName()).toFile();
    long committed = commit.lastModified();
    return committed > 0 && now / 1_000_000 > committed && Files.isRegularFile(path)
        ? "has changed"
        : null;
  }

  /** Returns the length of all text in UTF-8. */
  long textBytes() throws IOException {
    long bytes = 0;
    for (Hits all = new Hits(this, new FieldExistsQuery(FIELD)); all.next(); ) {
      bytes += sharedSource(all.doc()).length();
    }
    return bytes;
  }

  long diskBytes() throws IOException {
    long bytes = 0;
    for (String name : reader.getIndexCommit().getFileNames()) {
      bytes += reader.directory().fileLength(name);
    }
    return bytes;
  }

  /** Returns all files, those without documents too, in the order of the output. */
  public List<StoredFile> files() throws IOException {
    List<StoredFile> files = new ArrayList<>();
    SegmentNames.forEachFile(reader, (file, stamp) -> files.add(file));
    Collections.sort(files);
    return files;
  }

  /** Returns where a document comes from. */
  public DocumentName name(int doc) throws IOException {
    LeafReaderContext leaf = leaf(doc);
    SegmentNames segment = names[leaf.ord];
    if (segment == null || segment.hasPassed(doc - leaf.docBase)) {
      segment = new SegmentNames(leaf.reader());
      names[leaf.ord] = segment;
    }
    return segment.name(doc - leaf.docBase);
  }

  /** Returns the whole text of a document. */
  public String text(int doc) throws IOException {
    SourceText source = sharedSource(doc);
    return source.read(0, source.length()).utf8ToString();
  }

  /** Returns the text of a document, which can be read until another is asked for. */
  public TextChunks chunks(int doc) throws IOException {
    return new StoredText(sharedSource(doc));
  }

  /** Returns the segment that holds a document. */
  public LeafReaderContext leaf(int doc) {
    return reader.leaves().get(ReaderUtil.subIndex(doc, reader.leaves()));
  }

  private SourceText sharedSource(int doc) throws IOException {
    LeafReaderContext leaf = leaf(doc);
    SourceText source = texts[leaf.ord];
    if (source == null || lastRead[leaf.ord] > doc || !source.advanceExact(doc - leaf.docBase)) {
      source = source(doc);
      texts[leaf.ord] = source;
    }
    lastRead[leaf.ord] = doc;
    return source;
  }

  private SourceText source(int doc) throws IOException {
    LeafReaderContext leaf = leaf(doc);
    SourceText source = SourceTexts.openWithoutTerms(leaf.reader(), FIELD);
    if (!source.advanceExact(doc - leaf.docBase)) {
      throw new IllegalStateException("document " + doc + " has no text");
    }
    return source;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, reader.directory());
  }
}
