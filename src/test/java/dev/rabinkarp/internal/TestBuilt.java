package dev.rabinkarp.internal;

import static dev.rabinkarp.testing.Allocation.heldBytes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.Accountable;

public class TestBuilt extends LuceneTestCase {
  private static final class Table implements Accountable {
    private final byte[] bytes = new byte[10_000];

    @Override
    public long ramBytesUsed() {
      return bytes.length;
    }
  }

  private final List<Object> kept = new ArrayList<>();
  private final WorkMeter meter = new WorkMeter(() -> {}, kept::add);
  private final WorkMeter stopping =
      new WorkMeter(
          () -> {
            throw new CancellationException();
          });

  public void testCountsWhatWasBuiltBeforeItIsAsked() throws IOException {
    Built<Table> built = new Built<>(0);
    assertSame(built.get(meter, own -> new Table()), built.get(meter, own -> new Table()));
    assertEquals(10_000, built.ramBytesUsed());
  }

  public void testHoldsLaterOnlyWhatItReserved() throws IOException {
    for (long reserved : new long[] {100, 20_000}) {
      Built<Table> built = new Built<>(reserved);
      assertEquals(reserved, built.ramBytesUsed());
      Table table = built.get(meter, own -> new Table());
      assertTrue(kept.contains(table));
      assertSame(table, built.get(meter, own -> new Table()));
      assertEquals(reserved, built.ramBytesUsed());
      assertEquals(reserved > 10_000, heldBytes(built) > 10_000);
    }
  }

  public void testAStoppedBuildLeavesNothing() throws IOException {
    Built<Table> built = new Built<>(0);
    Built.Builder<Table> slow =
        own -> {
          own.spend(Integer.MAX_VALUE);
          return new Table();
        };
    expectThrows(CancellationException.class, () -> built.get(stopping, slow));
    assertNotNull(built.get(meter, slow));
  }

  public void testWaitingForAnotherThreadCanBeStopped() throws IOException {
    Built<Table> built = new Built<>(0);
    built.get(
        meter,
        own -> {
          FutureTask<Table> other = new FutureTask<>(() -> built.get(stopping, m -> new Table()));
          new Thread(other).start();
          assertTrue(
              expectThrows(Exception.class, other::get).getCause()
                  instanceof CancellationException);
          return new Table();
        });
  }
}
