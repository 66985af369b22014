package dev.rabinkarp.plugin;

import dev.rabinkarp.index.internal.keyword.SortedValues;
import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.elasticsearch.index.mapper.BlockLoader;

/** Reads ES|QL's blocks from the text of a field that has no ordinals. */
final class TextColumn {
  private final SortedValues values;
  private int doc = -1;

  TextColumn(LeafReaderContext leaf, String field) throws IOException {
    values = SortedValues.open(leaf.reader(), field);
  }

  int doc() {
    return doc;
  }

  BlockLoader.Block read(BlockLoader.BlockFactory factory, BlockLoader.Docs docs, int offset)
      throws IOException {
    try (BlockLoader.BytesRefBuilder block = factory.bytesRefs(docs.count() - offset)) {
      for (int i = offset; i < docs.count(); i++) {
        append(docs.get(i), block);
      }
      return block.build();
    }
  }

  void append(int target, BlockLoader.BytesRefBuilder block) throws IOException {
    doc = target;
    if (!values.advanceExact(doc)) {
      block.appendNull();
    } else if (values.count() == 1) {
      block.appendBytesRef(values.next());
    } else {
      block.beginPositionEntry();
      for (int i = 0; i < values.count(); i++) {
        block.appendBytesRef(values.next());
      }
      block.endPositionEntry();
    }
  }
}
