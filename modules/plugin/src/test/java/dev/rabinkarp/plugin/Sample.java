package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.json;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Documents with the same values in {@code f} and in the nested {@code parts.f}. */
final class Sample {
  static final List<String> FIXED =
      List.of(
          "foo", "bar", "", "C:/a.txt", "C:/m.txt", "D:/z.txt", "PowerShell.EXE", "a*", "hello");

  final RandomText text = new RandomText("abcAB/. 1雨😀");
  final List<String> values = new ArrayList<>(FIXED);

  Sample() {
    while (values.size() < 45) {
      values.add(text.text(text.pick(List.of(3, 6, 30, 400))));
    }
  }

  /** The mapping's properties, given those of the field under test. */
  static String properties(String field) {
    return """
        {f: %s, n: {type: long}, title: {type: text}, other_name: {type: alias, path: f},
         parts: {type: nested, properties: {f: %s}}}"""
        .replace("%s", field);
  }

  /** Documents of up to three values; the first ones have one fixed value each. */
  List<JsonElement> documents(int from, int to) {
    List<JsonElement> documents = new ArrayList<>();
    for (int n = from; n < to; n++) {
      List<String> own =
          n < FIXED.size()
              ? List.of(FIXED.get(n))
              : Stream.generate(() -> text.pick(values)).limit(text.random.nextInt(4)).toList();
      List<JsonElement> parts = own.stream().map(value -> json("{f: $}", value)).toList();
      String title = n % 3 == 0 ? "hello world" : "other words";
      documents.add(json("{n: $, f: $, parts: $, title: $}", n, own, parts, title));
    }
    return documents;
  }
}
