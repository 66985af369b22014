package dev.rabinkarp.cli.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The text of a .docx or .odt file: a line for each paragraph, and then notes and page margins. */
final class OfficeText implements Closeable {
  /** The most bytes of XML that a document may unpack to. */
  static final long MAX_UNPACKED = 256 << 20;

  private static final List<String> WORD_PARTS =
      List.of("document", "footnotes", "endnotes", "comments", "header", "footer");
  private static final String OPEN_DOCUMENT = "application/vnd.oasis.opendocument.";

  private final ZipFile zip;
  private final long limit;
  private long unpacked;

  private OfficeText(ZipFile zip, long limit) {
    this.zip = zip;
    this.limit = limit;
  }

  /** Returns null for a damaged archive, unless its {@code head} shows that it was a document. */
  static @Nullable OfficeText open(Path file, Chunks head, long limit) throws IOException {
    try {
      return new OfficeText(new ZipFile(file.toFile(), ISO_8859_1), limit);
    } catch (ZipException e) {
      String start = new String(head.bytes, 0, head.length, ISO_8859_1);
      if (start.contains("word/") || start.contains(OPEN_DOCUMENT + "text")) {
        throw new IOException("the document is cut short or damaged", e);
      }
      return null;
    }
  }

  /** Returns what the archive is, or null if it is a document whose text can be read. */
  @Nullable FileKind otherKind() throws IOException {
    String type = "";
    ZipEntry entry = zip.getEntry("mimetype");
    if (entry != null) {
      try (InputStream in = zip.getInputStream(entry)) {
        type = new String(in.readNBytes(100), ISO_8859_1);
      }
    }
    if (type.startsWith(OPEN_DOCUMENT + "text") || !wordParts("document").isEmpty()) {
      return null;
    } else if (type.startsWith(OPEN_DOCUMENT + "spreadsheet") || has("xl/workbook.xml")) {
      return FileKind.SPREADSHEET;
    }
    return type.startsWith(OPEN_DOCUMENT + "presentation") || has("ppt/presentation.xml")
        ? FileKind.PRESENTATION
        : FileKind.ZIP;
  }

  private boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  private List<String> wordParts(String kind) {
    Pattern name = Pattern.compile("word/" + kind + "\\d*\\.xml");
    return zip.stream().map(ZipEntry::getName).filter(name.asMatchPredicate()).sorted().toList();
  }

  String read() throws IOException {
    boolean word = !wordParts("document").isEmpty();
    if (!word && !has("content.xml")) {
      throw new IOException("the document has no content.xml; if it has a password, remove that");
    }
    List<String> parts =
        word
            ? WORD_PARTS.stream().flatMap(kind -> wordParts(kind).stream()).toList()
            : Stream.of("content.xml", "styles.xml").filter(this::has).toList();
    Paragraphs paragraphs = new Paragraphs(word, limit);
    for (String part : parts) {
      ZipEntry entry = zip.getEntry(part);
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        byte[] xml = in.readNBytes((int) (limit - unpacked + 1));
        unpacked += xml.length;
        if (unpacked > limit) {
          throw tooLarge(limit);
        } else if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new IOException(part + " is damaged: its checksum is wrong");
        }
        paragraphs.read(part, xml);
      }
    }
    return paragraphs.text();
  }

  static IOException tooLarge(long limit) {
    return new IOException(
        "the document unpacks to more than "
            + limit
            + " bytes; save it as plain text"
            + (limit < MAX_UNPACKED ? ", or raise -Xmx in JAVA_OPTS" : ""));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
