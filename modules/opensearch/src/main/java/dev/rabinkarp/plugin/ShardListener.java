package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldValues;
import dev.rabinkarp.plugin.query.RawTermQueries;
import java.io.IOException;
import org.apache.lucene.search.Query;
import org.opensearch.core.index.shard.ShardId;
import org.opensearch.index.engine.Engine;
import org.opensearch.index.query.ParsedQuery;
import org.opensearch.index.shard.IndexingOperationListener;
import org.opensearch.index.shard.SearchOperationListener;
import org.opensearch.search.internal.SearchContext;

/** Applies {@link FieldValues#join} and {@link RawTermQueries}, for which a mapper has no hook. */
final class ShardListener implements IndexingOperationListener, SearchOperationListener {
  @Override
  public Engine.Index preIndex(ShardId shard, Engine.Index operation) {
    if (operation.docs().size() > 1) {
      operation.docs().forEach(document -> FieldValues.join(document.getFields()));
    }
    return operation;
  }

  @Override
  public void onPreQueryPhase(SearchContext search) {
    RawTermQueries raw =
        new RawTermQueries(field -> RabinKarpFieldType.is(search.fieldType(field)));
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
  }
}
