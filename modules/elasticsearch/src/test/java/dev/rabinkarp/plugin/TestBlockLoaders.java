package dev.rabinkarp.plugin;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.FieldValues;
import dev.rabinkarp.plugin.mapping.IndexFormat;
import dev.rabinkarp.plugin.mapping.MappingParameter;
import dev.rabinkarp.plugin.shard.ShardCodec;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOFunction;
import org.elasticsearch.common.breaker.NoopCircuitBreaker;
import org.elasticsearch.index.mapper.BlockLoader;
import org.junit.Test;

/**
 * Reads columns as ES|QL does, whose module cannot be assembled for version 9. Its interfaces
 * differ between the major versions, so they are implemented by proxies and called by name.
 */
public class TestBlockLoaders {
  private static final String FIELD = "f";

  /** With several values, with one at most, and without the field. */
  private static final List<List<List<String>>> SEGMENTS =
      List.of(
          List.of(
              List.of("b", "😀", "a", "b", "～"),
              List.of(),
              List.of(""),
              List.of("x".repeat(40_000), "c")),
          List.of(List.of("z"), List.of(), List.of("y".repeat(40_000)), List.of("z")),
          List.of(List.of(), List.of(), List.of(), List.of()));

  @Test
  public void ordinals() throws Exception {
    check(IndexFormat.KEYWORDS, Map.of(), true);
    check(IndexFormat.KEYWORDS, Map.of("index", false), true);
  }

  @Test
  public void text() throws Exception {
    check(IndexFormat.KEYWORDS, Map.of("doc_values", false), false);
    check(IndexFormat.FINGERPRINTS, Map.of(), false);
    check(IndexFormat.FINGERPRINTS, Map.of("index", false), false);
  }

  private static void check(int version, Map<String, Object> mapping, boolean ordinals)
      throws Exception {
    IndexFormat format = IndexFormat.of(new Object(), version);
    Map<String, Object> parameters = new HashMap<>();
    MappingParameter.all(Integer.MAX_VALUE)
        .forEach(each -> parameters.put(each.name(), each.otherwise()));
    parameters.putAll(mapping);
    FieldOptions options = new FieldOptions(FIELD, parameters, format, false, name -> null);
    IndexWriterConfig config = new IndexWriterConfig().setMergePolicy(NoMergePolicy.INSTANCE);
    if (format.hasKeywords()) {
      config.setCodec(ShardCodec.of(Codec.getDefault(), null, format));
    }
    BlockLoader loader = new RabinKarpFieldType(options, Map.of()).blockLoader(null);
    assertEquals(ordinals, loader.supportsOrdinals());
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (List<List<String>> segment : SEGMENTS) {
        for (List<String> values : segment) {
          List<IndexableField> document = new ArrayList<>();
          Map<Object, IndexableField> byKey = new HashMap<>();
          for (String value : values) {
            FieldValues.add(options, value, format.hasKeywords(), document, byKey::get, byKey::put);
          }
          document.addAll(byKey.values());
          writer.addDocument(document);
        }
        writer.flush();
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        assertEquals(SEGMENTS.size(), reader.leaves().size());
        for (LeafReaderContext leaf : reader.leaves()) {
          // A join or a sort may ask for a document twice, and a page may hold just one.
          for (int[] docs : new int[][] {{0, 1, 2, 3}, {3, 0, 0, 2, 2}, {0, 3}}) {
            List<List<BytesRef>> expected =
                IntStream.of(docs)
                    .skip(1)
                    .mapToObj(
                        doc ->
                            SEGMENTS.get(leaf.ord).get(doc).stream()
                                .map(BytesRef::new)
                                .sorted()
                                .distinct()
                                .toList())
                    .toList();
            assertEquals(expected, read(loader, leaf, docs, leaf.ord < 2));
          }
        }
      }
    }
  }

  /** The values of all documents but the first, which the offset skips. */
  @SuppressWarnings("unchecked")
  private static List<List<BytesRef>> read(
      BlockLoader loader, LeafReaderContext leaf, int[] docs, boolean hasField) throws Exception {
    Object opened = loader.columnAtATimeReader(leaf);
    var reader =
        (BlockLoader.ColumnAtATimeReader)
            (opened instanceof IOFunction<?, ?> lazy
                ? ((IOFunction<Object, ?>) lazy).apply(new NoopCircuitBreaker("none"))
                : opened);
    BlockLoader.Docs page =
        proxy(
            BlockLoader.Docs.class,
            (self, method, arguments) ->
                switch (method.getName()) {
                  case "count" -> docs.length;
                  case "get" -> docs[(int) arguments[0]];
                  case "mayContainDuplicates" -> true;
                  default -> throw new AssertionError(method);
                });
    Column column = new Column();
    Method read =
        Stream.of(BlockLoader.ColumnAtATimeReader.class.getDeclaredMethods())
            .filter(method -> method.getName().equals("read"))
            .findAny()
            .orElseThrow();
    Object[] arguments = {proxy(BlockLoader.BlockFactory.class, column), page, 1, false};
    read.invoke(reader, Arrays.copyOf(arguments, read.getParameterCount()));
    int last = docs[docs.length - 1];
    assertTrue(reader.canReuse(last));
    assertFalse(hasField && reader.canReuse(last - 1));
    return column.positions;
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  /** Stands for the factory of blocks, and for the one builder and block that it makes. */
  private static final class Column implements InvocationHandler {
    final List<List<BytesRef>> positions = new ArrayList<>();
    private boolean withinPosition;
    private Object ordinals;

    @Override
    public Object invoke(Object self, Method method, Object[] arguments) throws Exception {
      switch (method.getName()) {
        case "singletonOrdinalsBuilder", "sortedSetOrdinalsBuilder" -> ordinals = arguments[0];
        case "constantBytes" -> append((BytesRef) arguments[0]);
        case "constantNulls" ->
            IntStream.range(0, (int) arguments[0]).forEach(i -> positions.add(List.of()));
        case "appendNull" -> positions.add(List.of());
        case "appendBytesRef" -> append((BytesRef) arguments[0]);
        case "appendOrd" ->
            append(
                ordinals instanceof SortedDocValues one
                    ? one.lookupOrd((int) arguments[0])
                    : ((SortedSetDocValues) ordinals).lookupOrd((int) arguments[0]));
        case "beginPositionEntry" -> {
          positions.add(new ArrayList<>());
          withinPosition = true;
        }
        case "endPositionEntry" -> withinPosition = false;
        case "bytesRefs", "bytesRefsFromDocValues", "build", "close" -> {}
        default -> throw new AssertionError(method);
      }
      return method.getReturnType().isInterface() ? proxy(method.getReturnType(), this) : null;
    }

    private void append(BytesRef value) {
      if (!withinPosition) {
        positions.add(new ArrayList<>());
      }
      positions.get(positions.size() - 1).add(BytesRef.deepCopyOf(value));
    }
  }
}
