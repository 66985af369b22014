package dev.rabinkarp.fuzz;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/** The files of one segment in one of our formats. */
final class SmallIndex {
  static final SmallIndex TERMS =
      new SmallIndex(".rkm", ".rkd", "x", FingerprintScheme.DEFAULT, FingerprintScheme.DEFAULT);

  /** Has plain and coded packs, every form of list, and a value that spans packs. */
  static final SmallIndex PACKS =
      new SmallIndex(
          "text.dvm",
          "text.dvd",
          words(),
          FingerprintScheme.PACKED.withBlockSize(16).withPackSize(1500).withHashBits(7),
          FingerprintScheme.FAST.withBlockSize(8).withPackSize(64).withHashBits(2));

  /** How the names of our two files end. */
  final String meta;

  final String data;

  /** The value of each document, by field: all have {@code dense}, and some {@code sparse}. */
  final Map<String, Map<Integer, String>> values;

  final Map<String, byte[]> files = new HashMap<>();

  private SmallIndex(
      String meta, String data, String text, FingerprintScheme dense, FingerprintScheme sparse) {
    this.meta = meta;
    this.data = data;
    values =
        Map.of(
            "dense",
            Map.of(
                0,
                "a needle",
                1,
                "",
                2,
                "Größe 大雨",
                3,
                text,
                4,
                "NEEDLE 😀",
                5,
                "y",
                6,
                "é",
                7,
                ""),
            "sparse",
            Map.of(1, "needle", 2, "", 3, "K😀", 7, "the last needle"));
    try (Directory directory = new ByteBuffersDirectory()) {
      write(directory, dense, sparse);
      for (String name : directory.listAll()) {
        try (IndexInput in = directory.openInput(name, IOContext.READONCE)) {
          files.put(name, new byte[(int) in.length()]);
          in.readBytes(files.get(name), 0, (int) in.length());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String words() {
    List<String> words = List.of("hay ", "hay ", "hay ", "hay ", "stack ", "Größe ", "needle ");
    return new Random(0)
        .ints(320, 0, words.size())
        .mapToObj(words::get)
        .collect(Collectors.joining());
  }

  private void write(Directory directory, FingerprintScheme dense, FingerprintScheme sparse)
      throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(new RabinKarpCodec("dense", "sparse"))
            .setUseCompoundFile(false);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int doc = 0; doc < values.get("dense").size(); doc++) {
        List<Field> fields = new ArrayList<>();
        fields.add(
            new RabinKarpField("dense", values.get("dense").get(doc), Field.Store.NO, dense));
        String some = values.get("sparse").get(doc);
        if (some != null) {
          fields.add(new RabinKarpField("sparse", some, Field.Store.NO, sparse));
        }
        writer.addDocument(fields);
      }
    }
  }
}
