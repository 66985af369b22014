package dev.rabinkarp.cli.internal.report;

import dev.rabinkarp.cli.CliTestCase;
import dev.rabinkarp.cli.Run;
import dev.rabinkarp.text.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

public class TestHtmlReport extends CliTestCase {
  private static final String NASTY =
      "</script><b>\"\\]]><!--<script><img src=x onerror=\"document.title=1\">&amp;\033\u202E😀";
  private static final String SHOWN = NASTY.replace("\033", "U+001B").replace("\u202E", "U+202E");

  private Path page(Object... command) throws IOException {
    Path page = Files.createTempFile(dir, "report", ".html");
    assertEquals(new Run(0, "", ""), Run.of(List.of(command), "--html", page));
    return page;
  }

  public void testStrip() {
    assertEquals(
        "9".repeat(50) + "0".repeat(149) + "1",
        HtmlReport.strip(List.of(new Span(0, 2500), new Span(9999, 10_000)), 10_000));
    assertEquals("0".repeat(100) + "9".repeat(100), HtmlReport.strip(List.of(new Span(1, 2)), 2));
    assertEquals("0".repeat(200), HtmlReport.strip(List.of(), 0));
  }

  public void testMarkupStaysText() throws Exception {
    write("c/<i>a", "before " + NASTY + " after");
    write("c/b", "[" + NASTY + "] twice+twice");
    List<String> seen =
        new Chromium()
            .run(
                page("repeats", "-k", 5, dir.resolve("c")),
                """
                read('article mark');
                read('article:first-child .context');
                say(page.title, all('b, i, img').length, all('script').length);
                say(all('.place')[0].textContent.split('/').pop());
                say(all('.strip').every((s) => frames[0].getComputedStyle(s).backgroundImage.includes('gradient')));
                say(all('.strip')[0].offsetHeight);
                all('.place')[1].click();
                read('article:first-child .context');
                all('.document')[1].click();
                read('#passages .status');
                """);
    assertEquals(
        List.of(
            SHOWN + "|twice",
            "before | after",
            "Repeated passages",
            "0",
            "2",
            "<i>a:1:8",
            "true",
            "14",
            "[|] twice+twice",
            "1 of 1 passage"),
        seen);
  }

  public void testTenThousandPassages() throws Exception {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 10_050; i++) {
      String word = Character.toString(0x4E00 + i).repeat(3);
      text.append(word).append(' ').append(word).append('\n');
    }
    List<String> seen =
        new Chromium()
            .run(
                page("repeats", "-k", 3, write("a", text.toString())),
                """
                read('.omitted');
                say(all('*').length < 2000);
                all('#passages .more')[0].click();
                read('#passages .status');
                all('input')[0].value = 'a:9999:';
                all('input')[0].dispatchEvent(new Event('input'));
                read('article mark');
                """);
    assertEquals(
        List.of(
            "This page has 10,000 of 10,050 passages. Raise --limit for more.",
            "true",
            "100 of 10,000 passages",
            Character.toString(0x4E00 + 9998).repeat(3)),
        seen);
  }

  public void testSideBySide() throws Exception {
    Path a = write("a", "😀 " + NASTY + " left");
    Path b = write("b", "-\n".repeat(300) + NASTY + "\n");
    List<String> seen =
        new Chromium()
            .run(
                page("compare", a, b),
                """
                read('.pane:first-child .lines');
                all('.pane mark')[0].click();
                read('.chosen');
                say(all('.chosen')[1].parentNode.dataset.line, all('.lines')[1].scrollTop > 1000);
                say(all('b, img').length);
                """);
    assertEquals(List.of("😀 " + SHOWN + " left", SHOWN + "|" + SHOWN, "301", "true", "0"), seen);
  }

  public void testOtherReports() throws Exception {
    Chromium chromium = new Chromium();
    Path a = write("a", "<b><b><b>!");
    String script = "read('h2'); read('article mark');";
    assertEquals(
        List.of("Coverage|Longest|Most frequent first", "<b><b>|<b>"),
        chromium.run(page("repeats", "-k", 3, "--frequent", 1, "--longest", a), script));
    assertEquals(
        List.of("Coverage|Passages, longest first", "<b>!"),
        chromium.run(page("overlap", write("q", "?<b>!"), "-k", 4, a), script));
    assertEquals(
        List.of("Collisions", "<b>|b><|><b|b>!"),
        chromium.run(page("collisions", "-k", 3, "--modulus", 1, a), script));
  }

  public void testSkippedFilesAreListed() throws Exception {
    write("c/a", "text");
    write("c/<b>.pdf", "%PDF-1.7\n");
    Path page = dir.resolve("page.html");
    assertEquals(0, run("repeats", "-k", 3, dir.resolve("c"), "--html", page).status());
    List<String> seen = new Chromium().run(page, "read('#skipped h2'); read('#skipped pre');");
    assertEquals("Skipped: 1", seen.get(0));
    assertHolds("c/<b>.pdf: skipped, binary: a PDF file", seen.get(1));
  }

  public void testPairsSourcesAndCuts() throws Exception {
    write("c/<i>a", "before " + NASTY + " twice");
    write("c/b", "[" + NASTY + "]");
    write("c/c", "(twice)");
    Chromium chromium = new Chromium();
    String script =
        "read('h2'); read('.pane mark'); all('article .more')[1].click(); say(all('.pane').length, all('b, i, img').length);";
    assertEquals(
        List.of("Pairs, most shared text first", SHOWN + "|" + SHOWN, "4", "0"),
        chromium.run(page("repeats", "--pairs", "-k", 5, dir.resolve("c")), script));
    assertEquals(
        List.of("Documents and their sources", SHOWN + "|" + SHOWN, "4", "0"),
        chromium.run(
            page("overlap", dir.resolve("c"), "-k", 5, write("copy", NASTY), write("d", "twice")),
            script));
    assertEquals(
        List.of("Coverage|Cuts that remove the most", SHOWN + "|script><|twice"),
        chromium.run(
            page("dedupe", "-k", 5, dir.resolve("c"), "--out", dir.resolve("out")),
            "read('h2'); read('article mark');"));
  }
}
