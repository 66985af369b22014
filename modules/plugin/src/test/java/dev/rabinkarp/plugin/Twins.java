package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Sends the same requests to an index of ours and to one with keyword fields, and compares. */
final class Twins {
  /** What may differ: times, names, and scores, which are constant as on a wildcard field. */
  private static final Set<String> INCIDENTAL =
      Set.of("took", "_index", "_shards", "_score", "max_score", "explanation", "_version");

  final Index ours;
  final Index keyword;
  private final List<String> differences = new ArrayList<>();
  private String refusal;
  private int hits;

  Twins(Index ours, Index keyword) {
    this.ours = ours;
    this.keyword = keyword;
  }

  /** From here on, a 400 with these words passes for any answer; null for none. */
  Twins allowing(String words) {
    refusal = words;
    return this;
  }

  void search(String request, Object... arguments) throws IOException {
    compare("/_search", json(request, arguments));
  }

  /** Both must answer the same, or both fail; ours with a 5xx only where keyword has the same. */
  void compare(String suffix, JsonElement body) throws IOException {
    Rest.Response expected = keyword.rest.send("POST", keyword.path + suffix, body);
    Rest.Response actual = ours.rest.send("POST", ours.path + suffix, body);
    JsonElement wanted = essence(expected);
    if (refusal != null && actual.status() == 400 && actual.body().contains(refusal)) {
      return;
    }
    hits += expected.body().contains("\"_id\"") ? 1 : 0;
    if (actual.status() >= 500 && actual.status() != expected.status()) {
      differences.add(
          suffix
              + " "
              + body
              + "\n  keyword: "
              + expected.status()
              + "\n  ours: "
              + excerpt(actual.toString(), 0));
    } else if (!Objects.equals(wanted, essence(actual))) {
      String left = Objects.toString(wanted, expected.body());
      String right = Objects.toString(essence(actual), actual.body());
      int from = Math.max(0, Arrays.mismatch(left.toCharArray(), right.toCharArray()) - 80);
      differences.add(
          suffix
              + " "
              + body
              + "\n  keyword: "
              + excerpt(left, from)
              + "\n  ours: "
              + excerpt(right, from));
    }
  }

  private static String excerpt(String answer, int from) {
    return answer.substring(from, Math.min(answer.length(), from + 300));
  }

  /** Null for a failure. */
  private static JsonElement essence(Rest.Response response) {
    if (response.status() != 200) {
      return null;
    }
    JsonElement answer = JsonParser.parseString(response.body());
    JsonElement failed = at(answer, "_shards", "failed");
    return failed != null && failed.getAsInt() > 0 ? json("'some shards failed'") : strip(answer);
  }

  private static JsonElement strip(JsonElement element) {
    if (element instanceof JsonObject object) {
      object.keySet().removeAll(INCIDENTAL);
      if (object.has("bg_count") && object.get("buckets") instanceof JsonArray tied) {
        tied.asList().sort(Comparator.comparing(bucket -> at(bucket, "key").getAsString()));
      }
      object.asMap().values().forEach(Twins::strip);
    } else if (element instanceof JsonArray array) {
      array.forEach(Twins::strip);
    }
    return element;
  }

  void assertAlike() {
    String first = String.join("\n", differences.stream().limit(10).toList());
    assertEquals(first + "\nDifferences on " + ours.path, 0, differences.size());
    assertTrue("the requests must find something", hits > 10);
  }
}
