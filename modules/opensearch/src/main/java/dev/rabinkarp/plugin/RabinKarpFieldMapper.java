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
import org.opensearch.index.mapper.ParametrizedFieldMapper;
import org.opensearch.index.mapper.ParseContext;

/** Reads a field's mapping, and its values from a document. */
final class RabinKarpFieldMapper extends ParametrizedFieldMapper {
  private final FieldOptions options;

  static final class Builder extends ParametrizedFieldMapper.Builder {
    private final List<Parameter<Object>> own;
    private final Parameter<Map<String, String>> meta = Parameter.metaParam();

    Builder(String name) {
      super(name);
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
      FieldOptions options = new FieldOptions(given);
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
    FieldValues.add(
        name(), options.scheme(), value, context.doc().getByKey(name()), context.doc()::addWithKey);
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
