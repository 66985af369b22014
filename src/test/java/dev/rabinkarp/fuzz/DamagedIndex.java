package dev.rabinkarp.fuzz;

import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;

/** A copy of a small index in our format, whose files can be changed. */
final class DamagedIndex {
  /** The value of each document, by field: all have {@code dense}, and some {@code sparse}. */
  static final Map<String, Map<Integer, String>> VALUES =
      Map.of(
          "dense",
          Map.of(
              0, "a needle", 1, "", 2, "Größe 大雨", 3, "x", 4, "NEEDLE 😀", 5, "y", 6, "é", 7, ""),
          "sparse",
          Map.of(1, "needle", 2, "", 3, "K😀", 7, "the last needle"));

  private static final Map<String, byte[]> INTACT = write();

  private final Map<String, byte[]> files = new HashMap<>(INTACT);

  private static Map<String, byte[]> write() {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(new RabinKarpCodec("dense", "sparse"))
            .setUseCompoundFile(false);
    try (Directory directory = new ByteBuffersDirectory()) {
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        for (int doc = 0; doc < VALUES.get("dense").size(); doc++) {
          List<Field> fields = new ArrayList<>();
          for (String field : new TreeMap<>(VALUES).keySet()) {
            if (VALUES.get(field).containsKey(doc)) {
              fields.add(new RabinKarpField(field, VALUES.get(field).get(doc), Field.Store.NO));
            }
          }
          writer.addDocument(fields);
        }
      }
      Map<String, byte[]> files = new HashMap<>();
      for (String name : directory.listAll()) {
        try (IndexInput in = directory.openInput(name, IOContext.READONCE)) {
          byte[] bytes = new byte[(int) in.length()];
          in.readBytes(bytes, 0, bytes.length);
          files.put(name, bytes);
        }
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the length of the file with this extension. */
  int length(String extension) {
    return files.get(name(extension)).length;
  }

  void set(String extension, int position, byte value) {
    copy(extension, length(extension))[position] = value;
  }

  void resize(String extension, int length) {
    copy(extension, length);
  }

  /** Gives a file the footer that its bytes call for, so that no checksum shows the damage. */
  void seal(String extension) {
    int length = length(extension);
    if (length >= CodecUtil.footerLength()) {
      byte[] bytes = copy(extension, length);
      ByteBuffer file = ByteBuffer.wrap(bytes).position(length - CodecUtil.footerLength());
      file.putInt(CodecUtil.FOOTER_MAGIC).putInt(0);
      CRC32 checksum = new CRC32();
      checksum.update(bytes, 0, file.position());
      file.putLong(checksum.getValue());
    }
  }

  /** Replaces a file by a copy that may be changed. */
  private byte[] copy(String extension, int length) {
    return files.compute(name(extension), (name, bytes) -> Arrays.copyOf(bytes, length));
  }

  private String name(String extension) {
    return files.keySet().stream().filter(name -> name.endsWith(extension)).findAny().orElseThrow();
  }

  Directory directory() throws IOException {
    Directory directory = new ByteBuffersDirectory();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      try (IndexOutput out = directory.createOutput(file.getKey(), IOContext.DEFAULT)) {
        out.writeBytes(file.getValue(), file.getValue().length);
      }
    }
    return directory;
  }
}
