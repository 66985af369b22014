package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldValues;
import dev.rabinkarp.plugin.mapping.IndexFormat;
import dev.rabinkarp.plugin.mapping.Refusals;
import dev.rabinkarp.plugin.query.ExposedFields;
import dev.rabinkarp.plugin.query.RawTermQueries;
import dev.rabinkarp.plugin.query.RefusedQuery;
import dev.rabinkarp.plugin.query.RequestCheck;
import java.io.IOException;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.xcontent.json.JsonXContent;
import org.opensearch.core.common.bytes.BytesReference;
import org.opensearch.core.index.shard.ShardId;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.index.engine.Engine;
import org.opensearch.index.query.ParsedQuery;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.index.query.WrapperQueryBuilder;
import org.opensearch.index.shard.IndexingOperationListener;
import org.opensearch.index.shard.SearchOperationListener;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.suggest.Suggester;
import org.opensearch.search.suggest.SuggestionSearchContext.SuggestionContext;

/** What a mapper has no hook for: whole documents, and whole searches. */
record ShardListener(boolean keywords)
    implements IndexingOperationListener, SearchOperationListener {
  @Override
  public Engine.Index preIndex(ShardId shard, Engine.Index operation) {
    if (!keywords || operation.docs().size() > 1) {
      operation.docs().forEach(document -> FieldValues.prepare(document.getFields(), keywords));
    }
    return operation;
  }

  @Override
  public void onPreQueryPhase(SearchContext search) {
    IndexFormat format = ShardEngines.format(search.indexShard().indexSettings());
    RawTermQueries raw = repair(search, format);
    Predicate<String> exposed =
        raw != null && !format.showsValues()
            ? raw.isOurs()
            : ExposedFields.ofHiddenViews(format, search.searcher().getIndexReader(), true);
    if (exposed != null) {
      guard(search, exposed);
    }
  }

  /** Returns null if the index has no field of format 1. */
  private static @Nullable RawTermQueries repair(SearchContext search, IndexFormat format) {
    if (format.hasKeywords() || format.fields().isEmpty()) {
      return null;
    }
    RawTermQueries raw =
        new RawTermQueries(
            field -> RabinKarpFieldType.optionsOf(search.fieldType(field)) != null,
            format.showsValues());
    ParsedQuery main = search.parsedQuery();
    if (main != null && raw.occurIn(main.query())) {
      Query repaired = rewrite(search, search.buildFilteredQuery(raw.repair(main.query())));
      search.parsedQuery(new ParsedQuery(repaired, raw.repair(main.namedFilters())));
    }
    ParsedQuery post = search.parsedPostFilter();
    if (post != null && raw.occurIn(post.query())) {
      search.parsedPostFilter(
          new ParsedQuery(raw.repair(post.query()), raw.repair(post.namedFilters())));
    }
    return raw;
  }

  /** The query phase expects a rewritten query. */
  private static Query rewrite(SearchContext search, Query query) {
    try {
      return search.searcher().rewrite(query);
    } catch (IOException | IllegalArgumentException e) {
      return query; // A listener's exception is only logged; the search will meet it again.
    }
  }

  /** A listener's exception is only logged, so a refusal is left where the search will meet it. */
  private static void guard(SearchContext search, Predicate<String> exposed) {
    QueryShardContext shard = new QueryShardContext(search.getQueryShardContext());
    RawTermQueries raw = new RawTermQueries(exposed, false);
    raw.guardFilters(search.searcher());
    RequestCheck check =
        new RequestCheck(exposed, shard.defaultFields(), query -> raw.check(build(query, shard)));
    try {
      check.search(RequestFilter.toMap(search.request().source()));
      check.part(RequestFilter.toMap(search.request().getAliasFilter().getQueryBuilder()));
    } catch (RuntimeException e) {
      IllegalArgumentException refusal = Refusals.unchecked(e);
      search.parsedQuery(new ParsedQuery(new RefusedQuery(refusal)));
      if (search.suggest() != null) {
        search
            .suggest()
            .addSuggestion(
                "",
                new SuggestionContext(null, shard) {
                  @Override
                  public Suggester<SuggestionContext> getSuggester() {
                    throw refusal;
                  }
                });
      }
    }
  }

  private static Query build(Map<String, ?> query, QueryShardContext shard) {
    try (XContentBuilder json = JsonXContent.contentBuilder().map(query)) {
      return shard.toQuery(new WrapperQueryBuilder(BytesReference.bytes(json))).query();
    } catch (IOException | RuntimeException e) {
      // The request's queries have all been built, so this only looks like one.
      return ParsedQuery.parsedMatchAllQuery().query();
    }
  }

  @Override
  public void onPreFetchPhase(SearchContext search) {
    if (!keywords) {
      repair(search, ShardEngines.format(search.indexShard().indexSettings()));
    }
    if (search.highlight() != null) {
      search.highlight(
          PercolatedHighlighter.chosenIn(search.highlight(), search.getQueryShardContext()));
    }
  }
}
