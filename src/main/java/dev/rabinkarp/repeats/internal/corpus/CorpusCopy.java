package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.store.IndexInput;

/**
 * A private copy of the text under study, for random access: the UTF-8 of all documents in order,
 * with {@link CorpusText#BOUNDARY} around each value. A <i>position</i> is a byte offset into it.
 */
public final class CorpusCopy {
  public static final int POSITION_BITS = 40;

  private final List<CorpusPart> parts;
  private final long[] partStarts;
  private final Tape documents;
  private int longestDocument;

  CorpusCopy(List<CorpusPart> parts, Worker worker) throws IOException {
    this.parts = parts;
    this.partStarts = new long[parts.size() + 1];
    this.documents = worker.newTape();
    for (int i = 0; i < parts.size(); i++) {
      CorpusPart part = parts.get(i);
      partStarts[i + 1] = partStarts[i] + part.length();
      DocumentTable inPart = new DocumentTable(part.documents.read());
      for (int ord = 0; ord < inPart.size(); ord++) {
        int characters = inPart.characters(ord);
        DocumentTable.add(documents, partStarts[i] + inPart.start(ord), inPart.id(ord), characters);
        longestDocument = Math.max(longestDocument, characters);
      }
      worker.worked(inPart.size());
      part.documents.clear();
    }
    if (length() >= 1L << POSITION_BITS) {
      throw new IllegalArgumentException(
          "cannot look for repeats in 1 TiB of text or more; narrow the search with a filter");
    }
  }

  public long length() {
    return partStarts[parts.size()];
  }

  /** Returns the number of code points in the longest document. */
  public int longestDocument() {
    return longestDocument;
  }

  /** Returns a view of the text for one thread. */
  public CorpusText text() throws IOException {
    IndexInput[] inputs = new IndexInput[parts.size()];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = parts.get(i).read();
    }
    return new CorpusText(inputs, partStarts);
  }

  /** Returns a view of the documents for one thread. */
  public DocumentTable documents() throws IOException {
    return new DocumentTable(documents.read());
  }
}
