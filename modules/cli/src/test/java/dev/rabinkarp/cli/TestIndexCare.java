package dev.rabinkarp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Before;

/** What an index remembers, notices and tells of itself. */
public class TestIndexCare extends CliTestCase {
  private Path index;

  @Before
  public void nameIndex() {
    index = dir.resolve("index");
  }

  public void testEachPathKeepsItsOptions() throws IOException {
    Path records = write("x.jsonl", "{\"k\":1,\"body\":\"hit a\"}\n");
    Path notes = write("notes/a.txt", "hit b\n").getParent();
    assertUpdate("1 added", records, "--format=jsonl", "--field=body", "--id=k");
    assertUpdate("1 added", notes, "--include=*.txt");
    write("x.jsonl", "{\"k\":2,\"body\":\"hit c\"}\n");
    assertUpdate("0 added, 1 replaced", records);
    assertFinds("notes/a.txt:hit b\n2:hit c\n");

    write("x.jsonl", "{\"k\":3,\"body\":\"hit d\"}\n");
    write("notes/b.txt", "hit e\n");
    write("notes/c.log", "hit f\n");
    assertUpdate("1 added, 1 replaced, 0 removed, 1 unchanged");
    assertFinds("notes/a.txt:hit b\nnotes/b.txt:hit e\n3:hit d\n");

    assertUpdate("0 added, 1 replaced", records, "--id=body");
    assertFinds("hit d:hit d\n", "--include=*.jsonl");
    assertUpdate("1 added, 1 replaced", records, notes, "--reset");
    assertFinds("notes/c.log:hit f\nx.jsonl:{\"k\":3,\"body\":\"hit d\"}\n", "--exclude=*.txt");
    assertFinds("x.jsonl\n", "-l", "--exclude=notes");
  }

  public void testAPathInsideAnother() throws IOException {
    Path inner = write("d/sub/t.csv", "text,hit\nhit a,1\n");
    write("d/b", "hit b\n");
    assertUpdate("1 added", inner, "--format=csv");
    assertUpdate("1 added, 0 replaced, 0 removed, 1 unchanged", dir.resolve("d"));
    assertFinds("d/b:hit b\nd/sub/t.csv:hit a\n");
    assertUpdate("0 added, 0 replaced, 1 removed", dir.resolve("d"), "--exclude=sub");
    assertUpdate("0 added, 0 replaced, 0 removed, 1 unchanged");
    assertUpdate("1 added", inner);
    assertUpdate("0 added, 0 replaced, 0 removed, 2 unchanged");
  }

  public void testARefreshKeepsWhatWasPipedAndDropsWhatIsGone() throws IOException {
    assertRefused("make an index with", "index", "--index", index);
    assertFalse(Files.exists(index));
    Path file = write("a", "hit a\n");
    assertEquals(
        0, Run.withInput("hit b".getBytes(UTF_8), "index", "-", file, "--index", index).status());
    Files.delete(file);
    Run run = run("index", "--index", index);
    assertHolds("0 replaced, 1 removed", run.out());
    assertHolds("a: is gone", run.err());
    assertUpdate("0 added, 0 replaced, 0 removed");
    assertFinds("(standard input):hit b\n");
  }

  public void testOnlyPrintedFilesAreSaidToHaveChanged() throws IOException {
    Path changed = write("d/a", "hit 1\n");
    Path removed = write("d/b", "hit 2\n");
    write("d/c", "other\n");
    assertUpdate("3 added", dir.resolve("d"), random().nextBoolean() ? "--format=lines" : "-a");
    FileTime time = Files.getLastModifiedTime(changed);
    Files.setLastModifiedTime(write("d/a", "hit 3\n"), time);
    Files.delete(removed);
    write("d/c", "hit 4\n");
    String advice = " since it was indexed; run: rabinkarp index --index index\n";
    assertEquals(
        new Run(
            0,
            "d/a:hit 1\nd/b:hit 2\n",
            "rabinkarp: d/a: has changed" + advice + "rabinkarp: d/b: has been removed" + advice),
        run("search", "hit", "--index", index));
    assertFinds("d/a:hit 1\nd/b:hit 2\n", "-s");
  }

  public void testInfo() throws IOException {
    write("d/a", "one\ntwo 雨\n");
    write("d/b.pdf", "%PDF-1.7\n");
    run("index", dir.resolve("d"), "--format=lines", "--index", index);
    long bytes = 0;
    for (Path file : luceneFiles()) {
      bytes += Files.size(file);
    }
    String json = run("info", "--json", "--index", index).out();
    assertHolds("{\"version\":2,\"files\":1,\"documents\":2,\"skipped\":1,", json);
    assertHolds("\"textBytes\":10,\"indexBytes\":" + bytes + ",\"scheme\":\"scheme=packed ", json);
    assertHolds("[{\"name\":\"d\",\"path\":\"d\",\"options\":[\"--format=lines\"]}]}", json);
    assertHolds("\nPATH:              d --format=lines\n", run("info", index).out());
  }

  public void testReportsOnAnIndexNameWhatItSkipped() throws IOException {
    write("d/a", "{\"text\":\"x\"}\n" + "{}\n".repeat(12));
    Path pdf = write("d/b.pdf", "%PDF-1.7\n");
    run("index", dir.resolve("d"), "--format=jsonl", "--index", index);
    run("index", "--index", index);
    String report = run("repeats", "-k", 5, "--json", "--index", index).out();
    assertHolds("{\"type\":\"skipped\",\"path\":\"d/b.pdf\"", report);
    assertHolds("\"items\":\"skipped\",\"listed\":11,\"total\":13}", report);
    Files.delete(pdf);
    run("index", "--index", index);
    assertHolds("\"skipped\":12,", run("info", "--json", index).out());
  }

  public void testCheckFindsAnyChangedByte() throws IOException {
    assertUpdate("1 added", write("a", "some text to keep\n".repeat(100)));
    assertHolds("index: sound", run("check", "--index", index).out());
    for (Path file : luceneFiles()) {
      byte[] sound = Files.readAllBytes(file);
      byte[] damaged = sound.clone();
      int at = random().nextInt(sound.length);
      damaged[at] ^= (byte) (1 << random().nextInt(8));
      Files.write(file, damaged);
      assertDamaged(file + " at " + at);
      Files.write(file, Arrays.copyOf(sound, at));
      assertDamaged(file + " cut at " + at);
      Files.write(file, sound);
    }
    Files.delete(index.resolve("_0.fnm"));
    assertDamaged("a file is missing");
  }

  public void testAnotherSchemeRebuildsAllAndIsKept() throws IOException {
    Path table = write("t.csv", "id,text\n7,\"hay\nhit a\"\n");
    assertUpdate("1 added", table, "--format=csv", "--id=id", "--scheme=compact");
    Run.withInput("hit b".getBytes(UTF_8), "index", "-", "--index", index);
    Path file = write("a", "hit c\n");
    assertUpdate("1 added", file);
    assertHolds("scheme=terms tiers=8:25", run("info", index).out());
    for (String scheme : List.of("packed", "terms", "fast")) {
      assertUpdate("0 added, 3 replaced, 0 removed", file, "--scheme", scheme);
      assertFinds("(standard input):1:hit b\na:1:hit c\n7:3:hit a\n", "-n");
      assertUpdate("0 added, 0 replaced, 0 removed, 1 unchanged", file, "--scheme", scheme);
      assertUpdate("0 added, 0 replaced, 0 removed, 1 unchanged", file);
      assertHolds("scheme=" + scheme, run("info", index).out());
    }
    assertRefused("tiny", "index", "--scheme=tiny", "--index", index);
    assertUpdate("0 added, 3 replaced", "--seed=5");
    assertHolds("scheme=fast", run("info", index).out());
  }

  private List<Path> luceneFiles() throws IOException {
    try (Stream<Path> files = Files.list(index)) {
      return files.filter(file -> file.getFileName().toString().matches("_.*|segments.*")).toList();
    }
  }

  private void assertDamaged(String what) {
    Run run = run("check", index);
    assertEquals(what, new Run(2, "", run.err()), run);
    assertHolds("the index is damaged", run.err());
  }

  private void assertFinds(String out, Object... options) {
    assertPrints(out, "search", "hit", List.of(options), "--index", index);
  }

  private void assertUpdate(String summary, Object... args) {
    Run run = run("index", List.of(args), "--index", index);
    assertEquals(new Run(0, run.out(), ""), run);
    assertHolds("index: " + summary, run.out());
  }
}
