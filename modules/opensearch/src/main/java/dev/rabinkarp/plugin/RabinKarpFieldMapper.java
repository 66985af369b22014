package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.FieldValues;
import dev.rabinkarp.plugin.mapping.MappingParameter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.IndexSortConfig;
import org.opensearch.index.analysis.IndexAnalyzers;
import org.opensearch.index.mapper.Mapper;
import org.opensearch.index.mapper.ParametrizedFieldMapper;
import org.opensearch.index.mapper.ParseContext;

/** Reads a field's mapping, and its values from a document. */
final class RabinKarpFieldMapper extends Base.Mapper {
  private final IndexSettings index;
  private final IndexAnalyzers analyzers;

  static final class Builder extends ParametrizedFieldMapper.Builder {
    private final List<Parameter<Object>> own;
    private final Parameter<Map<String, String>> meta = Parameter.metaParam();
    private final IndexSettings index;
    private final IndexAnalyzers analyzers;

    Builder(String name, IndexSettings index, IndexAnalyzers analyzers) {
      super(name);
      this.index = index;
      this.analyzers = analyzers;
      own = MappingParameter.all(Integer.MAX_VALUE).stream().map(this::adapt).toList();
    }

    private Parameter<Object> adapt(MappingParameter shared) {
      Parameter<Object> parameter =
          new Parameter<>(
              shared.name(),
              false,
              shared::otherwise,
              (field, context, value) -> shared.parse(value),
              mapper -> ((RabinKarpFieldMapper) mapper).options.get(shared.name()));
      parameter.setMergeValidator((was, is) -> shared.allowsChange(name(), was, is));
      return shared.acceptsNull() ? parameter.acceptsNull() : parameter;
    }

    @Override
    protected List<Parameter<?>> getParameters() {
      List<Parameter<?>> all = new ArrayList<>(own);
      all.add(meta);
      return all;
    }

    @Override
    public RabinKarpFieldMapper build(BuilderContext context) {
      Map<String, @Nullable Object> given = new HashMap<>();
      own.forEach(parameter -> given.put(parameter.name, parameter.get()));
      String field = buildFullName(context);
      boolean sorts =
          IndexSortConfig.INDEX_SORT_FIELD_SETTING.get(index.getSettings()).contains(field);
      FieldOptions options =
          new FieldOptions(
              field,
              given,
              ShardEngines.format(index),
              sorts,
              name -> analyzers.getNormalizer(name));
      return new RabinKarpFieldMapper(
          this, options, multiFieldsBuilder.build(this, context), copyTo.build());
    }
  }

  private RabinKarpFieldMapper(
      Builder builder, FieldOptions options, MultiFields multiFields, CopyTo copyTo) {
    super(
        builder.name(),
        new RabinKarpFieldType(options, builder.meta.get()),
        multiFields,
        copyTo,
        options);
    index = builder.index;
    analyzers = builder.analyzers;
  }

  static Mapper.Builder<?> parse(
      String name, Map<String, Object> mapping, Mapper.TypeParser.ParserContext context) {
    MappingParameter.checkNoneIgnored(name, mapping);
    Builder builder =
        new Builder(name, context.mapperService().getIndexSettings(), context.getIndexAnalyzers());
    builder.parse(name, context, mapping);
    return builder;
  }

  @Override
  protected void parseCreateField(ParseContext context) throws IOException {
    String value;
    if (context.externalValueSet()) {
      value = context.externalValue().toString();
    } else if (context.parser().currentToken() == XContentParser.Token.VALUE_NULL) {
      value = options.nullValue();
    } else {
      value = context.parser().text();
    }
    if (value == null || options.ignores(value)) {
      return;
    }
    var document = context.doc();
    FieldValues.add(options, value, document.getFields(), document::getByKey, document::addWithKey);
  }

  @Override
  public ParametrizedFieldMapper.Builder getMergeBuilder() {
    return new Builder(simpleName(), index, analyzers).init(this);
  }

  @Override
  protected String contentType() {
    return FieldOptions.TYPE;
  }
}
