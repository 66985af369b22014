package dev.rabinkarp.cli.internal.input;

import java.util.List;

/** A name given to {@code --field} or {@code --id}, matched as loosely as people write it. */
public final class FieldName {
  private final String wanted;
  private final String loose;

  /** Creates the name. */
  public FieldName(String wanted) {
    this.wanted = wanted;
    this.loose = loosen(wanted);
  }

  /**
   * Returns 2 for the very name, 1 if it differs in letter case, spacing or quotes only, and else
   * 0.
   */
  public int likeness(String name) {
    return name.equals(wanted) ? 2 : loosen(name).equalsIgnoreCase(loose) ? 1 : 0;
  }

  /** Returns the index of the first of the likest {@code names}, or -1 if none is alike. */
  int indexIn(List<String> names) {
    int index = -1;
    for (int i = 0, best = 0; i < names.size(); i++) {
      int likeness = likeness(names.get(i));
      if (likeness > best) {
        best = likeness;
        index = i;
      }
    }
    return index;
  }

  private static String loosen(String name) {
    return name.replace('\u00A0', ' ')
        .replace('_', ' ')
        .replace('-', ' ')
        .replace('"', ' ')
        .strip();
  }

  @Override
  public String toString() {
    return wanted;
  }
}
