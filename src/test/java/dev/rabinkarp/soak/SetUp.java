package dev.rabinkarp.soak;

import static org.apache.lucene.tests.util.LuceneTestCase.newIndexWriterConfig;
import static org.apache.lucene.tests.util.LuceneTestCase.random;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.index.internal.keyword.KeywordCodec;
import dev.rabinkarp.index.internal.keyword.KeywordView;
import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.TextSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.SoftDeletesRetentionMergePolicy;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.tests.util.TestUtil;

/** How a history indexes its field. The kind and the sort stay; scheme and codec change. */
final class SetUp {
  static final String FIELD = "body";
  static final String ID = "id";
  static final String GROUP = "group";
  static final String SOFT_DELETES = "gone";

  /** A document is in the groups of all the numbers up to this that divide its id. */
  static final int GROUPS = 12;

  private static final String ORDER = "order";

  enum Kind {
    FIELD,
    KEYWORD_VIEW,
    TOKEN_FILTER
  }

  final Kind kind =
      RandomPicks.randomFrom(
          random(),
          List.of(Kind.FIELD, Kind.FIELD, Kind.FIELD, Kind.KEYWORD_VIEW, Kind.TOKEN_FILTER));

  private final boolean sorted = random().nextInt(4) == 0;

  /** Whether the schemes are the ones that users get, on enough text to fill their lists. */
  private final boolean fullSize;

  private FingerprintScheme scheme;

  SetUp(boolean fullSize) {
    this.fullSize = fullSize;
    changeScheme();
  }

  void changeScheme() {
    boolean packs = kind != Kind.TOKEN_FILTER && random().nextInt(5) > 0;
    String name =
        packs
            ? random().nextBoolean() ? "packed" : "fast"
            : random().nextInt(4) == 0 ? "compact" : "terms";
    scheme = FingerprintScheme.fromOptions(new HashMap<>(Map.of("scheme", name)));
    if (!fullSize) {
      scheme = packs ? shrink(scheme, random()) : RandomText.scheme(random());
    } else if (packs && random().nextBoolean()) {
      scheme = scheme.withPackSize(TestUtil.nextInt(random(), 40_000, 400_000));
    }
  }

  /** Small blocks and packs put boundaries everywhere, and few hash bits force collisions. */
  private static FingerprintScheme shrink(FingerprintScheme base, Random random) {
    int blockSize = 8 << random.nextInt(5);
    List<String> tiers =
        List.of("3:1,8:9", "3:1,8:9", "3:1,8:9", "2:2,3:1,5:3,12:7", "1:1,4:3", "8:25");
    return base.withBlockSize(blockSize)
        .withPackSize(TestUtil.nextInt(random, 64, blockSize << (3 + random.nextInt(9))))
        .withTiers(RandomPicks.randomFrom(random, tiers))
        .withHashBits(random.nextBoolean() ? 16 : 1 + random.nextInt(6))
        .withSeed(random.nextLong());
  }

  /** Merges run on the caller's thread, so that a seed repeats its history. */
  IndexWriterConfig config() {
    IndexWriterConfig config =
        newIndexWriterConfig()
            .setCodec(codec())
            .setMergeScheduler(new SerialMergeScheduler())
            .setSoftDeletesField(SOFT_DELETES)
            .setCommitOnClose(false);
    if (fullSize || random().nextBoolean()) {
      config.setMaxBufferedDocs(fullSize ? 5000 : 200).setRAMBufferSizeMB(16);
    }
    if (random().nextInt(4) == 0) {
      config.setMergePolicy(
          new SoftDeletesRetentionMergePolicy(
              SOFT_DELETES, () -> new FieldExistsQuery(ID), config.getMergePolicy()));
    }
    return sorted
        ? config.setIndexSort(new Sort(new SortField(ORDER, SortField.Type.LONG)))
        : config;
  }

  private Codec codec() {
    Codec stock = TestUtil.getDefaultCodec();
    if (kind == Kind.TOKEN_FILTER || random().nextInt(8) == 0) {
      return stock;
    }
    return kind == Kind.FIELD ? new RabinKarpCodec(stock, FIELD) : new KeywordCodec(stock);
  }

  Document document(int id, List<String> values) {
    Document document = new Document();
    document.add(new StringField(ID, Integer.toString(id), Store.NO));
    document.add(new NumericDocValuesField(ID, id));
    document.add(new NumericDocValuesField(ORDER, random().nextInt(100)));
    for (int group = 1; group <= GROUPS; group++) {
      if (id % group == 0) {
        document.add(new StringField(GROUP, Integer.toString(group), Store.NO));
      }
    }
    if (values.isEmpty()) {
      return document;
    }
    switch (kind) {
      case FIELD -> document.add(new RabinKarpField(FIELD, values, Store.NO, scheme));
      case TOKEN_FILTER -> TextSource.STORED_FIELD.add(document, FIELD, values, scheme);
      case KEYWORD_VIEW -> {
        document.add(new RabinKarpField(KeywordView.textField(FIELD), values, Store.NO, scheme));
        KeywordView.fields(FIELD, values, DocValuesType.SORTED_SET, false).forEach(document::add);
      }
    }
    return document;
  }
}
