package dev.rabinkarp.spark.internal.file;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** The compressors of the one-machine command, from libraries that come with Spark. */
enum Compressor {
  GZIP(".gz", CompressorStreamFactory.GZIP),
  ZSTD(".zst", CompressorStreamFactory.ZSTANDARD),
  XZ(".xz", CompressorStreamFactory.XZ),
  BZIP2(".bz2", CompressorStreamFactory.BZIP2),
  NONE("", "");

  private static final int BUFFER = 1 << 16;

  final String suffix;
  private final String algorithm;

  Compressor(String suffix, String algorithm) {
    this.algorithm = algorithm;
    this.suffix = suffix;
  }

  static Compressor of(String name) {
    return Arrays.stream(values()).filter(c -> name.endsWith(c.suffix)).findFirst().orElseThrow();
  }

  InputStream unpack(InputStream in) throws CompressorException {
    return this == NONE
        ? in
        : new CompressorStreamFactory(true)
            .createCompressorInputStream(algorithm, new BufferedInputStream(in, BUFFER));
  }

  OutputStream pack(OutputStream out) throws CompressorException {
    OutputStream buffered = new BufferedOutputStream(out, BUFFER);
    return this == NONE
        ? buffered
        : new BufferedOutputStream(
            new CompressorStreamFactory().createCompressorOutputStream(algorithm, buffered),
            BUFFER);
  }
}
