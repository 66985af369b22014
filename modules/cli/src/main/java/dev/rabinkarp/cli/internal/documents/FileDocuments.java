package dev.rabinkarp.cli.internal.documents;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.store.DocumentName;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;

/** The documents of files, which are read once, whatever is then asked about them. */
public final class FileDocuments extends NamedDocuments {
  private final int argument;
  private final List<ReadFile> files;
  private final Closeable spools;

  /** The number of each file's first document, and of all documents. */
  private final int[] firstDocs;

  FileDocuments(int argument, List<ReadFile> files, Closeable spools) {
    super(argument);
    this.argument = argument;
    this.files = files;
    this.spools = spools;
    this.firstDocs = new int[files.size() + 1];
    for (int i = 0; i < files.size(); i++) {
      firstDocs[i + 1] = firstDocs[i] + files.get(i).size();
      if (firstDocs[i + 1] < 0) {
        throw new CliException(
            "the files have more than " + Integer.MAX_VALUE + " documents; give fewer");
      }
    }
  }

  /** Returns the files in order, those that were skipped too. */
  public List<ReadFile> files() {
    return files;
  }

  /** Returns the number of a file's first document. */
  public int firstDoc(int file) {
    return firstDocs[file];
  }

  @Override
  public FileDocuments inCorpusOrder() {
    if (files.stream().allMatch(read -> read.file().operand() == 0)) {
      return this;
    }
    Map<ReadFile, String> paths = new HashMap<>();
    files.forEach(read -> paths.put(read, absolute(read.file().name())));
    return new FileDocuments(
        argument, files.stream().sorted(Comparator.comparing(paths::get)).toList(), spools);
  }

  private static String absolute(String name) {
    // A name that is not text in this locale is no path.
    return Path.of(name.replace('\uFFFD', '?')).toAbsolutePath().normalize().toString();
  }

  @Override
  public int size() {
    return firstDocs[files.size()];
  }

  @Override
  public boolean hasPlain(Format format) {
    return files.stream()
        .anyMatch(
            read ->
                !read.stored.format().hasFields() && Format.bySuffix(read.stored.name()) == format);
  }

  @Override
  DocumentName name(int doc) throws IOException {
    return source(doc).name(files.get(fileOf(doc)).stored);
  }

  @Override
  Spool.Cursor source(int doc) throws IOException {
    int file = fileOf(doc);
    return files.get(file).move(files.get(file).cursor(), doc - firstDocs[file]);
  }

  @Override
  void read(int from, int to, Sink sink) throws IOException {
    BytesRef bytes = new BytesRef();
    for (int doc = from; doc < to; ) {
      int file = fileOf(doc);
      Spool.Cursor cursor = files.get(file).cursor();
      for (; doc < Math.min(to, firstDocs[file + 1]); doc++) {
        files.get(file).move(cursor, doc - firstDocs[file]).read(0, cursor.length(), bytes);
        sink.addUtf8(bytes);
      }
    }
  }

  private int fileOf(int doc) {
    int low = 0;
    for (int high = files.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (firstDocs[middle] <= doc) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  @Override
  public void close() throws IOException {
    spools.close();
  }
}
