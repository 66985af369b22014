package dev.rabinkarp.testing;

import com.carrotsearch.randomizedtesting.annotations.ParametersFactory;
import java.util.Arrays;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Runs each test once for every {@link TextSource}, which the constructor is given. */
public abstract class EverySourceTestCase extends LuceneTestCase {
  protected final TextSource source;

  protected EverySourceTestCase(TextSource source) {
    this.source = source;
  }

  @ParametersFactory
  public static Iterable<Object[]> sources() {
    return Arrays.stream(TextSource.values()).map(source -> new Object[] {source}).toList();
  }
}
