package dev.rabinkarp.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** Talks to one core or collection over HTTP. Parameters come as name, value, name, value. */
record Client(String url) {
  static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** A response, good or bad. */
  record Reply(int status, String body) {
    JsonNode json() throws IOException {
      assertEquals(body, 200, status);
      return JSON.readTree(body);
    }

    void assertRefused(String reason) throws IOException {
      assertEquals(body, 400, status);
      assertTrue(body, JSON.readTree(body).get("error").toString().contains(reason));
    }
  }

  /** Returns a client that logs in, with the user's name for a password. */
  Client as(String user) {
    return new Client(url.replace("://", "://" + user + ":" + user + "@"));
  }

  Reply get(String path, String... params) throws Exception {
    StringJoiner form = new StringJoiner("&");
    for (int i = 0; i < params.length; i += 2) {
      form.add(params[i] + "=" + URLEncoder.encode(params[i + 1], UTF_8));
    }
    return send(path, "application/x-www-form-urlencoded", form.toString());
  }

  /** Posts {@code body}: a string that holds JSON, or an object to be written as JSON. */
  Reply post(String path, Object body) throws Exception {
    return send(
        path, "application/json", body instanceof String s ? s : JSON.writeValueAsString(body));
  }

  /** Sends a true GET, for the handlers that take a POST for a change. */
  Reply read(String path) throws Exception {
    return send(path, HttpRequest.newBuilder());
  }

  private Reply send(String path, String type, String body) throws Exception {
    return send(
        path,
        HttpRequest.newBuilder()
            .header("Content-Type", type + "; charset=UTF-8")
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private Reply send(String path, HttpRequest.Builder builder) throws Exception {
    URI uri = URI.create(url + path);
    if (uri.getUserInfo() != null) {
      byte[] user = uri.getUserInfo().getBytes(UTF_8);
      builder.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(user));
    }
    HttpRequest request = builder.uri(uri).timeout(Duration.ofMinutes(2)).build();
    HttpResponse<String> response = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
    return new Reply(response.statusCode(), response.body());
  }

  void clear() throws Exception {
    post("/update?commit=true", Map.of("delete", Map.of("query", "*:*"))).json();
  }

  /** Adds the documents and commits. */
  void index(Map<?, ?>... documents) throws Exception {
    post("/update?commit=true", documents).json();
  }

  Reply delete(String query, String params) throws Exception {
    return post("/update?softCommit=true" + params, Map.of("delete", Map.of("query", query)));
  }

  Reply select(String query, String... params) throws Exception {
    List<String> all = new ArrayList<>(List.of(params));
    all.addAll(List.of("q", query, "rows", "10000", "expandMacros", "false"));
    return get("/select", all.toArray(String[]::new));
  }

  Set<String> hits(String query, String... params) throws Exception {
    Set<String> ids = new TreeSet<>();
    for (JsonNode document : select(query, params).json().at("/response/docs")) {
      assertTrue(ids.add(document.get("id").asText()));
    }
    return ids;
  }
}
