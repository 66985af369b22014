package dev.rabinkarp.search;

import static dev.rabinkarp.testing.Allocation.heldBytes;
import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;

/** What a query builds: once, when needed, and counted. Work is told by the checks that it runs. */
public class TestQueryResources extends LuceneTestCase {
  public void testLinesThatShareMostOfTheirText() throws IOException {
    List<String> patterns = LogLines.random(random(), 20_000, 10);
    List<String> lines = LogLines.random(random(), 2000, 10);
    Set<String> wanted = new HashSet<>(patterns);
    int hits = (int) lines.stream().filter(wanted::contains).count();
    int work = workIsTheSameInManySegments(patterns, lines, hits);
    // Comparing all patterns that share a window would take thousands.
    assertTrue(work + " checks", work < 1000);
  }

  public void testPeriodicPatterns() throws IOException {
    List<String> patterns = IntStream.range(500, 1000).mapToObj(i -> "a".repeat(i) + "b").toList();
    workIsTheSameInManySegments(patterns, Collections.nCopies(20, "a".repeat(1500)), 0);
  }

  private static int workIsTheSameInManySegments(
      List<String> patterns, List<String> texts, int hits) throws IOException {
    FingerprintScheme scheme =
        random().nextBoolean() ? FingerprintScheme.DEFAULT : FingerprintScheme.PACKED;
    int one = work(patterns, texts, 1, hits, scheme);
    int many = work(patterns, texts, 20, hits, scheme);
    assertTrue(one + " checks and " + many, one > 0 && many < 1.5 * one);
    return one;
  }

  private static int work(
      List<String> patterns, List<String> texts, int segments, int hits, FingerprintScheme scheme)
      throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(new RabinKarpCodec(FIELD))
            .setMergePolicy(NoMergePolicy.INSTANCE);
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (int i = 0; i < texts.size(); i++) {
        writer.addDocument(
            List.of(new RabinKarpField(FIELD, texts.get(i), Field.Store.NO, scheme)));
        if ((i + 1) % (texts.size() / segments) == 0) {
          writer.flush();
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        assertEquals(segments, reader.leaves().size());
        AtomicInteger checks = new AtomicInteger();
        RabinKarpQuery query =
            RabinKarpQuery.anyOf(FIELD, patterns)
                .withCancellation(searcher -> checks::incrementAndGet);
        IndexSearcher searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
        assertEquals(hits, searcher.count(query));
        return checks.get();
      }
    }
  }

  public void testClaimsWhatItHoldsAndStaysWithThat() throws IOException {
    List<String> lines = LogLines.random(random(), 2000, 10);
    List<String> digests =
        random().longs(2000).mapToObj(n -> Long.toHexString(n) + Long.toHexString(~n)).toList();
    String run = "a".repeat(5000);
    List<Supplier<RabinKarpQuery>> queries =
        List.of(
            () -> RabinKarpQuery.regexp(FIELD, ".*[0-9a-f]{12}0(x1)?.*"),
            () ->
                RabinKarpQuery.regexp(
                    FIELD, ".*(" + String.join("|", digests.subList(0, 20)) + ").*"),
            () -> RabinKarpQuery.anyOf(FIELD, List.of(run + "b", run + "ac")),
            () -> RabinKarpQuery.anyOf(FIELD, lines),
            () -> RabinKarpQuery.anyOf(FIELD, lines).ignoringCase(),
            () -> RabinKarpQuery.anyOf(FIELD, digests),
            () -> RabinKarpQuery.equalToAny(FIELD, digests),
            () -> RabinKarpQuery.wildcard(FIELD, "*a?".repeat(500)),
            () -> RabinKarpQuery.fuzzy(FIELD, run, 2),
            () -> RabinKarpQuery.range(FIELD, run, run + "b", true, true),
            () -> RabinKarpQuery.prefix(FIELD, run),
            () -> new RabinKarpQuery(FIELD, run).ignoringCase());
    String text = run.repeat(4) + "b 0123456789ab0x1 " + lines.get(0) + digests.get(0);
    try (SampleIndex index = SampleIndex.of(TextSource.BLOCK_DOC_VALUES, text)) {
      for (Supplier<RabinKarpQuery> creation : queries) {
        for (boolean askedEarly : new boolean[] {false, true}) {
          RabinKarpQuery query = creation.get().scored().withoutFingerprints();
          long early = askedEarly ? query.ramBytesUsed() : 0;
          index.search(query);
          long claimed = query.ramBytesUsed();
          long held = heldBytes(query);
          assertEquals(askedEarly ? early : claimed, claimed);
          assertTrue(
              query + " claims " + claimed + " and holds " + held,
              held < 2 * claimed && claimed < 2 * held);
        }
      }
    }
  }
}
