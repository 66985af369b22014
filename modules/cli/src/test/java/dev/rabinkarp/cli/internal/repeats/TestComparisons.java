package dev.rabinkarp.cli.internal.repeats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.CliTestCase;
import dev.rabinkarp.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The commands {@code compare}, {@code overlap} and {@code collisions}. */
public class TestComparisons extends CliTestCase {
  public void testCompare() throws IOException {
    List<Object> command = List.of("compare", write("a", "carpenter"), write("b", "😀\nsharpener"));
    assertPrints(
        """
        Longest common substring: 5
        Least length:             5
        Passages:                 1

            covered  characters  share  document
                  5           9  55.6%  a
                  5          11  45.5%  b

        5 characters, 2 places
          a:1:2
          b:2:3
          | arpen
        """,
        command);
    assertPrints(
        """
        {"type":"summary","longest":5,"k":2,"passages":2}
        {"type":"document","file":1,"path":"a","characters":9,"covered":7,"ranges":[[1,6],[7,9]]}
        {"type":"document","file":2,"path":"b","characters":11,"covered":7,"ranges":[[5,12]]}
        {"type":"passage","length":5,"count":2,"text":"arpen","places":[\
        {"file":1,"path":"a","line":1,"column":2,"start":1,"end":6},\
        {"file":2,"path":"b","line":2,"column":3,"start":5,"end":10}]}
        {"type":"omitted","items":"passages","listed":1,"total":2}
        """,
        command,
        "-k",
        2,
        "--json",
        "--limit",
        1);
    assertHolds("Longest: 5 characters, 2 places\n  a:1:2\n  b:2:3\n", run(command, "-k", 6).out());
  }

  public void testCompareInBothOrders() throws IOException {
    Path a = write("a", "TEST");
    Path b = write("b", "MYTEST".repeat(100));
    assertHolds(
        "4 characters, 101 places\n  a:1:1\n  b:1:3\n  and 99 more",
        run("compare", a, b, "--max-places", 2).out());
    assertHolds(
        "4 characters, 101 places\n  b:1:3\n  a:1:1\n  and 99 more",
        run("compare", b, a, "--max-places", 2).out());
    assertHolds(
        "\"longest\":4,", Run.withInput("TEST".getBytes(UTF_8), "compare", "-", a, "--json").out());
    assertHolds("\"longest\":0,", run("compare", a, write("empty", ""), "--json").out());
    assertRefused("only one of the two", "compare", "-", "-");
    assertRefused("No such file", "compare", a, dir.resolve("absent"));
    assertRefused("FILE", "compare", a);
  }

  public void testOverlap() throws IOException {
    write("c/one", "-quick brown-");
    write("c/three", "nothing\n+quick brown+lazy+");
    write("c/two", "QUICK BROWN");
    List<Object> command =
        List.of("overlap", write("q", "a quick brown fox\n(lazy)"), dir.resolve("c"));
    assertPrints(
        """
        Least length:                   4
        Documents that share a passage: 2
        Passages:                       2
        Longest common substring:       11
        Characters of the file:         24
        Of those, in passages:          15 (62.5%)

            covered  characters  share  document
                 15          26  57.7%  c/three
                 11          13  84.6%  c/one

        11 characters, 3 places
          q:1:3
          c/one:1:2
          c/three:2:2
          | quick brown

        4 characters, 2 places
          q:2:2
          c/three:2:14
          | lazy
        """,
        command, "-k", 4);
    assertHolds(
        "[[9,20],[21,25]]}\n{\"type\":\"omitted\",\"items\":\"documents\",\"listed\":1,\"total\":2}\n",
        run(command, "-k", 4, "--max-documents", 1, "--json").out());
    assertHolds("Longest: 11 characters, 2 places\n  q:1:3\n", run(command, "-k", 12).out());
    assertRefused("-k", command);
    assertRefused("either FILE or a PATH", "overlap", "-", "-", "-k", 4);
  }

  public void testOverlapForgetsRemovedFiles() throws IOException {
    Path gone = write("c/gone", "shared passage");
    write("c/kept", "shared text");
    List<Object> index = List.of("--index", dir.resolve("index"));
    assertEquals(0, run("index", dir.resolve("c"), index).status());
    Files.delete(gone);
    assertEquals(0, run("index", dir.resolve("c"), index).status());
    assertHolds(
        "\"documents\":1,\"passages\":1,\"longest\":7,",
        run("overlap", write("q", "shared passage"), "-k", 4, index, "--json").out());
  }

  public void testCollisions() throws IOException {
    List<Object> command = List.of("collisions", "--base", 31, "--modulus", 1L << 32);
    assertPrints(
        """
        Modulus:                4294967296
        Bases:                  31
        Different strings:      4
        Different fingerprints: 3
        Colliding pairs:        1
        Birthday estimate:      1.4e-09

        Fingerprint 2144, 2 strings
          | Aa
          | BB
        """,
        command,
        "-k",
        2,
        write("a", "Aa-BB"));
    String words =
        run(command, "--format", "lines", write("b", "AaAa\nBBBB\nAaBB\nx\n"), "--json").out();
    assertHolds("\"bases\":[31],\"strings\":4,\"fingerprints\":2,\"observedPairs\":3,", words);
    assertHolds("\"count\":3,\"strings\":[\"AaAa\",\"BBBB\",\"AaBB\"]}\n", words);
    assertRefused("must be 1, 2 or 3", command, "--hashes", 4, dir);
    assertRefused("the modulus must be", "collisions", "--modulus", 0, dir);
  }
}
