package dev.rabinkarp.repeats;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/**
 * Documents that lie in no index, such as files. They come in parts, which threads read at the same
 * time, and are numbered from 0 by part and then in the order in which a part hands them over. Each
 * question reads each part once.
 */
public interface DocumentSource {
  /** Takes the documents of one part. It keeps no reference to what it is given. */
  interface Sink {
    /**
     * Takes a document.
     *
     * @param text its text; an unpaired surrogate is read as U+FFFD
     * @throws IOException if a temporary file cannot be written
     * @throws IllegalArgumentException if the text takes more than 512 MiB as UTF-8
     */
    void add(CharSequence text) throws IOException;

    /**
     * Takes a document in UTF-8. Offsets are those of the string that it decodes to.
     *
     * @param utf8 its text; a malformed sequence is read as U+FFFD
     * @throws IOException if a temporary file cannot be written
     * @throws IllegalArgumentException if the text takes more than 512 MiB
     */
    void addUtf8(BytesRef utf8) throws IOException;
  }

  /** {@return the number of parts} */
  int parts();

  /**
   * Hands over the documents of one part, in order and on the calling thread.
   *
   * @param part its number, from 0
   * @param sink takes the documents
   * @throws IOException if they cannot be read, which ends the question
   */
  void read(int part, Sink sink) throws IOException;

  /**
   * {@return a source in which each text is a document}
   *
   * @param texts the texts, in order
   */
  static DocumentSource of(List<? extends CharSequence> texts) {
    List<CharSequence> copy = List.copyOf(texts);
    return new DocumentSource() {
      @Override
      public int parts() {
        return copy.size();
      }

      @Override
      public void read(int part, Sink sink) throws IOException {
        sink.add(copy.get(part));
      }
    };
  }
}
