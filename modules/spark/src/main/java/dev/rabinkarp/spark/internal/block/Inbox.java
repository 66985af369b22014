package dev.rabinkarp.spark.internal.block;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The letters that one task has got, in order. */
public final class Inbox {
  private final Iterator<Letter> letters;
  private @Nullable Letter next;

  public Inbox(Iterator<Letter> letters) {
    this.letters = letters;
  }

  @Nullable Letter peek() {
    if (next == null && letters.hasNext()) {
      next = letters.next();
    }
    return next;
  }

  void skip() {
    next = null;
  }

  /** Takes the letters to a block. Blocks must ask in order. */
  List<byte[]> take(TextBlock block) {
    List<byte[]> bodies = new ArrayList<>();
    for (Letter letter = peek(); letter != null && letter.block() == block.id(); letter = peek()) {
      bodies.add(letter.body());
      skip();
    }
    return bodies;
  }
}
