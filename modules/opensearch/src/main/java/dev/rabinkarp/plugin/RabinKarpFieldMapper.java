package dev.rabinkarp.plugin;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.index.mapper.FieldMapper;
import org.opensearch.index.mapper.ParametrizedFieldMapper;
import org.opensearch.index.mapper.ParseContext;

/** Reads a field's mapping, and its values from a document. */
final class RabinKarpFieldMapper extends ParametrizedFieldMapper {
  private final FieldOptions options;

  static final class Builder extends ParametrizedFieldMapper.Builder {
    private final List<Parameter<String>> scheme =
        FieldOptions.SCHEME_PARAMETERS.stream().map(this::schemeParameter).toList();
    private final Parameter<Integer> ignoreAbove =
        Parameter.intParam("ignore_above", true, m -> options(m).ignoreAbove(), Integer.MAX_VALUE);
    private final Parameter<String> nullValue =
        Parameter.stringParam("null_value", false, m -> options(m).nullValue(), null).acceptsNull();
    private final Parameter<Map<String, String>> meta = Parameter.metaParam();

    Builder(String name) {
      super(name);
    }

    private Parameter<String> schemeParameter(String key) {
      return Parameter.stringParam(
              key, false, m -> options(m).schemeParameters().get(key), FieldOptions.defaultOf(key))
          .acceptsNull()
          .setMergeValidator((was, is) -> Refusals.checkUnchanged(name(), key, was, is));
    }

    private static FieldOptions options(FieldMapper mapper) {
      return ((RabinKarpFieldMapper) mapper).options;
    }

    @Override
    protected List<Parameter<?>> getParameters() {
      List<Parameter<?>> all = new ArrayList<>(scheme);
      all.addAll(List.of(ignoreAbove, nullValue, meta));
      return all;
    }

    @Override
    public RabinKarpFieldMapper build(BuilderContext context) {
      Map<String, @Nullable String> given = new HashMap<>();
      scheme.forEach(parameter -> given.put(parameter.name, parameter.get()));
      FieldOptions options = FieldOptions.of(given, ignoreAbove.get(), nullValue.get());
      return new RabinKarpFieldMapper(
          name(),
          new RabinKarpFieldType(buildFullName(context), options, meta.get()),
          multiFieldsBuilder.build(this, context),
          copyTo.build(),
          options);
    }
  }

  private RabinKarpFieldMapper(
      String name,
      RabinKarpFieldType type,
      MultiFields multiFields,
      CopyTo copyTo,
      FieldOptions options) {
    super(name, type, multiFields, copyTo);
    this.options = options;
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
    FieldValues values = (FieldValues) context.doc().getByKey(name());
    if (values == null) {
      values = new FieldValues(name(), options.scheme());
      context.doc().addWithKey(name(), values);
    }
    values.add(value);
  }

  @Override
  public ParametrizedFieldMapper.Builder getMergeBuilder() {
    return new Builder(simpleName()).init(this);
  }

  @Override
  protected String contentType() {
    return FieldOptions.TYPE;
  }
}
