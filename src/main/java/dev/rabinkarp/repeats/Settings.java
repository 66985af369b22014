package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.corpus.Boilerplate;
import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.CorpusLoader;
import dev.rabinkarp.repeats.internal.corpus.DocumentFeed;
import dev.rabinkarp.repeats.internal.corpus.IgnoredTexts;
import dev.rabinkarp.repeats.internal.corpus.Reading;
import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.Resources;
import java.io.IOException;
import java.util.Collection;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** The options of a {@link Repeats}. They change only between being copied and being handed on. */
final class Settings {
  /** Where documents come from. */
  interface Origin {
    DocumentFeed open(Job job) throws IOException;
  }

  /** A field of an index, in the documents that pass a filter. */
  record Field(IndexSearcher searcher, String name, @Nullable Query filter) implements Origin {
    @Override
    public DocumentFeed open(Job job) throws IOException {
      return new IndexFeed(searcher, name, filter, job);
    }
  }

  Origin documents;

  /** The corpus to compare against, which is there if and only if the scope is between corpora. */
  @Nullable Origin reference;

  Scope scope = Scope.ANYWHERE;
  int maxPlaces = Integer.MAX_VALUE;
  Resources resources = new Resources();
  Reading reading = Reading.EXACT;
  private IgnoredTexts ignored = IgnoredTexts.NONE;
  private @Nullable Boilerplate boilerplate;

  Settings(Origin documents) {
    this.documents = documents;
  }

  void setScope(Scope scope, @Nullable Origin reference) {
    this.scope = scope;
    this.reference = reference;
  }

  void ignore(Collection<String> texts, int minLength) {
    ignored = new IgnoredTexts(texts, minLength);
    read(reading);
  }

  void read(Reading reading) {
    this.reading = reading;
    boilerplate = ignored.prepare(reading);
  }

  /** Copies the documents; {@code share} is as for {@link Job#run}. */
  CorpusCopy load(Job job, double share) throws IOException {
    DocumentFeed other = reference == null ? null : reference.open(job);
    return CorpusLoader.load(job, other, documents.open(job), reading, boilerplate, share);
  }

  Settings copy() {
    Settings copy = new Settings(documents);
    copy.setScope(scope, reference);
    copy.maxPlaces = maxPlaces;
    copy.resources = resources.copy();
    copy.reading = reading;
    copy.ignored = ignored;
    copy.boilerplate = boilerplate;
    return copy;
  }
}
