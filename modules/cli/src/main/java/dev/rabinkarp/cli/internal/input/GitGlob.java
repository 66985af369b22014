package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.PosixClasses;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Matches Git's globs, without backtracking further than the last star. */
final class GitGlob {
  /** An escape, a set, or a slash outside both. */
  private static final Pattern TOKEN =
      Pattern.compile("\\\\.|\\[[!^]?+]?+(?:\\[:\\w*:]|\\\\.|[^\\]])*+]|/");

  private GitGlob() {}

  /** Returns the parts of a glob, each of which stands for one name in a path. */
  static List<String> split(String glob) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (Matcher token = TOKEN.matcher(glob); token.find(); ) {
      if (token.group().equals("/")) {
        parts.add(glob.substring(start, token.start()));
        start = token.end();
      }
    }
    parts.add(glob.substring(start));
    return parts;
  }

  /** Matches a path name by name, where a part of only two or more stars is any number of them. */
  static boolean matches(List<String> parts, List<String> names) {
    int part = 0;
    int star = -1;
    int resume = 0;
    for (int name = 0; name < names.size(); ) {
      if (part < parts.size() && isAnyDepth(parts.get(part))) {
        if (++part == parts.size()) {
          return true;
        }
        star = part;
        resume = name;
      } else if (part < parts.size() && matches(parts.get(part), names.get(name))) {
        part++;
        name++;
      } else if (star < 0) {
        return false;
      } else {
        part = star;
        name = ++resume;
      }
    }
    return part == parts.size();
  }

  private static boolean isAnyDepth(String part) {
    return part.startsWith("**") && part.replace("*", "").isEmpty();
  }

  private static boolean matches(String glob, String name) {
    int at = 0;
    int star = -1;
    int resume = 0;
    for (int i = 0; i < name.length(); ) {
      if (glob.startsWith("*", at)) {
        star = ++at;
        resume = i;
        continue;
      }
      at = at < glob.length() ? pass(glob, at, name.charAt(i++)) : -1;
      if (at < 0 && star < 0) {
        return false;
      } else if (at < 0) {
        at = star;
        i = ++resume;
      }
    }
    while (glob.startsWith("*", at)) {
      at++;
    }
    return at == glob.length();
  }

  /** Returns the end of the element at {@code at} if it matches {@code c}, and else -1. */
  private static int pass(String glob, int at, char c) {
    return switch (glob.charAt(at)) {
      case '?' -> at + 1;
      case '\\' -> at + 1 < glob.length() && glob.charAt(at + 1) == c ? at + 2 : -1;
      case '[' -> passSet(glob, at + 1, c);
      default -> glob.charAt(at) == c ? at + 1 : -1;
    };
  }

  private static int passSet(String glob, int start, char c) {
    boolean negated = glob.startsWith("!", start) || glob.startsWith("^", start);
    boolean found = false;
    int first = negated ? start + 1 : start;
    for (int at = first; at < glob.length(); at++) {
      int classEnd = glob.startsWith("[:", at) ? glob.indexOf(":]", at + 2) : -1;
      if (glob.charAt(at) == ']' && at > first) {
        return found != negated ? at + 1 : -1;
      } else if (classEnd > 0) {
        IntPredicate named = PosixClasses.named(glob.substring(at + 2, classEnd));
        found |= named != null && c < 0x80 && named.test(c);
        at = classEnd + 1;
      } else {
        at += glob.charAt(at) == '\\' && at + 1 < glob.length() ? 1 : 0;
        char low = glob.charAt(at);
        found |= c == low;
        if (glob.startsWith("-", at + 1) && at + 2 < glob.length() && glob.charAt(at + 2) != ']') {
          at += glob.charAt(at + 2) == '\\' && at + 3 < glob.length() ? 3 : 2;
          found |= c >= low && c <= glob.charAt(at);
        }
      }
    }
    return -1;
  }
}
