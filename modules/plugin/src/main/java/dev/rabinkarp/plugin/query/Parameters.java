package dev.rabinkarp.plugin.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Typed access to the parameters of a query. Numbers and flags may be quoted, as in the engines.
 */
final class Parameters {
  private final String query;
  private final Map<?, ?> values;

  Parameters(String query, Map<?, ?> values, List<String> known) {
    this.query = query;
    this.values = values;
    for (Object name : values.keySet()) {
      if (!known.contains(name)) {
        throw error("does not support [" + name + "]; its parameters are " + known);
      }
    }
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  String text(String name) {
    return scalar(name, values.get(name), "a string");
  }

  List<String> texts(String name) {
    String expected = "an array of strings";
    if (!(values.get(name) instanceof List<?> list)) {
      throw mustBe(name, expected);
    }
    List<String> texts = new ArrayList<>(list.size());
    for (Object element : list) {
      texts.add(scalar(name, element, expected));
    }
    return texts;
  }

  /** False if absent. */
  boolean flag(String name) {
    return has(name)
        && switch (String.valueOf(values.get(name))) {
          case "true" -> true;
          case "false" -> false;
          default -> throw mustBe(name, "true or false");
        };
  }

  int positiveInt(String name) {
    String number = String.valueOf(values.get(name));
    if (!number.matches("[1-9][0-9]{0,8}")) {
      throw mustBe(name, "a whole number from 1 to 999999999");
    }
    return Integer.parseInt(number);
  }

  float nonNegativeFloat(String name) {
    float number;
    try {
      number = Float.parseFloat(String.valueOf(values.get(name)));
    } catch (NumberFormatException e) {
      throw mustBe(name, "a number");
    }
    if (!Float.isFinite(number) || Float.compare(number, 0) < 0) {
      throw mustBe(name, "a number, 0 or more");
    }
    return number;
  }

  IllegalArgumentException error(String problem) {
    return new IllegalArgumentException("[" + query + "] " + problem);
  }

  /** A number with a fraction or exponent is refused: parsing has lost how it was written. */
  private String scalar(String name, @Nullable Object value, String expected) {
    if (value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Boolean) {
      return value.toString();
    }
    throw mustBe(name, expected);
  }

  private IllegalArgumentException mustBe(String name, String expected) {
    return error("needs [" + name + "] to be " + expected);
  }
}
