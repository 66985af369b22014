package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import org.junit.BeforeClass;
import org.junit.Test;

/** ES|QL answers as on a keyword field, whichever way the column is loaded. */
public class EsqlIT {
  private static final String RAW =
      "WHERE QSTR(\"f:/fo+/\", {\"analyzer\": \"keyword\"}) | KEEP n | SORT n";

  private static final List<String> QUERIES =
      List.of(
          "KEEP n, f | SORT n",
          "WHERE f == \"foo\" OR f > \"b\" | KEEP n | SORT n",
          "WHERE f != \"bar\" AND f IS NOT NULL | KEEP n | SORT n",
          "WHERE f IN (\"foo\", \"\") OR f IS NULL | KEEP n | SORT n",
          "WHERE f LIKE \"*a*\" OR f RLIKE \"C:.+\" | KEEP n | SORT n",
          "WHERE f LIKE (\"*.txt\", \"f*\") | KEEP n | SORT n",
          "WHERE TO_LOWER(f) == \"powershell.exe\" | KEEP n",
          "WHERE STARTS_WITH(f, \"a\") OR ENDS_WITH(f, \"t\") | KEEP n | SORT n",
          "SORT f DESC, n | KEEP n, f",
          "STATS c = COUNT(*) BY f | SORT f",
          "STATS c = COUNT(f)",
          "STATS d = COUNT_DISTINCT(f), m = MAX(LENGTH(MV_MIN(f)))");

  private static final List<JsonElement> DOCUMENTS = new Sample().documents(0, 60);

  @BeforeClass
  public static void needsTheModule() {
    assumeTrue("needs the module", Installation.MODULES.contains("x-pack-esql"));
  }

  private static Index index(String name, String settings, String field) throws IOException {
    Index index = new Index("esql-" + name, settings, Sample.properties(field));
    return index.add(DOCUMENTS.subList(0, 9).stream()).add(DOCUMENTS.stream().skip(9));
  }

  private static JsonObject ask(Index index, String query) throws IOException {
    JsonObject answer = index.rest.ok("POST", "/_query", request(index, query));
    answer.keySet().retainAll(List.of("columns", "values", "is_partial"));
    return answer;
  }

  private static JsonElement request(Index index, String query) {
    return json("{query: $}", "FROM " + index.path.substring(1) + " | " + query + " | LIMIT 99");
  }

  @Test
  public void answersAsKeyword() throws IOException {
    Index keyword = index("keyword", "{}", "{type: keyword}");
    Index uncovered = index("1-rival-engine", "{rabinkarp.format: 1}", "{type: rabinkarp}");
    List<Index> indexes =
        List.of(
            uncovered,
            index("2", "{}", "{type: rabinkarp}"),
            index("1", "{rabinkarp.format: 1}", "{type: rabinkarp}"),
            index("2-rival-engine", "{}", "{type: rabinkarp}"),
            index("unsorted", "{}", "{type: rabinkarp, doc_values: false}"),
            index("scanned", "{}", "{type: rabinkarp, index: false}"));
    for (String query : QUERIES) {
      JsonObject expected = ask(keyword, query);
      assertTrue(query, at(expected, "values").getAsJsonArray().size() > 0);
      for (Index index : indexes) {
        assertEquals(index.path + " " + query, expected, ask(index, query));
      }
    }

    JsonObject filtered = request(uncovered, "KEEP n").getAsJsonObject();
    filtered.add("filter", json("{query_string: {query: 'f:/fo+/', analyzer: keyword}}"));
    JsonElement together = request(Index.existing("esql-2,esql-1-rival-engine", 0), RAW);
    for (JsonElement refused : List.of(request(uncovered, RAW), filtered, together)) {
      Rest.Response response = uncovered.rest.send("POST", "/_query", refused);
      assertEquals(response.body(), 400, response.status());
      assertTrue(response.body(), response.body().contains("fingerprints"));
    }
    for (Index index : indexes.subList(1, indexes.size())) {
      assertEquals(index.path, ask(keyword, RAW), ask(index, RAW));
    }
  }

  @Test
  public void loadsAFieldWithoutTextFromTheSource() throws IOException {
    String mapping = ", index: false, doc_values: false, ignore_above: 9, normalizer: lowercase}";
    assertEquals(
        ask(index("source-keyword", "{}", "{type: keyword" + mapping), QUERIES.get(0)),
        ask(index("source", "{}", "{type: rabinkarp" + mapping), QUERIES.get(0)));
  }
}
