package dev.rabinkarp.solr;

import java.util.List;
import org.apache.lucene.queries.function.ValueSource;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.PluginBag;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.FunctionQParser;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.search.ValueSourceParser;
import org.apache.solr.search.join.HashRangeQParser;
import org.apache.solr.search.join.HashRangeQParserPlugin;

/**
 * Refuses a {@link RabinKarpFieldType} to the parsers whose queries and functions read sorted doc
 * values without asking the field's type. Some run only when the response is being written.
 */
final class CheckedParsers {
  private CheckedParsers() {}

  /** Replaces Solr's own parsers, and leaves those that a configuration has under their names. */
  static void addTo(SolrCore core) {
    PluginBag<ValueSourceParser> functions = SolrInternals.functions(core);
    for (String name : List.of("ord", "rord", "joindf")) {
      ValueSourceParser own = ValueSourceParser.standardValueSourceParsers.get(name);
      if (own != null && functions.isLoaded(name) && own.equals(functions.get(name))) {
        functions.put(name, new CheckedFunction(name, own));
      }
    }
    PluginBag<QParserPlugin> parsers = SolrInternals.queryParsers(core);
    String name = HashRangeQParserPlugin.NAME;
    if (parsers.isLoaded(name) && parsers.get(name).getClass() == HashRangeQParserPlugin.class) {
      parsers.put(name, new CheckedHashRange());
    }
  }

  /** A function whose first argument names the field. */
  private static final class CheckedFunction extends ValueSourceParser {
    private final String name;
    private final ValueSourceParser function;

    CheckedFunction(String name, ValueSourceParser function) {
      this.name = name;
      this.function = function;
    }

    @Override
    public ValueSource parse(FunctionQParser parser) throws SyntaxError {
      int start = parser.sp.pos;
      BadRequests.ifFingerprintTerms(name + "()", parser.parseArg(), parser.getReq());
      parser.sp.pos = start;
      return function.parse(parser);
    }
  }

  private static final class CheckedHashRange extends HashRangeQParserPlugin {
    @Override
    public QParser createParser(
        String query, SolrParams local, SolrParams params, SolrQueryRequest request) {
      if (local != null) {
        BadRequests.ifFingerprintTerms(NAME, local.get(HashRangeQParser.FIELD), request);
      }
      return super.createParser(query, local, params, request);
    }
  }
}
