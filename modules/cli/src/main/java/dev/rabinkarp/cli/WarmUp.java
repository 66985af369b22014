package dev.rabinkarp.cli;

import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.RamUsageEstimator;
import org.apache.lucene.util.StringHelper;

/** Initialises Lucene, which takes as long as parsing the arguments and so runs beside that. */
final class WarmUp implements Runnable {
  @Override
  public void run() {
    Log.LUCENE.setLevel(Level.SEVERE);
    try {
      for (Class<?> type :
          List.of(
              MMapDirectory.class, RamUsageEstimator.class, BitUtil.class, StringHelper.class)) {
        MethodHandles.lookup().ensureInitialized(type);
      }
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
    Codec.availableCodecs();
    PostingsFormat.availablePostingsFormats();
    DocValuesFormat.availableDocValuesFormats();
  }

  /** On newer JDKs Lucene logs what it makes of them. A level lasts only while its log is held. */
  private static final class Log {
    static final Logger LUCENE = Logger.getLogger("org.apache.lucene");
  }
}
