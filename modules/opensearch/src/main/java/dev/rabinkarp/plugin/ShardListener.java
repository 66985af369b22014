package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldValues;
import dev.rabinkarp.plugin.mapping.IndexFormat;
import dev.rabinkarp.plugin.query.RawTermQueries;
import java.io.IOException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;
import org.opensearch.core.index.shard.ShardId;
import org.opensearch.index.engine.Engine;
import org.opensearch.index.query.ParsedQuery;
import org.opensearch.index.shard.IndexingOperationListener;
import org.opensearch.index.shard.SearchOperationListener;
import org.opensearch.search.internal.SearchContext;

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
    if (!keywords) {
      IndexFormat format = ShardEngines.format(search.indexShard().indexSettings());
      if (format.hasFingerprints()) {
        Predicate<String> isOurs =
            field -> RabinKarpFieldType.optionsOf(search.fieldType(field)) != null;
        repair(search, new RawTermQueries(isOurs, format.showsValues()));
      }
    }
  }

  private static void repair(SearchContext search, RawTermQueries raw) {
    Query all = ParsedQuery.parsedMatchAllQuery().query();
    Query refusal =
        raw.guard(
            search.searcher(),
            () ->
                Stream.concat(
                    Stream.of(search.buildFilteredQuery(all)),
                    search.rescore().stream().flatMap(each -> each.getQueries().stream())));
    ParsedQuery main = search.parsedQuery();
    if (refusal != null) {
      search.parsedQuery(new ParsedQuery(refusal));
    } else if (main != null && raw.occurIn(main.query())) {
      Query repaired = rewrite(search, search.buildFilteredQuery(raw.repair(main.query())));
      search.parsedQuery(new ParsedQuery(repaired, raw.repair(main.namedFilters())));
    }
    ParsedQuery post = search.parsedPostFilter();
    if (post != null && raw.occurIn(post.query())) {
      search.parsedPostFilter(
          new ParsedQuery(raw.repair(post.query()), raw.repair(post.namedFilters())));
    }
  }

  /** The query phase expects a rewritten query. */
  private static Query rewrite(SearchContext search, Query query) {
    try {
      return search.searcher().rewrite(query);
    } catch (IOException | IllegalArgumentException e) {
      return query; // A listener's exception is only logged; the search will meet it again.
    }
  }

  @Override
  public void onPreFetchPhase(SearchContext search) {
    onPreQueryPhase(search);
    if (search.highlight() != null) {
      search.highlight(
          PercolatedHighlighter.chosenIn(search.highlight(), search.getQueryShardContext()));
    }
  }
}
