package dev.rabinkarp.index.internal;

import org.apache.lucene.codecs.Codec;

/** Finds the codec of lucene-core, whose name changes, even if another is the default. */
public final class StockCodec {
  private StockCodec() {}

  /** Returns the codec. */
  public static Codec get() {
    for (String name : Codec.availableCodecs()) {
      Codec codec = Codec.forName(name);
      if (codec.getClass().getName().startsWith("org.apache.lucene.codecs.lucene")) {
        return codec;
      }
    }
    return Codec.getDefault();
  }
}
