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

  /** Has the field type and nothing else of ours. Empty before each test. */
  static Client bare;

  @BeforeClass
  public static void startServer() throws Exception {
    if (node != null) {
      return;
    }
    node = new SolrNode("single");
    node.addCore("docs");
    node.addCore("bare");
    node.start();
    node.awaitStart();
    solr = node.client("docs");
    bare = node.client("bare");
    Manual.run("Set up", solr);
    solr.post("/schema", Corpus.SCHEMA).json();
    bare.post(
            "/schema",
            """
            {"add-field-type": {"name": "rabinkarp", "class": "dev.rabinkarp.solr.RabinKarpFieldType"},
             "add-field": {"name": "body", "type": "rabinkarp"}}""")
        .json();
    bare.post("/schema", Corpus.SCHEMA).json();
  }

  @Before
  public void clear() throws Exception {
    solr.clear();
    bare.clear();
  }
}
