package dev.rabinkarp.plugin.shard;

import dev.rabinkarp.index.internal.keyword.KeywordCodec;
import dev.rabinkarp.plugin.mapping.IndexFormat;
import java.util.function.Function;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.jspecify.annotations.Nullable;

/**
 * The codec that an index's settings chose, with our formats for our fields. Its name stays: a
 * segment records the format of each field, so the chosen codec reads it.
 */
public final class ShardCodec extends KeywordCodec {
  private final Function<String, DocValuesFormat> others;

  private ShardCodec(Codec chosen, Function<String, DocValuesFormat> others) {
    super(chosen);
    this.others = others;
  }

  /**
   * Adds our formats to a codec, or returns it as it is if it does not choose formats per field.
   *
   * @param forked how the codec chooses doc-values formats, if not with Lucene's class for that
   */
  public static Codec of(
      Codec chosen, @Nullable Function<String, DocValuesFormat> forked, IndexFormat format) {
    Function<String, DocValuesFormat> others =
        chosen.docValuesFormat() instanceof PerFieldDocValuesFormat perField
            ? perField::getDocValuesFormatForField
            : forked;
    if (others == null || !(chosen.postingsFormat() instanceof PerFieldPostingsFormat)) {
      return chosen;
    }
    format.markOwnCodec();
    return new ShardCodec(chosen, others);
  }

  @Override
  protected DocValuesFormat otherDocValuesFormat(String field) {
    return others.apply(field);
  }
}
