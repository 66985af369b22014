package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldValues;
import dev.rabinkarp.plugin.query.RawTermQueries;
import org.apache.lucene.search.Query;
import org.elasticsearch.index.engine.Engine;
import org.elasticsearch.index.query.ParsedQuery;
import org.elasticsearch.index.shard.IndexingOperationListener;
import org.elasticsearch.index.shard.SearchOperationListener;
import org.elasticsearch.index.shard.ShardId;
import org.elasticsearch.search.internal.SearchContext;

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
        new RawTermQueries(
            field -> RabinKarpFieldType.is(search.getSearchExecutionContext().getFieldType(field)));
    ParsedQuery main = search.parsedQuery();
    if (main != null && raw.occurIn(main.query())) {
      Query repaired = search.buildFilteredQuery(raw.repair(main.query()));
      search.parsedQuery(new ParsedQuery(repaired, raw.repair(main.namedFilters())));
    }
    ParsedQuery post = search.parsedPostFilter();
    if (post != null && raw.occurIn(post.query())) {
      search.parsedPostFilter(
          new ParsedQuery(raw.repair(post.query()), raw.repair(post.namedFilters())));
    }
  }

  @Override
  public void onPreFetchPhase(SearchContext search) {
    onPreQueryPhase(search);
  }
}
