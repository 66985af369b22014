package dev.rabinkarp.testing;

import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Map;
import javax.management.JMException;
import javax.management.ObjectName;
import org.apache.lucene.tests.util.RamUsageTester;

/** Measures work by the memory that it takes, which unlike time does not depend on the machine. */
public final class Allocation {
  private Allocation() {}

  /** Returns the bytes that this thread has allocated so far. */
  public static long allocatedBytes() throws JMException {
    ObjectName threads = new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME);
    return (Long)
        ManagementFactory.getPlatformMBeanServer()
            .getAttribute(threads, "CurrentThreadAllocatedBytes");
  }

  /** Returns the bytes that an object keeps alive, which leaves out what it holds weakly. */
  public static long heldBytes(Object root) {
    return RamUsageTester.ramUsed(
        root,
        new RamUsageTester.Accumulator() {
          @Override
          public long accumulateObject(
              Object object, long size, Map<Field, Object> fields, Collection<Object> queue) {
            fields.values().stream().filter(f -> !(f instanceof WeakReference)).forEach(queue::add);
            return size;
          }
        });
  }
}
