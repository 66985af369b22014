package dev.rabinkarp.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.examples.Highlighting;
import dev.rabinkarp.examples.ManyPatterns;
import dev.rabinkarp.examples.QuerySyntax;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Runs the programs in examples/java that docs/queries.md points to. */
public class TestQueryExamples extends LuceneTestCase {
  public void testHighlighting() throws Throwable {
    assertEquals(
        List.of(
            "read<b>Timeout</b> < connect<b>Timeout</b>",
            "Socket<b>Timeout</b>Exception: read failed",
            "<b>Socket</b>TimeoutException<b>: read</b> failed"),
        outputOf(() -> Highlighting.main(new String[0])));
  }

  public void testManyPatterns() throws Throwable {
    assertEquals(
        List.of(
            "line 0 at 12: host-4711.example",
            "line 2 at 14: host-7.example",
            "line 2 at 32: host-99999.example"),
        outputOf(() -> ManyPatterns.main(new String[0])));
  }

  public void testQuerySyntax() throws Throwable {
    assertEquals(
        List.of(
            "2 for \" != \"",
            "1 for \" != \" AND NOT title:loops",
            "1 for for*sum*",
            "1 for /.*[a-z]\\[[a-z]\\].*/",
            "1 for i\\+\\+\\)\\ sum"),
        outputOf(() -> QuerySyntax.main(new String[0])));
  }

  private static List<String> outputOf(ThrowingRunnable example) throws Throwable {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(output, true, UTF_8));
    try {
      example.run();
    } finally {
      System.setOut(original);
    }
    return output.toString(UTF_8).lines().toList();
  }
}
