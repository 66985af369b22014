package dev.rabinkarp.soak;

import com.carrotsearch.randomizedtesting.annotations.TimeoutSuite;
import java.io.IOException;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TimeUnits;

/** One round of {@link Soak}, which a seed repeats. */
@LuceneTestCase.SuppressFileSystems("*") // The mock directory makes the faults.
@TimeoutSuite(millis = 10 * TimeUnits.MINUTE)
public class TestHistories extends LuceneTestCase {
  public void testHistory() throws IOException {
    new History(random().nextInt(10) == 0).run();
  }
}
