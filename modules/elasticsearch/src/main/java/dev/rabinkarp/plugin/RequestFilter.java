package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.IndexFormat;
import dev.rabinkarp.plugin.query.ExposedFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.elasticsearch.ElasticsearchSecurityException;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.ActionRequest;
import org.elasticsearch.action.IndicesRequest;
import org.elasticsearch.action.admin.cluster.snapshots.restore.RestoreSnapshotRequest;
import org.elasticsearch.action.admin.indices.shrink.ResizeRequest;
import org.elasticsearch.action.admin.indices.validate.query.ValidateQueryRequest;
import org.elasticsearch.action.explain.ExplainRequest;
import org.elasticsearch.action.search.SearchRequest;
import org.elasticsearch.action.search.SearchShardsRequest;
import org.elasticsearch.action.support.ActionFilter;
import org.elasticsearch.action.termvectors.MultiTermVectorsRequest;
import org.elasticsearch.action.termvectors.TermVectorsRequest;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.metadata.AliasMetadata;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.common.Strings;
import org.elasticsearch.common.regex.Regex;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.common.xcontent.XContentHelper;
import org.elasticsearch.index.Index;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.query.QueryStringQueryBuilder;
import org.elasticsearch.rest.RestStatus;
import org.elasticsearch.tasks.Task;
import org.elasticsearch.tasks.TaskId;
import org.elasticsearch.transport.TransportService;
import org.elasticsearch.xcontent.ToXContent;
import org.elasticsearch.xcontent.json.JsonXContent;
import org.jspecify.annotations.Nullable;

/**
 * Checks the requests for which a shard has no hook: those that read terms outside a query phase,
 * and those that copy segments to a new index.
 */
final class RequestFilter extends ActionFilter.Simple {
  /** Its request's class belongs to a module. */
  private static final String TERMS_ENUM = "indices:data/read/xpack/termsenum/list";

  private final ShardEngines engines;

  RequestFilter(ShardEngines engines) {
    this.engines = engines;
  }

  /** After security, which may narrow the indexes. */
  @Override
  public int order() {
    return Integer.MAX_VALUE;
  }

  @Override
  protected boolean apply(String action, ActionRequest request, ActionListener<?> listener) {
    if (request instanceof ExplainRequest explain) {
      check(explain, explain.query());
    } else if (request instanceof ValidateQueryRequest validate && validate.rewrite()) {
      check(validate, validate.query());
    } else if (request instanceof TermVectorsRequest vectors) {
      check(List.of(vectors));
    } else if (request instanceof MultiTermVectorsRequest many) {
      check(many.getRequests());
    } else if (request instanceof ResizeRequest resize) {
      check(resize);
    } else if (request instanceof RestoreSnapshotRequest restore
        && (hasFormat(restore.indexSettings())
            || Regex.simpleMatch(restore.ignoreIndexSettings(), IndexFormat.SETTING))) {
      throw IndexFormat.fixed();
    } else if (request instanceof SearchShardsRequest shards && action.contains("/esql/")) {
      checkEsql(shards);
    } else if (action.equals(TERMS_ENUM)
        && request instanceof IndicesRequest indices
        && request instanceof ToXContent body) {
      // A shard's refusal would come back in a 200.
      String field = String.valueOf(toMap(Strings.toString(body)).get("field"));
      resolve(indices).forEach(index -> engines.exposedIn(index).checkListing(field));
    } else if (request instanceof SearchRequest search && search.source() != null) {
      search
          .source()
          .knnSearch()
          .forEach(knn -> knn.getFilterQueries().forEach(filter -> check(search, filter)));
    }
    return true;
  }

  private void check(IndicesRequest request, @Nullable ToXContent query) {
    Map<String, Object> given = toMap(query);
    for (IndexMetadata index : resolve(request)) {
      check(index, given);
      for (String name : request.indices()) {
        AliasMetadata alias = index.getAliases().get(name);
        check(index, toMap(alias == null ? null : alias.filter()));
      }
    }
  }

  private void check(IndexMetadata index, Map<String, Object> query) {
    if (ExposedFields.mayRefuse(query)) {
      engines
          .exposedIn(index)
          .check(query, IndexSettings.DEFAULT_FIELD_SETTING.get(index.getSettings()));
    }
  }

  private void checkEsql(SearchShardsRequest shards) {
    try {
      check(shards, shards.query());
      if (namesAnalyzer(shards.getParentTask())) {
        check(shards, new QueryStringQueryBuilder("*").analyzer("any"));
      }
    } catch (IllegalArgumentException refusal) {
      // ES|QL turns other failures here, bar a missing index, into a 200 with a partial answer.
      throw new ElasticsearchSecurityException(refusal.getMessage(), RestStatus.BAD_REQUEST);
    }
  }

  /** ES|QL shows a plugin its query only as the description of the task that runs it. */
  private boolean namesAnalyzer(TaskId id) {
    TransportService transport = engines.services().transport();
    Task task =
        id.getNodeId().equals(transport.getLocalNode().getId())
            ? transport.getTaskManager().getTask(id.getId())
            : null;
    return task != null
        && (String.valueOf(task.getDescription()).contains("analyzer")
            || namesAnalyzer(task.getParentTaskId()));
  }

  /** The terms come from the source, but their statistics from the index. */
  private void check(List<TermVectorsRequest> requests) {
    Map<Index, ExposedFields> exposed = new HashMap<>();
    for (TermVectorsRequest request : requests) {
      if (request.fieldStatistics()
          || request.termStatistics()
          || request.filterSettings() != null) {
        for (IndexMetadata index : resolve(request)) {
          exposed
              .computeIfAbsent(index.getIndex(), key -> engines.exposedIn(index))
              .checkStatistics(field -> chooses(request, field));
        }
      }
    }
  }

  private static boolean chooses(TermVectorsRequest request, String field) {
    Set<String> patterns = request.selectedFields();
    Map<String, String> analyzers = request.perFieldAnalyzer();
    return patterns != null
        ? patterns.stream().anyMatch(pattern -> Regex.simpleMatch(pattern, field))
        : request.doc() != null || (analyzers != null && analyzers.containsKey(field));
  }

  private void check(ResizeRequest request) {
    Settings target = normalized(request.getTargetIndexRequest().settings());
    if (hasFormat(target)) {
      for (IndexMetadata source : resolve(request)) {
        if (!ShardEngines.FORMAT
            .get(source.getSettings())
            .equals(ShardEngines.FORMAT.get(target))) {
          throw IndexFormat.fixed();
        }
      }
    }
  }

  private static boolean hasFormat(Settings given) {
    return normalized(given).keySet().contains(IndexFormat.SETTING);
  }

  private static Settings normalized(Settings given) {
    return Settings.builder()
        .put(given)
        .normalizePrefix(IndexMetadata.INDEX_SETTING_PREFIX)
        .build();
  }

  private List<IndexMetadata> resolve(IndicesRequest request) {
    ClusterState state = engines.services().cluster().state();
    try {
      return Stream.of(engines.services().names().concreteIndices(state, request))
          .map(index -> Base.metadata(state, index))
          .toList();
    } catch (RuntimeException e) {
      return List.of(); // The action will say what is wrong with the names.
    }
  }

  /** Parses a request, or a part of one, from the JSON that it prints. */
  static Map<String, Object> toMap(@Nullable Object printsJson) {
    return printsJson == null
        ? Map.of()
        : XContentHelper.convertToMap(JsonXContent.jsonXContent, printsJson.toString(), false);
  }
}
