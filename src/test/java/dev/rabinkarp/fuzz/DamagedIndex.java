package dev.rabinkarp.fuzz;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;

/** A copy of a {@link SmallIndex}, whose files can be changed. */
final class DamagedIndex {
  final SmallIndex intact;
  private final Map<String, byte[]> files;

  DamagedIndex(SmallIndex intact) {
    this.intact = intact;
    files = new HashMap<>(intact.files);
  }

  /** Returns the length of the file whose name ends so. */
  int length(String ending) {
    return files.get(name(ending)).length;
  }

  void set(String ending, int position, byte value) {
    copy(ending, length(ending))[position] = value;
  }

  void resize(String ending, int length) {
    copy(ending, length);
  }

  /** Gives a file the footer that its bytes call for, so that no checksum shows the damage. */
  void seal(String ending) {
    int length = length(ending);
    if (length >= CodecUtil.footerLength()) {
      byte[] bytes = copy(ending, length);
      ByteBuffer file = ByteBuffer.wrap(bytes).position(length - CodecUtil.footerLength());
      file.putInt(CodecUtil.FOOTER_MAGIC).putInt(0);
      CRC32 checksum = new CRC32();
      checksum.update(bytes, 0, file.position());
      file.putLong(checksum.getValue());
    }
  }

  /** Replaces a file by a copy that may be changed. */
  private byte[] copy(String ending, int length) {
    return files.compute(name(ending), (name, bytes) -> Arrays.copyOf(bytes, length));
  }

  private String name(String ending) {
    return files.keySet().stream().filter(name -> name.endsWith(ending)).findAny().orElseThrow();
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
