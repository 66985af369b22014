package dev.rabinkarp.bench.family;

import dev.rabinkarp.bench.BenchIndex;
import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.bench.Setup;
import dev.rabinkarp.index.FingerprintScheme;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;

/** One corpus, indexed under each of the main schemes. */
record Schemes(BenchIndex terms, BenchIndex packed, BenchIndex fast) implements Closeable {
  static Schemes open(Corpus corpus, Path work, boolean reuse) throws IOException {
    return new Schemes(
        new BenchIndex(corpus, Setup.ours("terms", FingerprintScheme.DEFAULT), work, reuse),
        new BenchIndex(corpus, Setup.ours("packed", FingerprintScheme.PACKED), work, reuse),
        new BenchIndex(corpus, Setup.ours("fast", FingerprintScheme.FAST), work, reuse));
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(terms, packed, fast);
  }
}
