package dev.rabinkarp.soak;

import static org.apache.lucene.tests.util.LuceneTestCase.random;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.index.SoftDeletesDirectoryReaderWrapper;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;

/** The random life of one index, beside a model of the documents that it should have. */
final class History {
  private static final String COMMIT = "commit";

  private final boolean fullSize;
  private final SetUp setUp;
  private final Texts texts = new Texts();
  private final Faults faults = new Faults();
  private final Directory directory = faults.directory();

  /** The model as of each commit that was begun, since one that fails may yet have happened. */
  private final Map<String, Map<Integer, Entry>> commits = new HashMap<>();

  private Map<Integer, Entry> model = new LinkedHashMap<>();
  private int ids;
  private IndexWriter writer;

  /** The last near-real-time reader, or null. */
  private DirectoryReader reader;

  /** A history of full size has thousands of documents, and the schemes' own blocks. */
  History(boolean fullSize) throws IOException {
    this.fullSize = fullSize;
    setUp = new SetUp(fullSize);
  }

  void run() throws IOException {
    try {
      writer = new IndexWriter(directory, setUp.config());
      commit();
      for (int steps = fullSize ? 12 : 60; steps > 0; steps--) {
        step();
      }
      examine();
      writer.forceMerge(1);
      examine();
      commit();
    } catch (Throwable t) {
      IOUtils.closeWhileHandlingException(reader, writer, faults);
      throw t;
    }
    IOUtils.close(reader, writer, faults);
    Tally.count("histories");
  }

  private void step() throws IOException {
    switch (random().nextInt(24)) {
      case 0, 1, 2 -> examine();
      case 3, 4, 5 -> {
        if (!faults.duringWriting(this::writeAndCommit)) {
          reopen();
        }
      }
      case 6 -> {
        closeReader();
        if (random().nextBoolean()) {
          writer.prepareCommit();
        }
        faults.crash(writer);
        reopen();
      }
      case 7 -> {
        if (random().nextInt(4) > 0) {
          commit();
        }
        reopen();
      }
      case 8, 9 -> commit();
      default -> write();
    }
  }

  private void writeAndCommit() throws IOException {
    for (int left = random().nextInt(4); left > 0; left--) {
      write();
    }
    if (random().nextBoolean()) {
      writer.forceMerge(1 + random().nextInt(3));
    }
    commit();
  }

  private void write() throws IOException {
    switch (random().nextInt(18)) {
      case 0, 1 -> {
        int id = someId();
        writer.deleteDocuments(term(id));
        model.remove(id);
      }
      case 2 -> {
        int id = someId();
        writer.updateDocument(term(id), document(id));
      }
      case 3 -> {
        int id = someId();
        writer.softUpdateDocument(
            term(id), document(id), new NumericDocValuesField(SetUp.SOFT_DELETES, 1));
      }
      case 4 -> deleteByQuery();
      case 5 -> writer.forceMerge(1 + random().nextInt(4));
      case 6 -> writer.forceMergeDeletes();
      case 7 -> writer.flush();
      case 8 -> addIndex();
      default -> addSome(writer);
    }
  }

  private void addSome(IndexWriter to) throws IOException {
    int count = 1 + random().nextInt(fullSize ? 800 : 2 << random().nextInt(6));
    for (; count > 0; count--) {
      to.addDocument(document(ids++));
    }
  }

  /** Leaves out the queries that would delete most documents, as these leave nothing to check. */
  private void deleteByQuery() throws IOException {
    Question question = new Questions(setUp, texts, model.values()).next();
    List<Integer> doomed =
        model.keySet().stream().filter(id -> question.oracle().test(id, model.get(id))).toList();
    if (doomed.size() <= model.size() / 3) {
      writer.deleteDocuments(question.query());
      doomed.forEach(model::remove);
      Tally.count("deletes by query");
    }
  }

  private void addIndex() throws IOException {
    if (random().nextInt(3) == 0) {
      setUp.changeScheme();
    }
    try (Directory other = new ByteBuffersDirectory()) {
      try (IndexWriter second = new IndexWriter(other, setUp.config())) {
        addSome(second);
        second.commit();
      }
      if (random().nextBoolean()) {
        writer.addIndexes(other);
        return;
      }
      // IndexWriter waits for itself if the flush within this kind of addIndexes fails.
      writer.flush();
      try (DirectoryReader source = DirectoryReader.open(other)) {
        List<CodecReader> segments = new ArrayList<>();
        for (LeafReaderContext leaf : source.leaves()) {
          segments.add(SlowCodecReaderWrapper.wrap(leaf.reader()));
        }
        writer.addIndexes(segments.toArray(new CodecReader[0]));
      }
    }
  }

  private int someId() {
    return model.isEmpty() ? ids++ : RandomPicks.randomFrom(random(), List.copyOf(model.keySet()));
  }

  private static Term term(int id) {
    return new Term(SetUp.ID, Integer.toString(id));
  }

  private Document document(int id) {
    List<String> values = texts.values();
    model.put(id, new Entry(values));
    Tally.count("documents indexed");
    return setUp.document(id, values);
  }

  private void commit() throws IOException {
    String name = Integer.toString(commits.size());
    commits.put(name, new LinkedHashMap<>(model));
    writer.setLiveCommitData(Map.of(COMMIT, name).entrySet());
    writer.commit();
  }

  /** Goes back to the last commit, checks it, and goes on with another writer. */
  private void reopen() throws IOException {
    closeReader();
    writer.rollback();
    String name = SegmentInfos.readLatestCommit(directory).getUserData().get(COMMIT);
    model = new LinkedHashMap<>(commits.get(name));
    try (DirectoryReader committed =
        new SoftDeletesDirectoryReaderWrapper(
            DirectoryReader.open(directory), SetUp.SOFT_DELETES)) {
      new Examination(setUp, texts, faults, model, committed).run();
    }
    if (random().nextInt(3) == 0) {
      setUp.changeScheme();
    }
    writer = new IndexWriter(directory, setUp.config());
  }

  private void examine() throws IOException {
    DirectoryReader newer =
        reader == null ? DirectoryReader.open(writer) : DirectoryReader.openIfChanged(reader);
    if (newer != null) {
      closeReader();
      reader = newer;
    }
    new Examination(setUp, texts, faults, model, reader).run();
  }

  private void closeReader() throws IOException {
    IOUtils.close(reader);
    reader = null;
  }
}
