package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.FieldValues;
import dev.rabinkarp.plugin.mapping.MappingParameter;
import dev.rabinkarp.plugin.mapping.Percolation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.logging.DeprecationLogger;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.IndexSortConfig;
import org.opensearch.index.analysis.IndexAnalyzers;
import org.opensearch.index.mapper.Mapper;
import org.opensearch.index.mapper.MappingLookup;
import org.opensearch.index.mapper.ParametrizedFieldMapper;
import org.opensearch.index.mapper.ParseContext;

/** Reads a field's mapping, and its values from a document. */
final class RabinKarpFieldMapper extends Base.Mapper {
  /** Only the loggers of the engine's own classes warn the client. */
  private static final DeprecationLogger DEPRECATIONS =
      DeprecationLogger.getLogger(ParametrizedFieldMapper.class);

  private final IndexSettings index;
  private final IndexAnalyzers analyzers;
  private final ShardEngines engines;

  /** Whether documents reach an index of format 1 without passing {@link ShardListener}. */
  private final boolean unprepared;

  static final class Builder extends ParametrizedFieldMapper.Builder {
    private final List<Parameter<Object>> own;
    private final Map<String, Object> kept = new HashMap<>();
    private final Parameter<Map<String, String>> meta = Parameter.metaParam();
    private final IndexSettings index;
    private final IndexAnalyzers analyzers;
    private final ShardEngines engines;

    Builder(String name, IndexSettings index, IndexAnalyzers analyzers, ShardEngines engines) {
      super(name);
      this.index = index;
      this.analyzers = analyzers;
      this.engines = engines;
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
      parameter.setMergeValidator(
          (was, is) -> keeps(shared, was, is) || shared.allowsChange(name(), was, is));
      return shared.acceptsNull() ? parameter.acceptsNull() : parameter;
    }

    /** A client may go on sending an old index the mapping that it was created with. */
    private boolean keeps(MappingParameter shared, Object was, Object is) {
      if (!shared.wasDropped()
          || was.equals(is)
          || !was.equals(shared.otherwise())
          || ShardEngines.FORMAT.exists(index.getSettings())) {
        return false;
      }
      DEPRECATIONS.deprecate(
          FieldOptions.TYPE + "_" + shared.name(),
          "Parameter [{}] has no effect on the existing field [{}]; reindex to change it",
          shared.name(),
          name());
      kept.put(shared.name(), was);
      return true;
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
      given.putAll(kept);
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
    engines = builder.engines;
    unprepared = !options.format().hasKeywords() && ShardEngines.pulls(index.getSettings());
  }

  static Mapper.TypeParser parser(ShardEngines engines) {
    return (name, mapping, context) -> {
      IndexSettings index = context.mapperService().getIndexSettings();
      Builder builder = new Builder(name, index, context.getIndexAnalyzers(), engines);
      builder.parse(name, context, mapping);
      return builder;
    };
  }

  @Override
  protected void doValidate(MappingLookup mapping) {
    options.checkSiblings(name -> mapping.getMapper(name) != null);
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
    String id = context.sourceToParse().id();
    Percolation.check(
        options, id, value, () -> engines.anyShard(index, Percolation::storesQueryString));
    var document = context.doc();
    FieldValues.add(
        options,
        value,
        !unprepared || Percolation.hasId(id),
        document.getFields(),
        document::getByKey,
        document::addWithKey);
  }

  @Override
  public ParametrizedFieldMapper.Builder getMergeBuilder() {
    return new Builder(simpleName(), index, analyzers, engines).init(this);
  }

  @Override
  protected String contentType() {
    return FieldOptions.TYPE;
  }
}
