package dev.rabinkarp.solr;

import org.apache.lucene.search.similarities.Similarity;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.core.SolrCore;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SimilarityFactory;
import org.apache.solr.util.plugin.SolrCoreAware;

/**
 * Sets up every core that takes a schema with one of our types. Under {@code shareSchema} a field
 * type hears of only the first core's configuration. The similarity factory is the one part of a
 * schema that Solr tells of each core, before that opens its index, so this stands in front of it.
 *
 * <p>Only a core that is starting to load can be set up in full: later it has opened its index, and
 * its handlers hold their components. In SolrCloud a running core takes a changed schema from
 * ZooKeeper, and whether Solr then reloads it depends on which of two watchers is faster. So a core
 * that is offered one of our types for the first time is reloaded here.
 */
final class CoreHook extends SimilarityFactory implements SolrCoreAware {
  private final SimilarityFactory similarity;
  private final boolean hasFingerprintTerms;

  private CoreHook(SimilarityFactory similarity, boolean hasFingerprintTerms) {
    this.similarity = similarity;
    this.hasFingerprintTerms = hasFingerprintTerms;
  }

  static void addTo(IndexSchema schema) {
    SimilarityFactory current = schema.getSimilarityFactory();
    SimilarityFactory own = current instanceof CoreHook hook ? hook.similarity : current;
    SolrInternals.setSimilarityFactory(
        schema, new CoreHook(own, CoreSetup.hasFingerprintTerms(schema)));
  }

  @Override
  public void inform(SolrCore core) {
    if (similarity instanceof SolrCoreAware aware) {
      aware.inform(core);
    }
    IndexSchema former = core.getLatestSchema();
    if (former == null) {
      core.getResourceLoader().addToCoreAware(new CoreSetup());
      if (hasFingerprintTerms) {
        RabinKarpReaderFactory.addTo(core.getSolrConfig());
      }
    } else if (needsMoreThan(former)) {
      // For the requests that still reach this core.
      if (!core.getResourceLoader().addToCoreAware(new CoreSetup())) {
        CheckedChains.addTo(core);
      }
      CoreReload.demand(core);
    }
  }

  private boolean needsMoreThan(IndexSchema former) {
    return !(former.getSimilarityFactory() instanceof CoreHook hook)
        || (hasFingerprintTerms && !hook.hasFingerprintTerms);
  }

  @Override
  public Similarity getSimilarity() {
    return similarity.getSimilarity();
  }

  @Override
  public SolrParams getParams() {
    return similarity.getParams();
  }

  @Override
  public SimpleOrderedMap<Object> getNamedPropertyValues() {
    return similarity.getNamedPropertyValues();
  }

  @Override
  public String getClassArg() {
    return similarity.getClassArg();
  }
}
