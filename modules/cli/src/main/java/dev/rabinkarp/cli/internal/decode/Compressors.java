package dev.rabinkarp.cli.internal.decode;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import com.github.luben.zstd.util.Native;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** The calls to compression libraries, apart so that a run which needs none loads none. */
final class Compressors {
  /** Large data sets are published with {@code zstd --long=31}. The window is not on the heap. */
  private static final int ZSTD_WINDOW_BITS = 31;

  /** Needs 32 MB of heap, where the default needs 94. */
  private static final int XZ_PRESET = 3;

  private Compressors() {}

  static InputStream unpackZstd(InputStream packed) throws IOException {
    loadZstd();
    return new ZstdInputStreamNoFinalizer(packed).setLongMax(ZSTD_WINDOW_BITS);
  }

  static OutputStream packZstd(OutputStream out) throws IOException {
    loadZstd();
    return new ZstdOutputStreamNoFinalizer(out).setChecksum(true);
  }

  private static void loadZstd() throws IOException {
    try {
      Native.load();
    } catch (LinkageError e) {
      throw new IOException(
          "zstd's library cannot be loaded here; set TMPDIR to a folder from which programs may"
              + " run, or unpack the file with zstd -d",
          e);
    }
  }

  static OutputStream packXz(OutputStream out) throws IOException {
    return new XZOutputStream(out, new LZMA2Options(XZ_PRESET));
  }

  static InputStream unpackBzip2(InputStream packed) throws IOException {
    return new FilterInputStream(new BZip2CompressorInputStream(packed, true)) {
      private @Nullable IOException failure;

      /** The library's own method would drop the bytes that it has when it meets an error. */
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = 0;
        try {
          for (int b; failure == null && count < length && (b = in.read()) >= 0; ) {
            bytes[offset + count++] = (byte) b;
          }
        } catch (IOException e) {
          failure = e;
        }
        if (count == 0 && failure != null) {
          throw failure;
        }
        return count == 0 && length > 0 ? -1 : count;
      }
    };
  }

  static OutputStream packBzip2(OutputStream out) throws IOException {
    return new BZip2CompressorOutputStream(out);
  }
}
