package dev.rabinkarp.release;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.Version;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** Installs the library from a copy of the tree, and uses it from a project of its own. */
public class InstallIT {
  private static final String VERSION = System.getProperty("tests.version");
  private static final int LUCENE = Version.LATEST.major;

  private Path scratch;
  private Path repository;

  /** Makes a local repository that shares all with the usual one but our group. */
  @Before
  public void makeRepository() throws IOException {
    scratch = Files.createTempDirectory("rabinkarp-install");
    repository = scratch.resolve("repository");
    Path usual = Path.of(System.getProperty("tests.repository")).toAbsolutePath();
    linkChildren(usual, repository, "dev");
    if (Files.exists(usual.resolve("dev"))) {
      linkChildren(usual.resolve("dev"), repository.resolve("dev"), "rabinkarp");
    }
  }

  /** Removes the links, and not what they point to. */
  @After
  public void removeScratch() throws IOException {
    IOUtils.rm(scratch);
  }

  @Test
  public void aSeparateProjectUsesTheInstalledArtifact() throws Exception {
    Path tree = copy(Path.of(System.getProperty("basedir")), scratch.resolve("tree"));
    Path consumer = copy(tree.resolve("src/it/consumer"), scratch.resolve("consumer"));
    maven(tree, "install", "-Dmaven.test.skip", "-Dlucene=" + LUCENE);
    IOUtils.rm(tree);

    Path group = repository.resolve("dev/rabinkarp");
    assertFalse(Files.exists(group.resolve("lucene-rabinkarp-parent")));
    Path installed = group.resolve("lucene-rabinkarp").resolve(VERSION);
    assertTrue(entries(installed, "").containsAll(Set.of("META-INF/LICENSE", "META-INF/NOTICE")));
    assertTrue(
        entries(installed, "-sources")
            .containsAll(
                Set.of(
                    "dev/rabinkarp/search/RabinKarpQuery.java",
                    "dev/rabinkarp/search/internal/PortableWeight.java")));
    List<String> pages = entries(installed, "-javadoc");
    assertTrue(pages.stream().anyMatch(page -> page.endsWith("/search/RabinKarpQuery.html")));
    assertFalse(pages.stream().anyMatch(page -> page.contains("/internal/")));

    String output =
        maven(
            consumer,
            "compile",
            "exec:exec",
            "-Drabinkarp.version=" + VERSION,
            "-Dmaven.compiler.release=" + Runtime.version().feature(),
            "-Dexec.outputFile=hits.txt");
    List<String> printed = Files.readAllLines(consumer.resolve("hits.txt"));
    assertEquals(
        output + printed,
        List.of("Lucene " + LUCENE, "RabinKarpTokenFilterFactory", "an error here", "MIRRORS"),
        // Lucene logs which of the JDK's features it uses.
        printed.stream().filter(line -> !line.matches("(INFO|WARNING).*|.*org.apache.*")).toList());
  }

  private String maven(Path project, String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("tests.maven"), "bin", "mvn").toString());
    command.addAll(List.of("-B", "-q", "-Dmaven.repo.local=" + repository));
    command.addAll(List.of(arguments));
    Path log = scratch.resolve("maven.log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().remove("MAVEN_PROJECTBASEDIR");
    int status = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    String output = Files.readString(log);
    assertEquals(output, 0, status);
    return output;
  }

  private static List<String> entries(Path folder, String classifier) throws IOException {
    Path jar = folder.resolve("lucene-rabinkarp-" + VERSION + classifier + ".jar");
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private static void linkChildren(Path from, Path to, String except) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> children = Files.list(from)) {
      for (Path child : children.filter(path -> !path.endsWith(except)).toList()) {
        Files.createSymbolicLink(to.resolve(child.getFileName()), child);
      }
    }
  }

  /** Copies what a fresh clone would have. */
  private static Path copy(Path from, Path to) throws IOException {
    Files.walkFileTree(
        from,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            Path relative = from.relativize(folder);
            if (Stream.of(".git", "target", "corpora").anyMatch(relative::endsWith)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            Files.createDirectories(to.resolve(relative));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.copy(file, to.resolve(from.relativize(file)));
            return FileVisitResult.CONTINUE;
          }
        });
    return to;
  }
}
