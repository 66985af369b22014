package dev.rabinkarp.solr;

import dev.rabinkarp.index.RabinKarpValues;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.DelegatingAnalyzerWrapper;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.solr.common.params.HighlightParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.HighlightComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.highlight.SolrHighlighter;
import org.apache.solr.highlight.UnifiedSolrHighlighter;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.jspecify.annotations.Nullable;

/**
 * Solr's highlight component, whose place it takes in a core with one of our field types. By
 * default Solr lets a query on one field mark any other, which would lay the offsets of a match in
 * a {@link RabinKarpStrField} over the wrong text. Here such a match marks only its own field, or
 * the one that it is a copy of. A field that is not stored is highlighted from its own text.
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
        if (SubstringFields.includes(response.req.getSchema(), field)) {
          throw BadRequests.of("field " + field + " needs hl.method=unified");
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

  /** Tells whether a field is returned from its doc values, and so may be shown in snippets. */
  private static boolean isUnstored(IndexSchema schema, String name) {
    SchemaField field = schema.getFieldOrNull(name);
    return field != null
        && field.getType() instanceof RabinKarpStrField
        && !field.stored()
        && field.hasDocValues();
  }

  private static final class Unified extends UnifiedSolrHighlighter {
    /** Lets a pattern in {@code hl.fl} stand for the fields that it stands for in {@code fl}. */
    @Override
    public String[] getHighlightFields(Query query, SolrQueryRequest request, String[] defaults) {
      Set<String> fields =
          new LinkedHashSet<>(List.of(super.getHighlightFields(query, request, defaults)));
      String[] named = request.getParams().getParams(HighlightParams.FIELDS);
      if (!emptyArray(named)) {
        List<String> returned =
            request.getSearcher().getDocFetcher().getNonStoredDVs(true).stream()
                .filter(field -> isUnstored(request.getSchema(), field))
                .sorted()
                .toList();
        Arrays.stream(expandWildcardsInFields(() -> returned, named))
            .filter(returned::contains)
            .forEach(fields::add);
      }
      return fields.toArray(String[]::new);
    }

    @Override
    protected UnifiedHighlighter getHighlighter(SolrQueryRequest request) {
      return new PerRequest(request);
    }

    private static final class PerRequest extends SolrExtendedUnifiedHighlighter {
      PerRequest(SolrQueryRequest request) {
        super(request);
      }

      /** A string field's own analyzer cuts a value into pieces of 256 characters. */
      @Override
      public Analyzer getIndexAnalyzer() {
        return new DelegatingAnalyzerWrapper(Analyzer.PER_FIELD_REUSE_STRATEGY) {
          @Override
          protected Analyzer getWrappedAnalyzer(String field) {
            return schema.getFieldTypeNoEx(field) instanceof RabinKarpStrField
                ? HighlightingAnalyzer.INSTANCE
                : indexAnalyzer;
          }
        };
      }

      @Override
      protected Predicate<String> getFieldMatcher(String marked) {
        // Words mark nothing in our field, and looking for them there would fail a conjunction.
        boolean takesWords = !SubstringFields.includes(schema, marked);
        return super.getFieldMatcher(marked)
            .and(
                queried ->
                    SubstringFields.includes(schema, queried)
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
      protected List<CharSequence[]> loadFieldValues(
          String[] fields, DocIdSetIterator documents, int cacheCharsThreshold) throws IOException {
        if (Arrays.stream(fields).noneMatch(field -> isUnstored(schema, field))) {
          return super.loadFieldValues(fields, documents, cacheCharsThreshold);
        }
        // One document at a time, so that the iterator tells which it is.
        List<CharSequence[]> loaded = super.loadFieldValues(fields, documents, 0);
        for (CharSequence[] texts : loaded) {
          for (int i = 0; i < fields.length; i++) {
            if (isUnstored(schema, fields[i])) {
              texts[i] = text(fields[i], documents.docID());
            }
          }
        }
        return loaded;
      }

      private @Nullable String text(String field, int doc) throws IOException {
        List<String> values = RabinKarpValues.get(searcher.getIndexReader(), field, doc);
        String text = String.join(String.valueOf(MULTIVAL_SEP_CHAR), values);
        return values.isEmpty() ? null : text.substring(0, Math.min(text.length(), getMaxLength()));
      }

      @Override
      protected Set<HighlightFlag> getFlags(String field) {
        Set<HighlightFlag> flags = super.getFlags(field);
        if (SubstringFields.includes(schema, field)) {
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
