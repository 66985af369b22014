package dev.rabinkarp.solr;

import dev.rabinkarp.index.internal.ShowsValues;
import java.io.IOException;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.solr.common.SolrException;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryUtils;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.SolrSearcherRequirementDetector;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.uninverting.UninvertingReader;
import org.apache.solr.update.DeleteUpdateCommand;
import org.apache.solr.update.UpdateCommand;
import org.apache.solr.update.UpdateLog;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.util.RefCounted;
import org.jspecify.annotations.Nullable;

/**
 * Tries a delete by query on every segment, as IndexWriter will run it, and refuses it if it fails
 * or reads fingerprints. An exception inside IndexWriter closes the writer, and again at each
 * replay of the transaction log. Solr holds other updates back meanwhile.
 */
final class DeleteCheck extends UpdateRequestProcessor {
  DeleteCheck(UpdateRequestProcessor next) {
    super(next);
  }

  @Override
  public void processDelete(DeleteUpdateCommand delete) throws IOException {
    if (!delete.isDeleteById() && (delete.getFlags() & UpdateCommand.IGNORE_INDEXWRITER) == 0) {
      check(delete.getQuery(), delete.getReq());
    }
    super.processDelete(delete);
  }

  /** Throws a {@link SolrException} unless the core of the request can delete by that query. */
  static void check(String query, SolrQueryRequest request) throws IOException {
    try {
      parseAndRun(query, request);
    } catch (SolrException e) {
      throw e;
    } catch (SyntaxError | RuntimeException e) {
      throw new SolrException(
          SolrException.ErrorCode.BAD_REQUEST,
          "nothing was deleted, because the query fails: " + e,
          e);
    }
  }

  private static void parseAndRun(String text, SolrQueryRequest request)
      throws IOException, SyntaxError {
    BadRequests.forgetEarlier();
    Query query = QueryUtils.makeQueryable(QParser.getParser(text, request).getQuery());
    BadRequests.throwIfSwallowed();
    SolrSearcherRequirementDetector solrRefuses = new SolrSearcherRequirementDetector();
    query.visit(solrRefuses);
    if (query instanceof MatchAllDocsQuery || solrRefuses.getRequiresSolrSearcher()) {
      return;
    }
    SolrCore core = request.getCore();
    RefCounted<SolrIndexSearcher> searcher = latestSearcher(core);
    try {
      for (LeafReaderContext leaf : searcher.get().getRawReader().leaves()) {
        LeafReader segment =
            leaf.reader() instanceof ValueTermsReader shown ? shown.getDelegate() : leaf.reader();
        run(query, segment, core.getLatestSchema());
      }
    } finally {
      searcher.decref();
    }
  }

  private static RefCounted<SolrIndexSearcher> latestSearcher(SolrCore core) {
    UpdateLog log = core.getUpdateHandler().getUpdateLog();
    if (log == null) {
      return core.openNewSearcher(true, true);
    }
    // As Solr does before it deletes, and under the same lock.
    synchronized (core.getSolrCoreState().getUpdateLock()) {
      log.openRealtimeSearcher();
    }
    return core.getRealtimeSearcher();
  }

  private static void run(Query query, LeafReader segment, IndexSchema schema) throws IOException {
    LeafReader reader =
        UninvertingReader.wrap(new NoFingerprints(segment, schema), schema.getUninversionMapper());
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    Scorer scorer =
        searcher
            .createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1)
            .scorer(reader.getContext());
    DocIdSetIterator hits = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
    while (hits.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      // Only a failure matters.
    }
  }

  /** Refuses the terms that are fingerprints to any query but the library's. */
  private static final class NoFingerprints extends FilterLeafReader implements ShowsValues {
    private final IndexSchema schema;

    NoFingerprints(LeafReader segment, IndexSchema schema) {
      super(segment);
      this.schema = schema;
    }

    /** The schema counts too, so that every shard refuses, whichever fields its documents have. */
    @Override
    public boolean showsValues(String field) {
      return schema.getFieldTypeNoEx(field) instanceof RabinKarpFieldType
          || ValueTermsReader.hasFingerprints(getFieldInfos().fieldInfo(field));
    }

    @Override
    public @Nullable Terms terms(String field) throws IOException {
      if (showsValues(field)) {
        throw BadRequests.unsupported("deleting by this kind of query", "field " + field);
      }
      return super.terms(field);
    }

    @Override
    public @Nullable CacheHelper getCoreCacheHelper() {
      return in.getCoreCacheHelper();
    }

    @Override
    public @Nullable CacheHelper getReaderCacheHelper() {
      return in.getReaderCacheHelper();
    }
  }
}
