package dev.rabinkarp.solr;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import org.apache.solr.common.SolrException;
import org.apache.solr.core.IndexReaderFactory;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrConfig;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@link RabinKarpReaderFactory} the default of a configuration. A core with a {@link
 * RabinKarpFieldType} must answer rightly under the {@code solrconfig.xml} that it has, and Solr
 * offers a schema no way to ask for a reader factory. This is the plugin's only use of reflection.
 */
final class DefaultReaderFactory {
  private static final String KIND = IndexReaderFactory.class.getName();
  private static final String NAME = RabinKarpReaderFactory.class.getName();

  private DefaultReaderFactory() {}

  static void addTo(@Nullable SolrConfig config) {
    if (config == null || config.getPluginInfo(KIND) != null) {
      return;
    }
    try {
      Field field = SolrConfig.class.getDeclaredField("pluginStore");
      field.setAccessible(true);
      @SuppressWarnings("unchecked")
      Map<String, List<PluginInfo>> plugins = (Map<String, List<PluginInfo>>) field.get(config);
      plugins.put(KIND, List.of(new PluginInfo("indexReaderFactory", Map.of("class", NAME))));
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw new SolrException(
          SolrException.ErrorCode.SERVER_ERROR,
          RabinKarpFieldType.class.getName()
              + " could not set up its index reader: add <indexReaderFactory class=\""
              + NAME
              + "\"/> to solrconfig.xml",
          e);
    }
  }
}
