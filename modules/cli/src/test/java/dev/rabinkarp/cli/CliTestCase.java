package dev.rabinkarp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.internal.decode.Compression;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.junit.Before;

/** A test with a folder of real files. */
@LuceneTestCase.SuppressFileSystems("*")
public abstract class CliTestCase extends LuceneTestCase {
  protected Path dir;

  @Before
  public void createFolder() throws IOException {
    dir = createTempDir().toRealPath();
  }

  protected Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  protected Path write(String name, byte[] bytes) throws IOException {
    Path file = dir.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  /** Returns a run without the test's folder in the names that it printed. */
  protected Run relative(Run run) {
    String prefix = dir + "/";
    return new Run(run.status(), run.out().replace(prefix, ""), run.err().replace(prefix, ""));
  }

  protected Run run(Object... args) {
    return relative(Run.of(args));
  }

  /** Asserts that a command succeeds, prints {@code out}, and warns of nothing. */
  protected void assertPrints(String out, Object... args) {
    assertEquals(new Run(0, out, ""), run(args));
  }

  /** Asserts that a command fails with one line, which holds {@code words}. */
  protected void assertRefused(String words, Object... args) {
    assertRefusal(words, run(args));
  }

  protected static void assertRefusal(String words, Run run) {
    assertEquals(run.toString(), new Run(2, "", run.err()), run);
    assertEquals(run.err(), 1, run.err().lines().count());
    assertHolds(words, run.err());
  }

  protected static void assertHolds(String part, String whole) {
    assertTrue("no <" + part + "> in <" + whole + ">", whole.contains(part));
  }

  /** Skips the test without a program. In continuous integration its absence is a failure. */
  protected static void requireProgram(String name) {
    boolean found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
    assertFalse("needs " + name, !found && "true".equals(System.getenv("CI")));
    assumeTrue("needs " + name, found);
  }

  protected static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }

  public static byte[] pack(Compression compression, String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = compression.compress(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }

  /** Returns an archive of entries, each given as its name and then its text. */
  public static byte[] zip(String... entries) throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(archive)) {
      for (int i = 0; i < entries.length; i += 2) {
        out.putNextEntry(new ZipEntry(entries[i]));
        out.write(entries[i + 1].getBytes(UTF_8));
      }
    }
    return archive.toByteArray();
  }
}
