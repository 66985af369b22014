package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldValues;
import dev.rabinkarp.plugin.mapping.IndexFormat;
import dev.rabinkarp.plugin.query.RawTermQueries;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;
import org.elasticsearch.index.engine.Engine;
import org.elasticsearch.index.query.ParsedQuery;
import org.elasticsearch.index.shard.IndexingOperationListener;
import org.elasticsearch.index.shard.SearchOperationListener;
import org.elasticsearch.index.shard.ShardId;
import org.elasticsearch.search.internal.SearchContext;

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
            field ->
                RabinKarpFieldType.optionsOf(search.getSearchExecutionContext().getFieldType(field))
                    != null;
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
                    search.rescore().stream()
                        .flatMap(
                            each -> each.getParsedQueries().stream().map(ParsedQuery::query))));
    ParsedQuery main = search.parsedQuery();
    if (refusal != null) {
      search.parsedQuery(new ParsedQuery(refusal));
    } else if (main != null && raw.occurIn(main.query())) {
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
    if (search.highlight() != null) {
      search.highlight(
          PercolatedHighlighter.chosenIn(search.highlight(), search.getSearchExecutionContext()));
    }
  }
}
