package dev.rabinkarp.plugin;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.mapper.DocumentParserContext;
import org.elasticsearch.index.mapper.FieldMapper;
import org.elasticsearch.index.mapper.MapperBuilderContext;
import org.elasticsearch.xcontent.XContentParser;
import org.jspecify.annotations.Nullable;

/** Reads a field's mapping, and its values from a document. */
final class RabinKarpFieldMapper extends FieldMapper {
  private final FieldOptions options;
  private final int indexIgnoreAbove;

  static final class Builder extends Base.MapperBuilder {
    private final List<Parameter<String>> scheme =
        FieldOptions.SCHEME_PARAMETERS.stream().map(this::schemeParameter).toList();
    private final Parameter<Integer> ignoreAbove;
    private final Parameter<String> nullValue =
        Parameter.stringParam("null_value", false, m -> options(m).nullValue(), null).acceptsNull();
    private final Parameter<Map<String, String>> meta = Parameter.metaParam();

    Builder(String name, int indexIgnoreAbove) {
      super(name);
      ignoreAbove = Parameter.ignoreAboveParam(m -> options(m).ignoreAbove(), indexIgnoreAbove);
    }

    private Parameter<String> schemeParameter(String key) {
      return Parameter.stringParam(
              key, false, m -> options(m).schemeParameters().get(key), FieldOptions.defaultOf(key))
          .acceptsNull()
          .setMergeValidator(
              (was, is, conflicts) -> Refusals.checkUnchanged(leafName(), key, was, is));
    }

    private static FieldOptions options(FieldMapper mapper) {
      return ((RabinKarpFieldMapper) mapper).options;
    }

    @Override
    protected Parameter<?>[] getParameters() {
      return Stream.concat(scheme.stream(), Stream.of(ignoreAbove, nullValue, meta))
          .toArray(Parameter<?>[]::new);
    }

    @Override
    public RabinKarpFieldMapper build(MapperBuilderContext context) {
      Map<String, @Nullable String> given = new HashMap<>();
      scheme.forEach(parameter -> given.put(parameter.name, parameter.get()));
      FieldOptions options = FieldOptions.of(given, ignoreAbove.get(), nullValue.get());
      return new RabinKarpFieldMapper(
          leafName(),
          new RabinKarpFieldType(context.buildFullName(leafName()), options, meta.get()),
          builderParams(this, context),
          options,
          ignoreAbove.getDefaultValue());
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
    FieldValues values = (FieldValues) context.doc().getByKey(fullPath());
    if (values == null) {
      values = new FieldValues(fullPath(), options.scheme());
      context.doc().addWithKey(fullPath(), values);
    }
    values.add(value);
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
