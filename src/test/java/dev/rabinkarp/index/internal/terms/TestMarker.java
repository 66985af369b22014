package dev.rabinkarp.index.internal.terms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;

public class TestMarker extends LuceneTestCase {
  public void testATermThatIsNotUtf8IsRefused() {
    for (String rest : List.of("\315", "1;3:1\376;1024;16;0;d", "1;3:1;1024;16;0;\360")) {
      BytesRef term = new BytesRef(("\0Rk" + rest).getBytes(ISO_8859_1));
      assertNull(Marker.parse("f", term));
    }
  }
}
