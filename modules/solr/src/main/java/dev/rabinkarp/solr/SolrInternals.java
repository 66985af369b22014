package dev.rabinkarp.solr;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import org.apache.solr.common.SolrException;
import org.apache.solr.core.PluginBag;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrConfig;
import org.apache.solr.core.SolrCore;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SimilarityFactory;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.ValueSourceParser;

/**
 * All of the plugin's reflection. A core must answer rightly under the {@code solrconfig.xml} that
 * it has, and Solr offers a schema no way to ask for a plugin. If a field is not where Solr 9.10
 * has it, the core does not load.
 */
final class SolrInternals {
  private SolrInternals() {}

  /** Returns the plugins that a configuration names, by the name of their base class. */
  @SuppressWarnings("unchecked")
  static Map<String, List<PluginInfo>> plugins(SolrConfig config) {
    return (Map<String, List<PluginInfo>>) get(SolrConfig.class, "pluginStore", config);
  }

  @SuppressWarnings("unchecked")
  static PluginBag<QParserPlugin> queryParsers(SolrCore core) {
    return (PluginBag<QParserPlugin>) get(SolrCore.class, "qParserPlugins", core);
  }

  @SuppressWarnings("unchecked")
  static PluginBag<ValueSourceParser> functions(SolrCore core) {
    return (PluginBag<ValueSourceParser>) get(SolrCore.class, "valueSourceParsers", core);
  }

  static void setSimilarityFactory(IndexSchema schema, SimilarityFactory factory) {
    try {
      open(IndexSchema.class, "similarityFactory").set(schema, factory);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  private static Object get(Class<?> owner, String name, Object instance) {
    try {
      return open(owner, name).get(instance);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  private static Field open(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  private static SolrException unsupported(ReflectiveOperationException cause) {
    return new SolrException(
        SolrException.ErrorCode.SERVER_ERROR,
        "lucene-rabinkarp cannot set up a core in this version of Solr: use Solr 9.10",
        cause);
  }
}
