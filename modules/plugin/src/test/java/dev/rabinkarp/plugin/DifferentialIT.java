package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.Test;

/** Every route to the field answers as a keyword field does, however the index is laid out. */
public class DifferentialIT {
  private static final String FORMAT_1 = "{rabinkarp.format: 1}";

  private final Sample sample = new Sample();

  /** Three segments, the first a merged one. Both indexes have the same documents in each shard. */
  private Twins twins(String name, String settings, String parameters) throws IOException {
    Index ours =
        new Index(name, settings, Sample.properties("{type: rabinkarp" + parameters + "}"));
    Index keyword =
        new Index(
            name.replace("rival", "") + "-keyword",
            Sample.properties("{type: keyword" + parameters + "}"));
    for (int from = 0; from < 80; from += 20) {
      List<JsonElement> documents = sample.documents(from, from + 20);
      for (Index index : List.of(ours, keyword)) {
        index.add(documents.stream());
        if (from == 20) {
          index.merge();
        }
      }
    }
    return new Twins(ours, keyword);
  }

  @Test
  public void newIndex() throws IOException {
    Twins twins = twins("twins", "{}", ", store: true");
    new Routes(twins, sample).queries(1).explanations().values().collapse();
    twins.assertAlike();
    assertEquals(Set.of("packed"), twins.ours.layouts("f"));

    String both = twins.ours.path + "," + twins.keyword.path.substring(1);
    JsonElement search = json("{sort: [f], aggs: {a: {terms: {field: f, include: [bar]}}}}");
    JsonElement answer = twins.ours.rest.ok("POST", both + "/_search", search);
    assertEquals(160, at(answer, "hits", "total", "value").getAsInt());
    assertEquals(
        2L * twins.keyword.ids("{term: {f: bar}}").size(),
        at(answer, "aggregations", "a", "buckets", 0, "doc_count").getAsInt());
  }

  @Test
  public void normalizer() throws IOException {
    Twins twins = twins("twins-lower", "{codec: best_compression}", ", normalizer: lowercase");
    new Routes(twins, sample).queries(11).values();
    twins.assertAlike();
    assertEquals(Set.of("packed"), twins.ours.layouts("f"));
    assertEquals(6, (int) twins.ours.ids("{rabinkarp: {f: 'SHELL.e'}}").get(0));
  }

  @Test
  public void engineOfAnotherPlugin() throws IOException {
    Twins twins = twins("twins-rival-engine", "{}", "");
    new Routes(twins, sample).queries(11).values().collapse();
    twins.assertAlike();
    assertEquals(Set.of(), twins.ours.layouts("f"));
  }

  @Test
  public void format1WithTheEngineOfAnotherPlugin() throws IOException {
    Twins twins = twins("twins-1-rival-engine", FORMAT_1, "").allowing("of type [rabinkarp]");
    new Routes(twins, sample).queries(1).explanations().values();
    twins.assertAlike();
    twins.ours.assertHits("{query_string: {query: 'f:/fo+/ AND n:0', analyzer: keyword}}", 0);
    twins.ours.assertRefused("POST", "/_search", json("{sort: [f]}"), "reindex");

    // What reads no fingerprints is not refused.
    twins.allowing(null);
    JsonElement title = json("{query_string: {query: 'title:/hel+o/', analyzer: keyword}}");
    twins.search("{size: 0, aggs: {a: {filter: $}}}", title);
    twins.search("{size: 0, suggest: {s: {text: helo, term: {field: title}}}}");
    twins.compare("/_explain/0", json("{query: {query_string: {query: 'f:*oo'}}}"));
    twins.compare("/_termvectors/3", json("{fields: [f], field_statistics: false}"));
    twins.compare("/_termvectors/3", json("{fields: [title]}"));
    twins.assertAlike();
  }

  @Test
  public void format1WithTheEngineOfAnotherPluginAndNoQueryOnTheField() throws IOException {
    String vector = Installation.OPENSEARCH ? "" : ", v: {type: dense_vector, dims: 2}";
    Index index =
        new Index(
            "default-1-rival-engine",
            "{rabinkarp.format: 1, query.default_field: [f]}",
            "{f: {type: rabinkarp}" + vector + "}");
    index.add("{f: foo, v: [1, 2]}", "{f: foo, v: [2, 1]}");
    JsonElement like = json("{query: {more_like_this: {like: foo, min_term_freq: 1}}}");
    index.assertRefused("POST", "/_search", like, "fingerprints");
    if (!Installation.OPENSEARCH) {
      String knn = "{knn: {field: v, query_vector: [1, 1], k: 2, num_candidates: 2, filter: $}}";
      assertEquals(2, Index.ranking(index.search(knn, json("{wildcard: {f: '*oo'}}"))).size());
      JsonElement raw = json("{query_string: {query: 'f:/fo+/', analyzer: keyword}}");
      index.assertRefused("POST", "/_search", json(knn, raw), "fingerprints");
    }
  }

  @Test
  public void deleteThroughAFilteredAlias() throws IOException {
    assumeTrue("needs the module", Installation.MODULES.contains("reindex"));
    String mapping = "{f: {type: rabinkarp}}";
    String[] documents = {
      "{f: foo}", "{f: bar}", "{f: [hay, fooo]}", "{f: food}", "{f: hay}", "{}"
    };
    JsonElement all = json("{query: {match_all: {}}}");
    JsonElement notFoo = json("{query_string: {query: 'NOT f:/fo+/', analyzer: keyword}}");
    JsonElement hay =
        json("{simple_query_string: {query: 'ha*', fields: [f], analyze_wildcard: true}}");
    for (Index index :
        List.of(
            new Index("delete-keyword", "{f: {type: keyword}}"),
            new Index("delete-2", mapping),
            new Index("delete-2-rival-engine", mapping),
            new Index("delete-1", FORMAT_1, mapping))) {
      index.add(documents);
      index.rest.ok("POST", alias(index, "not-foo", notFoo) + "/_delete_by_query?refresh", all);
      index.assertHits("{match_all: {}}", 0, 2);
      index.rest.ok("POST", alias(index, "hay", hay) + "/_delete_by_query?refresh", all);
      index.assertHits("{match_all: {}}", 0);
    }

    Index uncovered = new Index("delete-1-rival-engine", FORMAT_1, mapping).add(documents);
    alias(uncovered, "hay", hay);
    uncovered.assertRefused("POST", "-hay/_delete_by_query?refresh", all, "fingerprints");
    String notFooAlias = alias(uncovered, "not-foo", notFoo);
    if (Installation.VERSION.startsWith("2.")) {
      uncovered.assertRefused("POST", "-not-foo/_delete_by_query?refresh", all, "fingerprints");
      uncovered.merge().assertHits("{match_all: {}}", 0, 1, 2, 3, 4, 5);
    } else {
      // Later versions give a /regexp/ to the field's type.
      uncovered.rest.ok("POST", notFooAlias + "/_delete_by_query?refresh", all);
      uncovered.assertHits("{match_all: {}}", 0, 2);
    }
  }

  /** Adds a filtered alias, and returns its path. */
  private static String alias(Index index, String suffix, JsonElement filter) throws IOException {
    String path = index.path + "-" + suffix;
    index.rest.ok("PUT", index.path + "/_alias" + path, json("{filter: $}", filter));
    return path;
  }

  /** The queries are the documents, and the other way round. */
  @Test
  public void percolation() throws IOException {
    assumeTrue("needs the module", Installation.MODULES.contains("percolator"));
    List<JsonElement> queries =
        new QueryKinds(sample)
            .generate().stream()
                .filter(kind -> !kind.matches(".*(span_|intervals|phrase_prefix|\"\\(\").*"))
                .map(kind -> json("{query: $}", QueryKinds.on("f", kind)))
                .toList();
    String mapping =
        "{query: {type: percolator}, n: {type: long}, title: {type: text}, f: {type: %s}}";
    Index keyword =
        new Index("percolate-keyword", mapping.replace("%s", "keyword")).add(queries.stream());
    List<JsonElement> documents = sample.documents(0, 16);
    documents.forEach(document -> document.getAsJsonObject().remove("parts"));
    for (int format = 1; format <= 2; format++) {
      String settings = "{rabinkarp.format: " + format + "}";
      Index ours = new Index("percolate-" + format, settings, mapping.replace("%s", "rabinkarp"));
      Twins twins = new Twins(ours.add(queries.stream()), keyword);
      String search =
          "{size: 200, _source: false, sort: [_id], query: {percolate: {field: query, documents: $}}}";
      for (JsonElement document : documents) {
        twins.search(search, List.of(document));
      }
      twins.search(search, documents);
      twins.assertAlike();
    }
  }
}
