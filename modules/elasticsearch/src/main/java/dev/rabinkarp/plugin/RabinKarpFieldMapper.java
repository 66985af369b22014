package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.FieldValues;
import dev.rabinkarp.plugin.mapping.MappingParameter;
import dev.rabinkarp.plugin.mapping.Percolation;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.lucene.document.StoredField;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.analysis.IndexAnalyzers;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.mapper.DocumentParserContext;
import org.elasticsearch.index.mapper.FieldMapper;
import org.elasticsearch.index.mapper.MapperBuilderContext;
import org.elasticsearch.index.mapper.MappingLookup;
import org.elasticsearch.xcontent.XContentBuilder;
import org.elasticsearch.xcontent.XContentParser;
import org.jspecify.annotations.Nullable;

/** Reads a field's mapping, and its values from a document. */
final class RabinKarpFieldMapper extends FieldMapper {
  private final FieldOptions options;
  private final IndexSettings index;
  private final IndexAnalyzers analyzers;
  private final ShardEngines engines;
  private final boolean inSyntheticSource;

  static final class Builder extends Base.MapperBuilder {
    private final List<Parameter<Object>> own;
    private final IndexSettings index;
    private final IndexAnalyzers analyzers;
    private final ShardEngines engines;
    private final Parameter<Map<String, String>> meta = Parameter.metaParam();

    Builder(String name, IndexSettings index, IndexAnalyzers analyzers, ShardEngines engines) {
      super(name);
      this.index = index;
      this.analyzers = analyzers;
      this.engines = engines;
      int indexIgnoreAbove = IndexSettings.IGNORE_ABOVE_SETTING.get(index.getSettings());
      own = MappingParameter.all(indexIgnoreAbove).stream().map(this::adapt).toList();
    }

    private Parameter<Object> adapt(MappingParameter shared) {
      Parameter<Object> parameter =
          new Parameter<>(
              shared.name(),
              false,
              shared::otherwise,
              (field, context, value) -> shared.parse(value),
              mapper -> ((RabinKarpFieldMapper) mapper).options.get(shared.name()),
              XContentBuilder::field,
              Objects::toString);
      parameter.setMergeValidator((was, is, conflicts) -> shared.allowsChange(leafName(), was, is));
      return shared.acceptsNull() ? parameter.acceptsNull() : parameter;
    }

    @Override
    protected Parameter<?>[] getParameters() {
      return Stream.concat(own.stream(), Stream.of(meta)).toArray(Parameter<?>[]::new);
    }

    @Override
    public RabinKarpFieldMapper build(MapperBuilderContext context) {
      Map<String, @Nullable Object> given = new HashMap<>();
      own.forEach(parameter -> given.put(parameter.name, parameter.get()));
      String field = context.buildFullName(leafName());
      boolean sorts = Base.isSortedBy(index, field);
      FieldOptions options =
          new FieldOptions(
              field,
              given,
              ShardEngines.format(index),
              sorts,
              name -> analyzers.getNormalizer(name));
      return new RabinKarpFieldMapper(
          this, options, builderParams(this, context), context.isSourceSynthetic());
    }
  }

  private RabinKarpFieldMapper(
      Builder builder, FieldOptions options, BuilderParams params, boolean synthetic) {
    super(builder.leafName(), new RabinKarpFieldType(options, builder.meta.get()), params);
    this.options = options;
    index = builder.index;
    analyzers = builder.analyzers;
    engines = builder.engines;
    inSyntheticSource = synthetic && options.format().hasKeywords() && options.keepsOriginal();
  }

  /** Otherwise the engine keeps a copy of the values, as it does in every index of format 1. */
  @Override
  protected SyntheticSourceSupport syntheticSourceSupport() {
    return inSyntheticSource
        ? new SyntheticSourceSupport.Native(() -> SyntheticText.loader(leafName(), fullPath()))
        : super.syntheticSourceSupport();
  }

  @Override
  protected void doValidate(MappingLookup mapping) {
    options.checkSiblings(name -> mapping.getMapper(name) != null);
  }

  @Override
  protected void parseCreateField(DocumentParserContext context) throws IOException {
    XContentParser parser = context.parser();
    String value =
        parser.currentToken() == XContentParser.Token.VALUE_NULL
            ? options.nullValue()
            : parser.text();
    if (value == null) {
      return;
    }
    if (options.ignores(value)) {
      context.addIgnoredField(fullPath());
      if (inSyntheticSource) {
        context.doc().add(new StoredField(SyntheticText.ignoredValues(fullPath()), value));
      }
      return;
    }
    Percolation.check(
        options,
        context.sourceToParse().id(),
        value,
        () -> engines.anyShard(index, Percolation::storesQueryString));
    var document = context.doc();
    FieldValues.add(
        options, value, true, document.getFields(), document::getByKey, document::addWithKey);
  }

  /** The field brings its own token stream, but the engine asks each field for an analyzer. */
  @Override
  public Map<String, NamedAnalyzer> indexAnalyzers() {
    return Map.of(
        fullPath(),
        Objects.requireNonNullElse(
            (NamedAnalyzer) options.normalizer(), ShortValueAnalyzer.INSTANCE));
  }

  @Override
  public FieldMapper.Builder getMergeBuilder() {
    return new Builder(leafName(), index, analyzers, engines).init(this);
  }

  @Override
  protected String contentType() {
    return FieldOptions.TYPE;
  }
}
