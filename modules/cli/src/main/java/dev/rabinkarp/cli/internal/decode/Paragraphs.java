package dev.rabinkarp.cli.internal.decode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Gathers the text of WordprocessingML or OpenDocument. A paragraph within another, as in a
 * footnote or a text box, comes after it, so that it does not part a sentence.
 */
final class Paragraphs extends DefaultHandler {
  /** Deleted text, second copies, settings and labels. */
  private static final Set<String> HIDDEN_IN_WORD = Set.of("del", "moveFrom", "Fallback", "pPr");

  private static final Set<String> HIDDEN_IN_OPEN_DOCUMENT =
      Set.of("tracked-changes", "note-citation", "binary-data", "creator", "date", "desc");
  private static final int MAX_DEPTH = 1000;

  private record Open(StringBuilder own, StringBuilder inner) {}

  private final boolean word;
  private final long limit;
  private final StringBuilder text = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();
  private int depth;
  private int hiddenFrom;
  private boolean inRun;
  private boolean afterSpace;
  private long spaces;

  Paragraphs(boolean word, long limit) {
    this.word = word;
    this.limit = limit;
  }

  /** Adds one part. It may not declare a document type, and so no entity either. */
  void read(String name, byte[] xml) throws IOException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new ByteArrayInputStream(xml), this);
    } catch (SAXException e) {
      if (e.getException() instanceof IOException cause) {
        throw cause;
      }
      String problem = " is damaged, encrypted, or has a DOCTYPE, which is never read";
      throw new IOException(name + problem + "; save the document anew", e);
    } catch (ParserConfigurationException e) {
      throw new AssertionError("the JDK's parser has these features", e);
    }
  }

  String text() {
    return text.toString();
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    if (++depth > MAX_DEPTH) {
      throw new SAXException("nested too deeply");
    } else if (hiddenFrom > 0) {
      return;
    } else if ((word ? HIDDEN_IN_WORD : HIDDEN_IN_OPEN_DOCUMENT).contains(name)) {
      hiddenFrom = depth;
    } else if (isParagraph(name)) {
      open.push(new Open(new StringBuilder(), new StringBuilder()));
      afterSpace = true;
    }
    inRun = name.equals("t");
    switch (name) {
      case "tab" -> add("\t");
      case "br", "cr", "line-break" -> add("\n");
      case "noBreakHyphen" -> add("-");
      case "s" -> add(word ? "" : spaces(attributes.getValue(uri, "c")));
      default -> {}
    }
  }

  private String spaces(@Nullable String count) throws SAXException {
    long wanted = count != null && count.matches("\\d{1,18}") ? Long.parseLong(count) : 1;
    spaces += wanted;
    if (spaces > limit) {
      throw new SAXException(OfficeText.tooLarge(limit));
    }
    return " ".repeat((int) wanted);
  }

  @Override
  public void endElement(String uri, String name, String qualified) {
    inRun = false;
    if (hiddenFrom == 0 && isParagraph(name)) {
      Open ended = open.pop();
      StringBuilder target = open.isEmpty() ? text : open.element().inner();
      target.append(ended.own()).append('\n').append(ended.inner());
      afterSpace = false;
    }
    if (depth-- == hiddenFrom) {
      hiddenFrom = 0;
    }
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    if (hiddenFrom > 0 || open.isEmpty() || (word && !inRun)) {
      return;
    }
    StringBuilder own = open.element().own();
    for (int i = start; i < start + length; i++) {
      // In OpenDocument, as in HTML, any run of white space is one space.
      boolean space = !word && chars[i] <= ' ';
      if (!space || !afterSpace) {
        own.append(space ? ' ' : chars[i]);
      }
      afterSpace = space;
    }
  }

  private boolean isParagraph(String name) {
    return name.equals("p") || (!word && name.equals("h"));
  }

  private void add(String characters) {
    if (!open.isEmpty()) {
      open.element().own().append(characters);
      afterSpace = false;
    }
  }
}
