package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Test;

/** Deletes that meet a limit. {@link DifferentialIT} has those of every parser. */
public class DeleteIT extends SingleNodeTestCase {
  private static final String DEEP = "/" + "(".repeat(210) + "a" + ")?b".repeat(210) + "/";

  @Test
  public void aPatternPastTheLibrarysLimitsDeletesWhatItMatches() throws Exception {
    for (Client client : List.of(solr, bare)) {
      client.index(Map.of("id", "0", "body", "bb"), Map.of("id", "1", "body", "pear"));
      client.delete("{!edismax qf=title}body:" + DEEP, "").json();
      client.index(Map.of("id", "2", "body", "more"));
      assertEquals(Set.of("1", "2"), client.hits("*:*"));
    }
  }

  @Test
  public void aDeleteIgnoresTheLimitsOfItsRequest() throws Exception {
    String hay = "abc abd bcd ".repeat(50_000);
    for (Client client : List.of(solr, bare)) {
      for (String query :
          List.of("body:*abcd*", "body:/.*abc[d-e].*/", "{!edismax qf=body}*abcd*")) {
        client.index(Map.of("id", "0", "body", hay + "abcd"), Map.of("id", "1", "body", hay));
        client.delete(query, "&timeAllowed=0").json();
        assertEquals(query, Set.of("1"), client.hits("*:*", "fl", "id"));
      }
    }
    for (String query : List.of("{!rabinkarp f=body}abcd", "{!sharedPassage f=body k=4}abcd")) {
      solr.index(Map.of("id", "0", "body", hay + "abcd"));
      solr.delete(query, "&timeAllowed=0").json();
      assertEquals(query, Set.of("1"), solr.hits("*:*", "fl", "id"));
    }
  }

  @Test
  public void edismaxKeepsEveryClause() throws Exception {
    for (Client client : List.of(solr, bare)) {
      client.index(
          Map.of("id", "0", "title", "z", "body", "apple"),
          Map.of("id", "1", "title", "z", "body", "pear"));
      client.delete("{!edismax qf=title}+title:z +body:[a TO b]", "").json();
      assertEquals(Set.of("1"), client.hits("*:*"));
      String nested = "{!edismax qf=title uf='* _query_'}+title:z +_query_:\"{!rabinkarp f=body}\"";
      if (client.equals(solr)) {
        client.delete(nested, "").assertRefused("no text");
      }
      // JSON can carry an unpaired surrogate, which the library's queries do not take.
      for (String clause : List.of("\\ud83d", "\\ud83d*", "*\\ud83d*", "[\\ud83d TO \\ud83e]")) {
        String delete =
            "{\"delete\": {\"query\": \"{!edismax qf=title}+title:z +body:" + clause + "\"}}";
        int status = client.post("/update?softCommit=true", delete).status();
        assertEquals(clause, status == 400 && client.equals(bare) ? 400 : 200, status);
        client.index();
        assertEquals(clause, Set.of("1"), client.hits("*:*"));
      }
    }
  }

  @Test
  public void coresThatShareASchemaAreEachProtected() throws Exception {
    try (SolrNode sharing = new SolrNode("sharing", "-DshareSchema=true")) {
      Path schema = sharing.configure("configsets/shared", "").resolve("conf/managed-schema.xml");
      String field =
          """
          <fieldType name="rabinkarp" class="dev.rabinkarp.solr.RabinKarpFieldType"/>
          <field name="body" type="rabinkarp"/></schema>""";
      Files.writeString(schema, Files.readString(schema).replace("</schema>", field));
      sharing.start();
      sharing.awaitStart();
      for (String core : List.of("first", "second")) {
        sharing
            .client("admin/cores")
            .get("", "action", "CREATE", "name", core, "configSet", "shared")
            .json();
        Client client = sharing.client(core);
        client.index(Map.of("id", "0", "body", "apple"));
        client.delete("-body:aple~1", "").assertRefused("fingerprints");
        assertEquals(Set.of("0"), client.hits("body:aple~1"));
        sharing.client("admin/cores").get("", "action", "RELOAD", "core", core).json();
        client.delete("{!raw f=body}apple", "").assertRefused("fingerprints");
        assertEquals(Set.of("0"), client.hits("{!raw f=body}apple"));
      }
    }
  }

  @Test
  public void aDeleteThatWouldFailInsideTheWriterIsRefusedInAnyChain() throws Exception {
    String chain =
        """
        <updateRequestProcessorChain name="own">
          <processor class="solr.LogUpdateProcessorFactory"/>
          <processor class="solr.RunUpdateProcessorFactory"/>
        </updateRequestProcessorChain>""";
    Client client = node.createCore("chained", chain);
    Manual.setUp(client);
    for (String params : List.of("", "&update.chain=own", "&processor=uuid&uuid.fieldName=id")) {
      // Not committed: the check must see what is still in the writer's buffer.
      client.clear();
      client.post("/update", List.of(Map.of("id", "0", "body", "needle".repeat(9_000)))).json();
      String span = "{!xmlparser}<SpanTerm fieldName='id'>0</SpanTerm>";
      client.delete(span, params).assertRefused("nothing was deleted");
      client.index(Map.of("id", "1", "body", "hay"));
      // Lucene cannot collect a term of this length, and a string field could not hold one.
      String join = "{!join from=body to=body score=none}body:*";
      client.delete(join, params).assertRefused("nothing was deleted");
      client.index();
      assertEquals(Set.of("0", "1"), client.hits("*:*", "fl", "id"));
    }
  }
}
