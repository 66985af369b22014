package dev.rabinkarp.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestSubstringSearch extends LuceneTestCase {
  public void testOutput() throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(output, true, UTF_8));
    try {
      SubstringSearch.main(new String[0]);
    } finally {
      System.setOut(original);
    }
    assertEquals("1", output.toString(UTF_8).strip());
  }

  public void testReadmeShowsThisExample() throws IOException {
    String readme = Files.readString(Path.of("README.md"));
    int start = readme.indexOf("```java\n") + "```java\n".length();
    String shown = readme.substring(start, readme.indexOf("```", start));
    Path example = Path.of("examples/java/dev/rabinkarp/examples/SubstringSearch.java");
    assertTrue(shown.contains("RabinKarpQuery"));
    assertTrue(Files.readString(example).contains(shown.indent(4)));
  }
}
