package dev.rabinkarp.solr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.servlet.Filter;
import javax.servlet.FilterChain;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jetty.server.Request;

/** Fails some of a node's requests, while a file in its home tells it to. */
public class FailingFilter implements Filter {
  /** In place of a status: drop the request without an answer. */
  static final int NO_ANSWER = 0;

  private static final String FILE = "failing";

  /** Has the node answer with that status to each path that ends in a match of the regexp. */
  static void start(SolrNode node, int status, String paths) throws IOException {
    Files.write(node.home().resolve(FILE), List.of(Integer.toString(status), ".*(" + paths + ")"));
  }

  static void stop(SolrNode node) throws IOException {
    Files.deleteIfExists(node.home().resolve(FILE));
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Request jetty = Request.getBaseRequest(request);
    Path file = Path.of(FILE);
    List<String> order = Files.exists(file) ? Files.readAllLines(file) : List.of();
    if (order.isEmpty() || !jetty.getRequestURI().matches(order.get(1))) {
      chain.doFilter(request, response);
    } else if (Integer.parseInt(order.get(0)) == NO_ANSWER) {
      jetty.getHttpChannel().abort(new IOException("dropped by the test"));
    } else {
      ((HttpServletResponse) response).sendError(Integer.parseInt(order.get(0)));
    }
  }
}
