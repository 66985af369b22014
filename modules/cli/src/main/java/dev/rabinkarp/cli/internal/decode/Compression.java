package dev.rabinkarp.cli.internal.decode;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** How a file is compressed, which its first bytes tell whatever its name. */
public enum Compression {
  /** Not at all. */
  NONE,
  /** By gzip or bgzip. */
  GZIP,
  /** By zstd or pzstd. */
  ZSTD,
  /** By xz. */
  XZ,
  /** By bzip2. */
  BZIP2;

  static Compression of(Chunks head) {
    if (head.startsWith("\037\213")) {
      return GZIP;
    } else if (head.startsWith("(\265/\375") || startsWithSkippableFrame(head)) {
      return ZSTD;
    } else if (head.startsWith("\3757zXZ\0")) {
      return XZ;
    }
    // Text may start with BZh, so the mark of a block or of the end must follow.
    return head.startsWith("BZh")
            && (Bytes.startsWith(head.bytes, 4, head.length, "1AY&SY")
                || Bytes.startsWith(head.bytes, 4, head.length, "\027rE8P\220"))
        ? BZIP2
        : NONE;
  }

  private static boolean startsWithSkippableFrame(Chunks head) {
    return Bytes.startsWith(head.bytes, 1, head.length, "*M\030") && (head.bytes[0] & 0xF0) == 0x50;
  }

  /** Returns all streams of {@code packed}, one after the other. It may also be in a file. */
  InputStream unpack(InputStream packed, @Nullable Path file) throws IOException {
    return switch (this) {
      case NONE -> packed;
      case GZIP -> Gunzip.of(packed, Chunks.SIZE);
      case ZSTD -> Compressors.unpackZstd(packed);
      case XZ -> Unxz.of(packed, file);
      case BZIP2 -> Compressors.unpackBzip2(packed);
    };
  }

  /** Returns a stream that compresses into {@code out}, and closes it when it is closed. */
  public OutputStream compress(OutputStream out) throws IOException {
    return switch (this) {
      case NONE -> out;
      case GZIP -> new GZIPOutputStream(out, Chunks.SIZE);
      case ZSTD -> Compressors.packZstd(out);
      case XZ -> Compressors.packXz(out);
      case BZIP2 -> Compressors.packBzip2(out);
    };
  }
}
