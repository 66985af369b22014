package dev.rabinkarp.cli.internal.repeats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.rabinkarp.cli.CliTestCase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

public class TestRepeatsCommand extends CliTestCase {
  private List<Path> files() throws IOException {
    return List.of(write("a", "1hello2\n😀 abc+abc"), write("b", "x\n\n3hello4"));
  }

  public void testListsPassagesLongestFirst() throws IOException {
    assertPrints(
        """
        Least length: 3
        Passages:     2

        5 characters, 2 places
          a:1:2
          b:3:2
          | hello

        3 characters, 2 places
          a:2:3
          a:2:7
          | abc
        """,
        "repeats",
        "-k",
        3,
        files());
  }

  public void testSummaryFromAnIndex() throws IOException {
    Path index = dir.resolve("index");
    assertEquals(0, run("index", files(), "--index", index).status());
    String summary = "{\"type\":\"summary\",\"k\":3,\"documents\":2,\"characters\":27,\"covered\":";
    List<Object> command = List.of("repeats", "-k", 3, "--index", index, "--summary", "--json");
    assertPrints(summary + "16,\"removable\":8}\n", command);
    assertPrints(
        summary + "10,\"removable\":5}\n",
        command,
        "--across",
        "--threads",
        1,
        "--memory",
        "16M",
        "--temp",
        dir);
    assertPrints(summary + "6,\"removable\":3}\n", command, "--within");
    assertPrints(
        summary + "6,\"removable\":3}\n", command, "--ignore", write("boilerplate", "say hello\n"));
    String longest = run(command, "--longest").out();
    assertEquals(1, longest.lines().count());
    assertHolds(
        summary
            + "16,\"removable\":8,\"longest\":5,\"longestPassage\":{\"length\":5,\"count\":2,\"text\":\"hello\"",
        longest);
    assertHolds(
        "Longest repeat: 5\n\nLongest: 5 characters, 2 places\n",
        run("repeats", "--longest", "--index", index).out());
    assertHolds(
        """
        {"type":"document","path":"a","characters":17,"covered":11,"ranges":[[1,6],[11,14],[15,18]]}
        {"type":"omitted","items":"documents","listed":1,"total":2}
        """,
        run(command, "--documents", 1).out());
  }

  public void testBoilerplateShorterThanK() throws IOException {
    Path records = write("r", "(c) v1:foo bar!\n(c) v1:foo bar?\n");
    for (String end : List.of("", "\n", "\r\n")) {
      Path ignored = write("i", "(c) v1" + end);
      String out = run("repeats", "-k", 8, "--format", "lines", records, "--ignore", ignored).out();
      assertHolds("8 characters, 2 places\n  r:1:7\n  r:2:7\n  | :foo bar\n", out);
    }
  }

  public void testBoilerplateOfMoreThanHalfTheLimit() throws IOException {
    String line = "a".repeat(5_100_000);
    Path text = write("text", "twice<" + line + ">twice");
    assertHolds(
        "Longest repeat: 5\n",
        run("repeats", "--longest", text, "--ignore", write("i", line + "\n")).out());
  }

  public void testCapsShowTheTrueCounts() throws IOException {
    Path records = write("r", "1hello2\n3hello4\n5hello6\n7hello8\nabc+abc\n");
    List<Object> command =
        List.of("repeats", "-k", 3, "--format", "lines", records, "--limit", 1, "--max-places", 1);
    assertHolds(
        "4 places\n  r:1:2\n  and 3 more places\n  | hello\n\nListed 1 of 2 passages; raise --limit for more.\n",
        run(command).out());
    assertPrints(
        """
        {"type":"summary","k":3,"passages":2}
        {"type":"passage","length":5,"count":4,"text":"hello","places":[{"path":"r","record":1,"line":1,"column":2,"start":1,"end":6}]}
        {"type":"omitted","items":"passages","listed":1,"total":2}
        """,
        command,
        "--json");
  }

  public void testFrequentGrams() throws IOException {
    assertPrints(
        """
        Least length:     2
        Repeated k-grams: 2

        4 places in 2 documents
          a:1:1
          | ab

        Listed 1 of 2 k-grams; raise --frequent for more.
        """,
        "repeats",
        "-k",
        2,
        "--frequent",
        1,
        "--format",
        "nul",
        write("a", "ababab\0ab\0"));
  }

  public void testTextStaysText() throws IOException {
    String nasty = "</script><b>\"\\]]>\033[31m\b😀";
    List<Object> command = List.of("repeats", "-k", 4, write("a", nasty), write("b", nasty));
    assertHolds("  | </script><b>\"\\]]>\\x1b[31m\\x08😀\n", run(command).out());
    List<String> texts = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(run(command, "--json").out())) {
      while (json.nextToken() != null) {
        if (json.getText().equals("text")) {
          texts.add(json.nextTextValue());
        }
      }
    }
    assertEquals(List.of(nasty), texts);
  }

  public void testLongPassagesAreAbbreviated() throws IOException {
    String out = run("repeats", "-k", 4, write("a", "😀".repeat(1001))).out();
    assertHolds("  | " + "😀".repeat(400) + "\n  and 600 more characters\n", out);
  }

  public void testMistakes() throws IOException {
    Path a = write("a", "text");
    assertRefused("give -k N", "repeats", a);
    assertRefused("give -k N", "repeats", a, "--longest", "--summary");
    assertRefused("-k must be 1 or more", "repeats", "-k", 0, a);
    assertRefused("nothing to read", "repeats", "-k", 2);
    List<Object> command = List.of("repeats", "-k", 2, a);
    assertRefused("--limit must be 1 or more", command, "--limit", 0);
    assertRefused("--max-places must be 1 or more", command, "--max-places", -1);
    assertRefused("either --across or --within", command, "--across", "--within");
    assertRefused("either --json or --html", command, "--json", "--html", "-");
    assertRefused("is not a size", command, "--memory", "lots");
    assertRefused("more than the heap", command, "--memory", "9000G");
    assertRefused("no such folder", command, "--temp", a);
    assertRefused("No such file", command, "--ignore", dir.resolve("absent"));
    assertRefused("no such folder", command, "--html", dir.resolve("absent/page.html"));
    assertRefused("is a folder", command, "--html", dir);
    assertRefused("exists and is not a report", command, "--html", a);
    assertPrints("", command, "--html", dir.resolve("page.html"));
    assertPrints("", command, "--html", dir.resolve("page.html"));
  }
}
