package dev.rabinkarp.release;

import static java.util.stream.Collectors.toCollection;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Test;

/** The links of the README and the pages under docs/. */
public class TestManualLinks {
  private static final Path ROOT = Path.of(System.getProperty("basedir", ".")).toAbsolutePath();
  private static final Path README = ROOT.resolve("README.md").normalize();
  private static final Pattern FENCED = Pattern.compile("(?ms)^```.*?^```$");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  @Test
  public void everyLinkLeadsToItsFileAndHeading() throws IOException {
    Set<Path> pages = docs();
    pages.add(README);
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (MatchResult link : links(page)) {
        Path target = target(page, link);
        String anchor = link.group(2);
        if (!Files.exists(target) || (anchor != null && !anchors(target).contains(anchor))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @Test
  public void theReadmeLeadsToEveryPage() throws IOException {
    Set<Path> unlisted = docs();
    for (MatchResult link : links(README)) {
      unlisted.remove(target(README, link));
    }
    assertEquals(Set.of(), unlisted);
  }

  private static Set<Path> docs() throws IOException {
    try (Stream<Path> files = Files.list(README.resolveSibling("docs"))) {
      return files
          .filter(file -> file.toString().endsWith(".md"))
          .collect(toCollection(TreeSet::new));
    }
  }

  private static List<MatchResult> links(Path page) throws IOException {
    return LINK.matcher(prose(page).replaceAll("`[^`]*`", "")).results().toList();
  }

  private static Path target(Path page, MatchResult link) {
    return link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
  }

  /** Returns the anchors that GitHub makes of a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return FENCED.matcher(Files.readString(page)).replaceAll("");
  }
}
