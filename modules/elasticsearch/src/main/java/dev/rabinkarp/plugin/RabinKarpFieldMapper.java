package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.FieldValues;
import dev.rabinkarp.plugin.mapping.MappingParameter;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.mapper.DocumentParserContext;
import org.elasticsearch.index.mapper.FieldMapper;
import org.elasticsearch.index.mapper.MapperBuilderContext;
import org.elasticsearch.xcontent.XContentBuilder;
import org.elasticsearch.xcontent.XContentParser;
import org.jspecify.annotations.Nullable;

/** Reads a field's mapping, and its values from a document. */
final class RabinKarpFieldMapper extends FieldMapper {
  private final FieldOptions options;
  private final int indexIgnoreAbove;

  static final class Builder extends Base.MapperBuilder {
    private final List<Parameter<Object>> own;
    private final int indexIgnoreAbove;
    private final Parameter<Map<String, String>> meta = Parameter.metaParam();

    Builder(String name, int indexIgnoreAbove) {
      super(name);
      this.indexIgnoreAbove = indexIgnoreAbove;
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
      FieldOptions options = new FieldOptions(given);
      return new RabinKarpFieldMapper(
          leafName(),
          new RabinKarpFieldType(context.buildFullName(leafName()), options, meta.get()),
          builderParams(this, context),
          options,
          indexIgnoreAbove);
    }
  }

  private RabinKarpFieldMapper(
      String name,
      RabinKarpFieldType type,
      BuilderParams params,
      FieldOptions options,
      int indexIgnoreAbove) {
    super(name, type, params);
    this.options = options;
    this.indexIgnoreAbove = indexIgnoreAbove;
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
      return;
    }
    FieldValues.add(
        fullPath(),
        options.scheme(),
        value,
        context.doc().getByKey(fullPath()),
        context.doc()::addWithKey);
  }

  /** The field brings its own token stream, but the engine asks each field for an analyzer. */
  @Override
  public Map<String, NamedAnalyzer> indexAnalyzers() {
    return Map.of(fullPath(), ShortValueAnalyzer.INSTANCE);
  }

  @Override
  public FieldMapper.Builder getMergeBuilder() {
    return new Builder(leafName(), indexIgnoreAbove).init(this);
  }

  @Override
  protected String contentType() {
    return FieldOptions.TYPE;
  }
}
