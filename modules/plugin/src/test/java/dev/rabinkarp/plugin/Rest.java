package dev.rabinkarp.plugin;

import static org.junit.Assert.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;

/** A REST client for one node. */
record Rest(String address) {
  private static final Gson GSON = new Gson();
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  record Response(int status, String body, List<String> warnings) {}

  /**
   * Parses JSON in which names need no quotes and strings may have single ones. Each {@code $}
   * stands for the next argument, as JSON.
   */
  static JsonElement json(String template, Object... arguments) {
    String[] parts = template.split("\\$", -1);
    assertEquals(template, parts.length - 1, arguments.length);
    StringBuilder text = new StringBuilder(parts[0]);
    for (int i = 0; i < arguments.length; i++) {
      Object argument = arguments[i];
      text.append(argument instanceof JsonElement ? argument : GSON.toJson(argument));
      text.append(parts[i + 1]);
    }
    return JsonParser.parseString(text.toString());
  }

  /** The element at a path of names and array indexes, or null. */
  static JsonElement at(JsonElement element, Object... path) {
    for (int i = 0; i < path.length && element != null; i++) {
      element =
          path[i] instanceof Integer index
              ? element.getAsJsonArray().get(index)
              : element.getAsJsonObject().get((String) path[i]);
    }
    return element;
  }

  Response send(String method, String path, Object body) throws IOException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://" + address + path))
            .timeout(Duration.ofMinutes(30));
    if (body == null) {
      request.method(method, HttpRequest.BodyPublishers.noBody());
    } else {
      request.method(method, HttpRequest.BodyPublishers.ofString(body.toString()));
      request.header("Content-Type", "application/json");
    }
    try {
      var response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
      return new Response(
          response.statusCode(), response.body(), response.headers().allValues("Warning"));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(path);
    }
  }

  /** Sends a request that must succeed, on every shard and for every document. */
  JsonObject ok(String method, String path, Object body) throws IOException {
    Response response = send(method, path, body);
    if (response.status() / 100 == 2) {
      JsonObject answer = JsonParser.parseString(response.body()).getAsJsonObject();
      JsonElement failed = at(answer, "_shards", "failed");
      JsonElement errors = answer.get("errors");
      if ((failed == null || failed.getAsInt() == 0)
          && (errors == null || !errors.getAsBoolean())) {
        return answer;
      }
    }
    throw new AssertionError(method + " " + path + " " + cut(body) + ": " + cut(response));
  }

  static String cut(Object message) {
    String text = String.valueOf(message);
    return text.substring(0, Math.min(text.length(), 2000));
  }
}
