package dev.rabinkarp.solr;

import dev.rabinkarp.search.RabinKarpQuery;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.LuceneQParser;
import org.apache.solr.search.LuceneQParserPlugin;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SolrQueryParser;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/**
 * Solr's standard query parser, to be registered under its name {@code lucene}. It differs only in
 * wildcards and regexps on a {@link RabinKarpStrField}. Solr's own finds the same documents, but
 * first compiles an automaton that is never used, and fails on a pattern too long for that.
 */
public final class RabinKarpLuceneQParserPlugin extends LuceneQParserPlugin {
  /** Called by Solr. */
  public RabinKarpLuceneQParserPlugin() {}

  @Override
  public QParser createParser(
      String text, SolrParams localParams, SolrParams params, SolrQueryRequest request) {
    return new LuceneQParser(text, localParams, params, request) {
      @Override
      public @Nullable Query parse() throws SyntaxError {
        if (StrUtils.isNullOrEmpty(getString())) {
          return null;
        }
        SolrQueryParser syntax = new Syntax(this, getParam(CommonParams.DF));
        syntax.setDefaultOperator(QueryParsing.parseOP(getParam(QueryParsing.OP)));
        syntax.setSplitOnWhitespace(
            StrUtils.parseBool(
                getParam(QueryParsing.SPLIT_ON_WHITESPACE),
                SolrQueryParser.DEFAULT_SPLIT_ON_WHITESPACE));
        syntax.setAllowSubQueryParsing(true);
        return syntax.parse(getString());
      }

      @Override
      public String[] getDefaultHighlightFields() {
        return new String[] {getParam(CommonParams.DF)};
      }
    };
  }

  private static final class Syntax extends SolrQueryParser {
    Syntax(QParser parser, String defaultField) {
      super(parser, defaultField);
    }

    @Override
    protected Query newWildcardQuery(Term pattern) {
      return SubstringFields.isSearchable(parser.getReq(), pattern.field())
          ? Queries.build(() -> RabinKarpQuery.wildcard(pattern.field(), pattern.text()))
          : super.newWildcardQuery(pattern);
    }

    @Override
    protected Query newRegexpQuery(Term pattern) {
      return SubstringFields.isSearchable(parser.getReq(), pattern.field())
          ? Queries.build(() -> RabinKarpQuery.regexp(pattern.field(), pattern.text()))
          : super.newRegexpQuery(pattern);
    }
  }
}
