package dev.rabinkarp.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestCopiedText extends LuceneTestCase {
  public void testOutput() throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    CopiedText.run(new PrintStream(output, true, UTF_8));
    assertEquals(
        List.of(
            "108 of 220 characters are copied",
            "' the north pier is closed until '",
            "  in letter 0 at 5",
            "  in letter 1 at 6",
            "' fees will be refunded'",
            "  in letter 1 at 43",
            "  in letter 2 at 12"),
        output.toString(UTF_8).lines().toList());
  }
}
