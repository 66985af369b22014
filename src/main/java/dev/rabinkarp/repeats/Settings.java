package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.corpus.Boilerplate;
import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.CorpusLoader;
import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.Resources;
import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** The options of a {@link Repeats}. They change only between being copied and being handed on. */
final class Settings {
  final IndexSearcher searcher;
  final String field;
  Scope scope = Scope.ANYWHERE;
  @Nullable Query filter;
  @Nullable Boilerplate boilerplate;
  int maxPlaces = Integer.MAX_VALUE;

  Resources resources = new Resources();

  Settings(IndexSearcher searcher, String field) {
    this.searcher = searcher;
    this.field = field;
  }

  /** Copies the documents; {@code share} is as for {@link Job#run}. */
  CorpusCopy load(Job job, double share) throws IOException {
    return CorpusLoader.load(job, new IndexFeed(searcher, field, filter, job), boilerplate, share);
  }

  Settings copy() {
    Settings copy = new Settings(searcher, field);
    copy.scope = scope;
    copy.filter = filter;
    copy.boilerplate = boilerplate;
    copy.maxPlaces = maxPlaces;
    copy.resources = resources.copy();
    return copy;
  }
}
