package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.CliTestCase;
import dev.rabinkarp.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Sets of documents against each other, pairs, and the ways to read text loosely. */
public class TestSets extends CliTestCase {
  private static final String ESSAY =
      "It was the best of times, it was the worst of times, it was the age of wisdom.\n";

  public void testRecordsAgainstRecords() throws IOException {
    Path test =
        write(
            "t.jsonl",
            "{\"id\":\"q1\",\"text\":\"nothing\"}\n{\"id\":\"q2\",\"text\":\"say \\\"hi\\\"\\nand go\"}\n");
    Path corpus =
        write(
            "c.jsonl",
            "{\"id\":\"a\",\"text\":\"and go\"}\n{\"id\":\"b\",\"text\":\"I say \\u0022hi\\\"\\nand go.\"}\n");
    List<Object> command =
        List.of("overlap", test, "-k", 6, corpus, "--format", "jsonl", "--id", "id");
    assertPrints(
        """
        Least length:                6
        Documents:                   2
        Documents with a passage:    1
        Characters:                  22
        In shared passages:          15 (68.2%)
        Most holders of a passage:   50
        With more holders than that: 0 (0%)

            covered  characters  share  document
                 15          15   100%  t.jsonl (q2)
                 15               100%    in c.jsonl (b)
                  6              40.0%    in c.jsonl (a)
                  0           7     0%  t.jsonl (q1)
        """,
        command);
    String json =
        """
        {"type":"document","file":1,"path":"t.jsonl","record":2,"id":"q2","characters":15,"covered":15,\
        "ranges":[[0,15]],"sources":[{"path":"c.jsonl","record":2,"id":"b","covered":15}]}
        """;
    assertHolds(json, run(command, "--json", "--sources", 1).out());
    Path index = dir.resolve("index");
    assertEquals(
        0,
        run("index", corpus, test, "--format", "jsonl", "--id", "id", "--index", index).status());
    assertHolds(
        json,
        run("overlap", test, "-k", 6, "--index", index, "--file-id", "id", "--json", "--sources", 1)
            .out());
    assertEquals(0, run(command, "--fail-over", "68.2%").status());
    Run over = run(command, "--fail-over", 68.1);
    assertEquals(1, over.status());
    assertHolds("15 of 22 characters (68.2%) is more than --fail-over 68.1", over.err());
  }

  public void testHowAFileIsRead() throws IOException {
    Path records = write("t.csv", "text\nshared text\n");
    assertHolds(
        "\"matching\":1,\"characters\":11,",
        run("overlap", records, "-k", 6, write("a.txt", "shared text"), "--json").out());
    // Like is compared with like, and a table without the column is text.
    assertHolds(
        "\"characters\":17,\"covered\":17}",
        run("overlap", records, "-k", 6, write("b.csv", "text\nshared text\n"), "--json").out());
    Run other =
        run("overlap", write("q.csv", "q\nshared text\n"), "-k", 6, dir.resolve("a.txt"), "--json");
    assertHolds("is read as plain text", other.err());
    assertHolds("\"characters\":14,\"covered\":11}", other.out());
    assertHolds(
        "\"characters\":11,\"covered\":11,",
        run(
                "overlap",
                dir.resolve("q.csv"),
                "--file-field",
                "q",
                "-k",
                6,
                dir.resolve("a.txt"),
                "--json")
            .out());
    assertHolds(
        "\"characters\":11,\"covered\":11}",
        run("overlap", dir.resolve("a.txt"), "-k", 6, records, "--format", "csv", "--json").out());
  }

  public void testAFileNeverMatchesItself() throws IOException {
    Path own = write("class/a.txt", "only mine, and shared");
    write("class/b.txt", "+shared");
    write("class/new/c.txt", "only mine");
    Path index = dir.resolve("index");
    assertEquals(0, run("index", dir.resolve("class"), "--index", index).status());
    for (List<Object> corpus :
        List.<List<Object>>of(List.of(dir.resolve("class")), List.of("--index", index))) {
      Run same = run("overlap", dir.resolve("class"), "-k", 6, corpus, "--json");
      assertHolds("compared with each other", same.err());
      assertHolds(
          "[[1,7]],\"sources\":[{\"file\":1,\"path\":\"class/a.txt\",\"covered\":6}]}", same.out());
      assertHolds(
          "\"documents\":2,\"passages\":2,\"longest\":9,\"characters\":21,\"covered\":15}",
          run("overlap", own, "-k", 6, corpus, "--json").out());
      assertHolds(
          "\"documents\":0,\"passages\":0,\"longest\":9,",
          run("overlap", own, "-k", 10, corpus, "--json").out());
      assertHolds(
          "\"longest\":9,\"characters\":21,\"covered\":15}",
          run("overlap", own, "-k", 6, corpus, "--json", "--max-documents", 1).out());
      assertHolds(
          "\"sources\":[{\"path\":\"class/a.txt\",\"covered\":9}]}",
          run("overlap", dir.resolve("class/new"), "-k", 6, corpus, "--json").out());
    }
    Run alone = run("overlap", own, "-k", 6, own, "--json");
    assertHolds("never matches itself", alone.err());
    assertHolds("\"documents\":0,", alone.out());
  }

  public void testHardWrappingAndCase() throws IOException {
    Path essay = write("essay", ESSAY);
    Path copy = write("copy", ESSAY.replace(", ", ",\r\n  ").toUpperCase(Locale.ROOT));
    List<Object> loosely = List.of("-k", 40, "--json", "--ignore-space", "--ignore-case");
    assertHolds("\"covered\":0,", run("overlap", essay, copy, "-k", 40, "--json", "-i").out());
    String overlap = run("overlap", essay, copy, loosely).out();
    assertHolds("\"longest\":79,\"characters\":79,\"covered\":79}", overlap);
    assertHolds("\"characters\":83,\"covered\":83,\"ranges\":[[0,83]]", overlap);
    assertHolds("\"start\":0,\"end\":83}", run("compare", essay, copy, loosely).out());
    assertHolds(
        "\"covered\":162,\"removable\":79}",
        run("repeats", essay, copy, "--summary", loosely).out());
    assertHolds(
        "  | IT WAS THE BEST OF TIMES,\n",
        run("repeats", copy, essay, "-k", 40, "-i", "--ignore-space").out());
    Path prompt = write("prompt", "it was the   worst of times");
    for (String command : List.of("overlap", "compare", "repeats")) {
      assertEquals(1, run(command, essay, copy, loosely, "--fail-over", 99).status());
      assertEquals(
          0, run(command, essay, copy, loosely, "--fail-over", 0, "--ignore", prompt).status());
    }
  }

  public void testPairs() throws IOException {
    write("c/a", "Task 1: A first answer");
    write("c/b", "Task 1: Original work");
    write("c/c", "Task 1: My first answer!");
    write("c/d", "Task 1: Some work");
    List<Object> command = List.of("repeats", "--pairs", "-k", 5, dir.resolve("c"));
    assertPrints(
        """
        Least length:               5
        Documents:                  4
        Pairs that share a passage: 2
        Characters:                 84
        In shared passages:         68 (81.0%)
        Most holders of a passage:  3
        Counted for no pair:        32 (38.1%)

        13 characters shared
           59.1% of c/a
           54.2% of c/c

        5 characters shared
           23.8% of c/b
           29.4% of c/d
        """,
        command, "--max-holders", 3);
    assertHolds(
        """
        {"type":"pair","shared":21,"first":{"path":"c/a","characters":22,"covered":21,"ranges":[[0,8],[9,22]]},\
        "second":{"path":"c/c","characters":24,"covered":21,"ranges":[[0,8],[10,23]]}}
        {"type":"omitted","items":"pairs","listed":1,"total":6}
        """,
        run(command, "--json", "--limit", 1).out());
    assertRefused("a report of its own", command, "--summary");
    assertRefused("must be 2 or more", command, "--max-holders", 1);
  }

  public void testSequencesBySuffix() throws IOException {
    Path one = write("one.fa", ">s\nTTACG\nACGAC\n");
    Path two =
        write("two.fa.gz", gzip(">t\nGGGG\n>u\nCACGA\nCGAT\n".getBytes(StandardCharsets.UTF_8)));
    assertHolds(
        "7 characters, 2 places\n  one.fa:1:3 (s)\n  two.fa.gz:3:2 (u)\n",
        run("compare", one, two).out());
    assertHolds("\"longest\":7,", run("overlap", one, "-k", 7, two, "--json").out());
    assertHolds(
        "\"documents\":2,\"matching\":1,", run("overlap", two, "-k", 7, one, "--json").out());
    assertHolds("\"longest\":4,", run("compare", one, two, "--format", "files", "--json").out());
  }

  public void testADocumentWithoutASourceStillHasAPassage() throws IOException {
    for (String name : List.of("a", "b", "c")) {
      write("class/" + name, name + " shared text");
    }
    Path folder = dir.resolve("class");
    assertHolds(
        "\"matching\":3,",
        run("overlap", folder, "-k", 6, folder, "--max-holders", 1, "--json").out());
  }
}
