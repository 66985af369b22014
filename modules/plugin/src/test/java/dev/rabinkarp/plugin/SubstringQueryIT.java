package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.Test;

/** The queries that the plugin adds. */
public class SubstringQueryIT {
  private static final RandomText TEXT = new RandomText("abAB *?\\\"\n\0é雨😀");
  private static final List<List<String>> DOCUMENTS = TEXT.documents(120, 3000);
  private static final List<String> FIELDS = List.of("body", "body.compact", "body.colliding");

  private static Index random;
  private static Index small;

  @BeforeClass
  public static void createIndexes() throws IOException {
    random =
        new Index(
            "substring",
            """
            {body: {type: rabinkarp, fields: {
              compact: {type: rabinkarp, scheme: compact},
              colliding: {type: rabinkarp, tiers: '3:1,6:4', block_size: 256, hash_bits: 1, seed: 7}
            }}}""");
    random.addBodies(DOCUMENTS.subList(0, 70)).addBodies(DOCUMENTS.subList(70, 120));
    small =
        new Index("substring-small", "{body: {type: rabinkarp}}")
            .addBodies(
                List.of(
                    "one needle and some hay, hay",
                    "needle, needle, needle, hay.",
                    "needle, needle, hay and hay.",
                    "ΧΑΟΣΥ Straße 404",
                    "x".repeat(40_000) + "pin"))
            .add("{}");
  }

  private static List<Integer> oracle(Predicate<String> matches) {
    return IntStream.range(0, DOCUMENTS.size())
        .filter(id -> DOCUMENTS.get(id).stream().anyMatch(matches))
        .boxed()
        .toList();
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  @Test
  public void agreesWithContains() throws IOException {
    for (int i = 0; i < 90; i++) {
      String field = TEXT.pick(FIELDS);
      String pattern = i % 5 == 0 ? TEXT.text(5) : TEXT.part(DOCUMENTS, i % 2 == 0 ? 5 : 200);
      assertEquals(
          field + " " + pattern,
          oracle(value -> value.contains(pattern)),
          random.ids("{rabinkarp: {$: $}}", field, pattern));
      assertEquals(
          field + " " + pattern,
          oracle(value -> lower(value).contains(lower(pattern))),
          random.ids("{rabinkarp: {$: {value: $, case_insensitive: true}}}", field, pattern));
    }
  }

  @Test
  public void findsAnyOfSeveralValues() throws IOException {
    for (int count = 0; count < 12; count++) {
      List<String> patterns =
          Stream.generate(() -> TEXT.part(DOCUMENTS, 20) + TEXT.text(1)).limit(count).toList();
      assertEquals(
          oracle(value -> patterns.stream().anyMatch(value::contains)),
          random.ids("{rabinkarp: {$: {values: $}}}", TEXT.pick(FIELDS), patterns));
    }
  }

  @Test
  public void takesMoreValuesThanABooleanQueryHasClauses() throws IOException {
    List<String> patterns = IntStream.range(0, 27_000).mapToObj(i -> "SSE " + i).toList();
    String query = "{rabinkarp: {body: {values: $, case_insensitive: true}}}";
    assertEquals(List.of(), small.ids(query, patterns));
    assertEquals(
        List.of(3), small.ids(query, patterns.stream().map(p -> p.replace("SS", "ẞ")).toList()));
  }

  @Test
  public void findsSharedPassages() throws IOException {
    for (int i = 0; i < 20; i++) {
      int length = TEXT.pick(List.of(3, 8, 20, 60));
      String text = TEXT.part(DOCUMENTS, 100) + TEXT.text(20) + TEXT.part(DOCUMENTS, 100);
      int[] points = text.codePoints().toArray();
      List<String> grams =
          IntStream.rangeClosed(0, points.length - length)
              .mapToObj(start -> new String(points, start, length))
              .toList();
      assertEquals(
          oracle(value -> grams.stream().anyMatch(value::contains)),
          random.ids(
              "{rabinkarp_passage: {$: {value: $, min_length: $}}}",
              TEXT.pick(FIELDS),
              text,
              length));
    }
  }

  @Test
  public void ranksPassagesByHowMuchIsShared() throws IOException {
    String query = "{rabinkarp_passage: {body: {value: 'needle, hay and hay.', min_length: 11}}}";
    assertEquals(List.of(2, 1), Index.ranking(small.search("{query: $}", json(query))));
  }

  @Test
  public void edgeCases() throws IOException {
    small.assertHits("{rabinkarp: {body: ''}}", 0, 1, 2, 3, 4);
    small.assertHits("{rabinkarp: {body: xpin}}", 4);
    small.assertHits("{rabinkarp: {body: 404}}", 3);
    small.assertHits("{rabinkarp: {body: {value: 'αος', case_insensitive: 'true'}}}", 3);
    small.assertHits("{rabinkarp: {unmapped: needle}}");
    small.assertHits("{bool: {must_not: {rabinkarp: {body: e}}}}", 4, 5);
  }

  @Test
  public void scoresByOccurrencesOnRequest() throws IOException {
    String scored = "{query: {rabinkarp: {body: {value: needle, scored: true, boost: $}}}}";
    JsonElement once = small.search(scored, 1);
    assertEquals(List.of(0, 1, 2), Index.ranking(once).stream().sorted().toList());
    double best = at(once, "hits", "max_score").getAsDouble();
    assertEquals(3 * best, at(small.search(scored, 3), "hits", "max_score").getAsDouble(), 1e-4);

    Index oneShard =
        new Index("substring-scores", "{number_of_shards: 1}", "{body: {type: rabinkarp}}")
            .addBodies(List.of("ab......", "ab.ab.ab", "ab.ab...", "ab" + ".".repeat(500)));
    JsonElement answer =
        oneShard.search("{explain: true, query: {rabinkarp: {body: {value: ab, scored: true}}}}");
    assertEquals(List.of(1, 2, 0, 3), Index.ranking(answer));
    JsonElement hit = at(answer, "hits", "hits", 0);
    assertEquals(at(hit, "_score"), at(hit, "_explanation", "value"));
  }

  @Test
  public void boostAndNameReachEveryShard() throws IOException {
    JsonElement answer =
        small.search("{query: {rabinkarp: {body: {value: '', boost: 2.5, _name: mine}}}}");
    assertEquals(5, Index.ranking(answer).size());
    for (JsonElement hit : at(answer, "hits", "hits").getAsJsonArray()) {
      assertEquals(2.5, at(hit, "_score").getAsDouble(), 0);
      assertEquals(json("[mine]"), at(hit, "matched_queries"));
    }
  }

  @Test
  public void requestCacheTellsOptionsApart() throws IOException {
    String count = "{size: 0, query: {rabinkarp: {body: {value: NEEDLE, case_insensitive: $}}}}";
    for (boolean ignoreCase : List.of(false, true, false, true)) {
      JsonElement total = at(small.search(count, ignoreCase), "hits", "total", "value");
      assertEquals(ignoreCase ? 3 : 0, total.getAsInt());
    }
  }

  @Test
  public void filtersAliasesAndAggregations() throws IOException {
    JsonElement filter = json("{rabinkarp: {body: {values: ['hay.', pin]}}}");
    small.rest.ok("PUT", small.path + "/_alias/filtered", json("{filter: $}", filter));
    assertEquals(3, small.rest.ok("GET", "/filtered/_count", null).get("count").getAsInt());
    JsonElement answer = small.search("{aggs: {a: {filter: $}}}", filter);
    assertEquals(3, at(answer, "aggregations", "a", "doc_count").getAsInt());
    assertEquals(3, Index.ranking(small.search("{profile: true, query: $}", filter)).size());
  }
}
