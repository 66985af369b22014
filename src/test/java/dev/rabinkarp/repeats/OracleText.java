package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.corpus.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Documents as the oracles see them: one cell for each character as it is read. */
final class OracleText {
  /**
   * A character, a run of white space, or the gap after a value. Gaps and boilerplate have a
   * negative symbol of their own.
   */
  record Cell(int doc, int offset, String original, int symbol) {}

  final Map<Integer, List<String>> documents;
  final List<Cell> cells = new ArrayList<>();
  final int[] symbols;
  final int[] docOf;
  private final Reading reading;

  /** The documents come in order: those of a reference corpus first, with negative ids. */
  OracleText(
      Map<Integer, List<String>> documents,
      Reading reading,
      List<String> boilerplate,
      int minLength) {
    this.documents = documents;
    this.reading = reading;
    documents.forEach((doc, values) -> addCells(doc, values, boilerplate, minLength));
    this.symbols = cells.stream().mapToInt(Cell::symbol).toArray();
    this.docOf = cells.stream().mapToInt(Cell::doc).toArray();
  }

  private void addCells(int doc, List<String> values, List<String> boilerplate, int minLength) {
    int offset = 0;
    for (String value : values) {
      int[] read = read(value);
      BitSet ignored = new BitSet();
      for (String text : boilerplate) {
        int[] wanted = read(text);
        int length = Math.min(minLength, wanted.length);
        for (int i = 0; length > 0 && i + length <= wanted.length; i++) {
          for (int at = 0; at + length <= read.length; at++) {
            if (Arrays.equals(read, at, at + length, wanted, i, i + length)) {
              ignored.set(at, at + length);
            }
          }
        }
      }
      int index = 0;
      for (String piece : pieces(value)) {
        cells.add(new Cell(doc, offset, piece, ignored.get(index) ? ~cells.size() : read[index]));
        offset += piece.length();
        index++;
      }
      cells.add(new Cell(doc, offset++, "", ~cells.size()));
    }
  }

  private List<String> pieces(String text) {
    Matcher matcher =
        Pattern.compile(reading.ignoresSpace() ? "(?sU)\\s+|." : "(?s).").matcher(text);
    return matcher.results().map(result -> result.group()).toList();
  }

  private int[] read(String text) {
    String spaced = reading.ignoresSpace() ? text.replaceAll("(?U)\\s+", " ") : text;
    return spaced
        .codePoints()
        .map(c -> reading.ignoresCase() ? Character.toLowerCase(Character.toUpperCase(c)) : c)
        .toArray();
  }

  List<Integer> ownDocs() {
    return documents.keySet().stream().filter(doc -> doc >= 0).toList();
  }

  String joined(int doc) {
    return String.join("\0", documents.get(doc));
  }

  /** Returns the starts of each k-gram, by first start. */
  Collection<List<Integer>> grams(int k, boolean byDocument) {
    record Key(int doc, String gram) {}
    Map<Key, List<Integer>> grams = new LinkedHashMap<>();
    for (int i = 0, clean = 0; i < symbols.length; i++) {
      clean = symbols[i] < 0 ? 0 : clean + 1;
      if (clean >= k) {
        Key key = new Key(byDocument ? docOf[i] : 0, new String(symbols, i - k + 1, k));
        grams.computeIfAbsent(key, unused -> new ArrayList<>()).add(i - k + 1);
      }
    }
    return grams.values();
  }

  /** Returns the part of one document in some cells. */
  DocumentCoverage coverage(int doc, BitSet marked) {
    List<Place> ranges = new ArrayList<>();
    int covered = 0;
    for (int i = marked.nextSetBit(0); i >= 0; i = marked.nextSetBit(marked.nextClearBit(i))) {
      if (docOf[i] == doc) {
        ranges.add(place(i, marked.nextClearBit(i) - i));
        covered += length(string(i, marked.nextClearBit(i) - i));
      }
    }
    return new DocumentCoverage(doc, length(String.join("", documents.get(doc))), covered, ranges);
  }

  Place place(int start, int length) {
    return new Place(docOf[start], cells.get(start).offset(), cells.get(start + length).offset());
  }

  String string(int start, int length) {
    return cells.subList(start, start + length).stream()
        .map(Cell::original)
        .collect(Collectors.joining());
  }

  static int length(String text) {
    return text.codePointCount(0, text.length());
  }
}
