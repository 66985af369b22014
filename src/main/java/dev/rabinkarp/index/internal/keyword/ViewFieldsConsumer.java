package dev.rabinkarp.index.internal.keyword;

import static dev.rabinkarp.index.internal.keyword.KeywordPostingsFormat.COPY_ATTRIBUTE;

import dev.rabinkarp.index.internal.StockCodec;
import dev.rabinkarp.index.internal.order.ViewTerms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;

/** Writes {@link KeywordPostingsFormat}. */
final class ViewFieldsConsumer extends FieldsConsumer {
  private final SegmentWriteState state;

  /** The fields that a merged segment did not answer from the text. */
  private final Set<String> foreign = new HashSet<>();

  ViewFieldsConsumer(SegmentWriteState state) {
    this.state = state;
  }

  @Override
  public void merge(MergeState merge, NormsProducer norms) throws IOException {
    for (FieldInfo field : merge.mergeFieldInfos) {
      for (FieldsProducer source : merge.fieldsProducers) {
        Terms terms = source == null ? null : source.terms(field.name);
        if (terms != null && !(terms instanceof ViewTerms)) {
          foreign.add(field.name);
        }
      }
    }
    super.merge(merge, norms);
  }

  @Override
  public void write(Fields fields, NormsProducer norms) throws IOException {
    PostingsFormat stock =
        ((PerFieldPostingsFormat) StockCodec.get().postingsFormat()).getPostingsFormatForField("");
    List<String> copied = new ArrayList<>();
    for (String name : fields) {
      FieldInfo field = state.fieldInfos.fieldInfo(name);
      boolean copy = !KeywordView.isView(field) || foreign.contains(name);
      field.putAttribute(COPY_ATTRIBUTE, copy ? stock.getName() : "");
      if (copy) {
        copied.add(name);
      }
    }
    if (!copied.isEmpty()) {
      try (FieldsConsumer consumer = stock.fieldsConsumer(state)) {
        consumer.write(
            new FilterLeafReader.FilterFields(fields) {
              @Override
              public Iterator<String> iterator() {
                return copied.iterator();
              }
            },
            norms);
      }
    }
  }

  @Override
  public void close() {}
}
