package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Longs;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.IndexInput;
import org.jspecify.annotations.Nullable;

/**
 * A private copy of the text under study, for random access: the UTF-8 of all documents in order,
 * as they are read, with {@link CorpusText#BOUNDARY} around each value. A <i>position</i> is a byte
 * offset into it. The documents of a <i>reference</i> corpus, if there is one, come first, and have
 * complemented ids; the others are the <i>own</i> documents.
 */
public final class CorpusCopy {
  public static final int POSITION_BITS = 40;

  private static final int MAX_DOCUMENTS = IndexWriter.MAX_DOCS;

  private final List<CorpusPart> parts;
  private final long[] starts;
  private final long[] originalStarts;
  private final long ownStart;
  private final Tape documents;
  private final @Nullable Tape shifts;
  private int count;
  private int firstOwn;
  private int longestDocument;

  CorpusCopy(List<CorpusPart> parts, int referenceParts, boolean altered, Worker worker)
      throws IOException {
    this.parts = parts;
    this.starts = new long[parts.size() + 1];
    this.originalStarts = new long[parts.size() + 1];
    this.documents = worker.newTape();
    this.shifts = altered ? worker.newTape() : null;
    for (int i = 0; i < parts.size(); i++) {
      starts[i + 1] = starts[i] + parts.get(i).length();
      originalStarts[i + 1] = originalStarts[i] + parts.get(i).original().length();
      addDocuments(i, i < referenceParts, worker);
      if (shifts != null) {
        addShifts(i, shifts, worker);
      }
    }
    this.ownStart = starts[referenceParts];
    if (Math.max(length(), originalStarts[parts.size()]) >= 1L << POSITION_BITS) {
      throw new IllegalArgumentException(
          "cannot look for repeats in 1 TiB of text or more; narrow the search with a filter");
    }
  }

  private void addDocuments(int part, boolean reference, Worker worker) throws IOException {
    DocumentTable inPart = new DocumentTable(parts.get(part).documents.read());
    for (int ord = 0; ord < inPart.size(); ord++, count++) {
      if (count == MAX_DOCUMENTS) {
        throw new IllegalArgumentException(
            "cannot look for repeats in more than " + MAX_DOCUMENTS + " documents; give fewer");
      }
      int id = inPart.id(ord);
      if (id == DocumentFeed.NEXT_ID) {
        id = reference ? count : count - firstOwn;
      }
      int characters = inPart.characters(ord);
      DocumentTable.add(
          documents, starts[part] + inPart.start(ord), reference ? ~id : id, characters);
      longestDocument = Math.max(longestDocument, characters);
      worker.worked(1);
    }
    firstOwn = reference ? count : firstOwn;
    parts.get(part).documents.clear();
  }

  private void addShifts(int part, Tape all, Worker worker) throws IOException {
    all.add(starts[part]);
    all.add(originalStarts[part]);
    Longs inPart = parts.get(part).shifts.read();
    for (long i = 0; i < inPart.size(); i += 2) {
      all.add(starts[part] + inPart.get(i));
      all.add(originalStarts[part] + inPart.get(i + 1));
      worker.worked(1);
    }
    parts.get(part).shifts.clear();
  }

  public long length() {
    return starts[parts.size()];
  }

  /** Returns a position after the reference documents, and not after the first own one. */
  public long ownStart() {
    return ownStart;
  }

  /** Returns the ord of the first own document. */
  public int firstOwn() {
    return firstOwn;
  }

  /** Returns a number of code points that no document exceeds. */
  public int longestDocument() {
    return longestDocument;
  }

  /** Returns a view of the text as it is read, for one thread. */
  public CorpusText text() throws IOException {
    return text(parts, starts);
  }

  /** Returns a view of the text as it was given, for one thread. */
  public OriginalText original() throws IOException {
    CorpusText text = text(parts.stream().map(CorpusPart::original).toList(), originalStarts);
    return new OriginalText(text, shifts == null ? null : shifts.read());
  }

  /** Returns a view of the documents for one thread. */
  public DocumentTable documents() throws IOException {
    return new DocumentTable(documents.read());
  }

  private static CorpusText text(List<CorpusPart> parts, long[] starts) throws IOException {
    IndexInput[] inputs = new IndexInput[parts.size()];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = parts.get(i).read();
    }
    return new CorpusText(inputs, starts);
  }
}
