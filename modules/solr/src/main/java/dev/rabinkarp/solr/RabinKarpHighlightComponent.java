package dev.rabinkarp.solr;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.HighlightComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.highlight.SolrHighlighter;
import org.apache.solr.highlight.UnifiedSolrHighlighter;
import org.apache.solr.request.SolrQueryRequest;

/**
 * Solr's highlight component, to be registered under its name {@code highlight}. By default Solr
 * lets a query on one field mark any other, which would lay the offsets of a match in a {@link
 * RabinKarpFieldType} over the wrong text. Here such a match marks only its own field, or the one
 * that it is a copy of.
 */
public final class RabinKarpHighlightComponent extends HighlightComponent {
  /** Called by Solr. */
  public RabinKarpHighlightComponent() {}

  @Override
  public void process(ResponseBuilder response) throws IOException {
    SolrHighlighter highlighter =
        response.doHighlights ? getHighlighter(response.req.getParams()) : null;
    if (highlighter != null && !(highlighter instanceof UnifiedSolrHighlighter)) {
      String[] defaults =
          response.getQparser() == null ? null : response.getQparser().getDefaultHighlightFields();
      for (String field :
          highlighter.getHighlightFields(response.getQuery(), response.req, defaults)) {
        if (RabinKarpFieldType.isTypeOf(response.req.getSchema(), field)) {
          throw Refusals.badRequest("field " + field + " needs hl.method=unified");
        }
      }
    }
    super.process(response);
  }

  @Override
  public SolrHighlighter getHighlighter(SolrParams params) {
    SolrHighlighter highlighter = super.getHighlighter(params);
    return highlighter.getClass() == UnifiedSolrHighlighter.class ? new Unified() : highlighter;
  }

  private static final class Unified extends UnifiedSolrHighlighter {
    @Override
    protected UnifiedHighlighter getHighlighter(SolrQueryRequest request) {
      return new PerRequest(request);
    }

    private static final class PerRequest extends SolrExtendedUnifiedHighlighter {
      PerRequest(SolrQueryRequest request) {
        super(request);
      }

      @Override
      protected Predicate<String> getFieldMatcher(String marked) {
        // Words mark nothing in our field, and looking for them there would fail a conjunction.
        boolean takesWords = !RabinKarpFieldType.isTypeOf(schema, marked);
        return super.getFieldMatcher(marked)
            .and(
                queried ->
                    RabinKarpFieldType.isTypeOf(schema, queried)
                        ? queried.equals(marked) || isCopy(queried, marked)
                        : takesWords);
      }

      private boolean isCopy(String copy, String source) {
        return schema.getCopySources(copy).equals(List.of(source))
            // Values that were cut short shift the offsets of those after them.
            && (!schema.getField(source).multiValued()
                || schema.getCopyFieldsList(source).stream()
                    .filter(rule -> rule.getDestination().getName().equals(copy))
                    .allMatch(rule -> rule.getMaxChars() <= 0));
      }

      @Override
      protected Set<HighlightFlag> getFlags(String field) {
        Set<HighlightFlag> flags = super.getFlags(field);
        if (RabinKarpFieldType.isTypeOf(schema, field)) {
          flags.addAll(EnumSet.of(HighlightFlag.WEIGHT_MATCHES, HighlightFlag.MULTI_TERM_QUERY));
        }
        return flags;
      }

      @Override
      protected boolean hasUnrecognizedQuery(Predicate<String> fieldMatcher, Query query) {
        return super.hasUnrecognizedQuery(fieldMatcher, query)
            || PatternRewrite.isPending(query, fieldMatcher);
      }
    }
  }
}
