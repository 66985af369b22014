package dev.rabinkarp.solr;

import com.carrotsearch.randomizedtesting.RandomizedTest;
import com.carrotsearch.randomizedtesting.annotations.ThreadLeakScope;
import org.junit.Before;
import org.junit.BeforeClass;

/** Shares one standalone server, which ends with this JVM, among the tests. */
@ThreadLeakScope(ThreadLeakScope.Scope.NONE)
public abstract class SingleNodeTestCase extends RandomizedTest {
  static SolrNode node;

  /** Set up as the manual says, with more fields. Empty before each test. */
  static Client solr;

  /** The same fields in {@code RabinKarpFieldType}, and nothing else of ours. Likewise empty. */
  static Client bare;

  @BeforeClass
  public static void startServer() throws Exception {
    if (node != null) {
      return;
    }
    node = new SolrNode("single");
    node.start();
    node.awaitStart();
    solr = node.createCore("docs", "");
    Manual.setUp(solr);
    solr.post("/schema", RandomDocuments.SCHEMA).json();
    bare = node.createCore("bare", "");
    bare.post("/schema", RandomDocuments.FINGERPRINT_TERMS_SCHEMA).json();
  }

  @Before
  public void clear() throws Exception {
    solr.clear();
    bare.clear();
  }
}
