package dev.rabinkarp.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.Transition;

/** An index of the values on which a pattern is tried, one a document. */
final class PatternCase implements Closeable {
  static final String FIELD = "f";

  private static final Codec CODEC = new RabinKarpCodec(FIELD);
  private static final FingerprintScheme SMALL_BLOCKS = FingerprintScheme.DEFAULT.withBlockSize(8);
  private static final int WALKS = 4;
  private static final int MAX_WALK = 60;

  private final List<String> values;
  private final Directory directory = new ByteBuffersDirectory();
  private final DirectoryReader reader;

  /** Returns the first line of an input. */
  static String pattern(byte[] input) {
    return new String(input, UTF_8).lines().findFirst().orElse("");
  }

  /** Indexes the other lines of the input, and walks through the automaton, which often match. */
  PatternCase(byte[] input, Automaton automaton) throws IOException {
    values = new ArrayList<>(new String(input, UTF_8).lines().skip(1).toList());
    Automaton live = Operations.removeDeadStates(automaton);
    Random random = new Random(Arrays.hashCode(input));
    for (int i = 0; i < WALKS; i++) {
      values.add(walk(live, random));
    }
    IndexWriterConfig config =
        new IndexWriterConfig().setCodec(CODEC).setUseCompoundFile(false).setCommitOnClose(false);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (String value : values) {
        writer.addDocument(List.of(new RabinKarpField(FIELD, value, Store.NO, SMALL_BLOCKS)));
      }
      reader = DirectoryReader.open(writer);
    }
  }

  private static String walk(Automaton automaton, Random random) {
    StringBuilder text = new StringBuilder();
    Transition step = new Transition();
    int state = 0;
    while (automaton.getNumStates() > 0
        && automaton.getNumTransitions(state) > 0
        && text.length() < MAX_WALK
        && !(automaton.isAccept(state) && random.nextInt(3) == 0)) {
      automaton.getTransition(state, random.nextInt(automaton.getNumTransitions(state)), step);
      text.appendCodePoint(random.nextBoolean() ? step.min : step.max);
      state = step.dest;
    }
    // No index holds an unpaired surrogate.
    return new String(text.toString().getBytes(UTF_8), UTF_8);
  }

  /**
   * Asserts that the query finds just the values that {@code expected} accepts, however it runs.
   */
  void check(RabinKarpQuery query, Predicate<String> expected) throws IOException {
    List<Integer> docs =
        IntStream.range(0, values.size())
            .filter(i -> expected.test(values.get(i)))
            .boxed()
            .toList();
    for (RabinKarpQuery variant : List.of(query, query.scored(), query.withoutFingerprints())) {
      assertEquals(variant + " in " + values, docs, search(variant));
    }
  }

  /** Asserts that the fingerprints lose nothing that a scan finds. */
  void checkAgainstScan(RabinKarpQuery query) throws IOException {
    assertEquals(query + " in " + values, search(query.withoutFingerprints()), search(query));
  }

  private List<Integer> search(RabinKarpQuery query) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    return Arrays.stream(searcher.search(query, values.size()).scoreDocs)
        .map(hit -> hit.doc)
        .sorted()
        .toList();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, directory);
  }
}
