package dev.rabinkarp.plugin;

import dev.rabinkarp.index.RabinKarpValues;
import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.Refusals;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.LeafReader;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.index.analysis.NamedAnalyzer;
import org.opensearch.index.codec.CodecService;
import org.opensearch.index.engine.EngineConfig;
import org.opensearch.index.mapper.KeywordFieldMapper;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.ParametrizedFieldMapper;

/** What differs between major versions, for OpenSearch 3. */
final class Base {
  private Base() {}

  abstract static class FieldType extends KeywordFieldMapper.KeywordFieldType {
    FieldType(
        String name,
        org.apache.lucene.document.FieldType type,
        NamedAnalyzer normalizer,
        KeywordFieldMapper.Builder builder) {
      super(name, type, normalizer, normalizer, builder);
    }
  }

  abstract static class Mapper extends ParametrizedFieldMapper {
    final FieldOptions options;

    Mapper(
        String name,
        MappedFieldType type,
        MultiFields multiFields,
        CopyTo copyTo,
        FieldOptions options) {
      super(name, type, multiFields, copyTo);
      this.options = options;
    }

    @Override
    public void canDeriveSource() {
      if (!options.keepsOriginal() || options.mayIgnore() || !copyTo().copyToFields().isEmpty()) {
        throw Refusals.of(
            name(),
            "cannot derive its source with [normalizer], [ignore_above] or [copy_to], or with neither [index] nor [doc_values]; change these, or keep the source");
      }
    }

    @Override
    public void deriveSource(XContentBuilder source, LeafReader leaf, int doc) throws IOException {
      List<String> values = RabinKarpValues.get(leaf, name(), doc);
      if (!values.isEmpty()) {
        source.field(simpleName(), values.size() == 1 ? values.get(0) : values);
      }
    }
  }

  static MappedFieldType unwrap(MappedFieldType type) {
    return type.unwrap();
  }

  static EngineConfig withCodec(EngineConfig config, Codec codec) {
    CodecService codecs =
        new CodecService(null, config.getIndexSettings(), null, List.of()) {
          @Override
          public Codec codec(String name) {
            return codec;
          }
        };
    return config.toBuilder().codecService(codecs).build();
  }
}
