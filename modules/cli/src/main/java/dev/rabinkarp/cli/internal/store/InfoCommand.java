package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.JsonLines;
import dev.rabinkarp.cli.internal.SkipList;
import dev.rabinkarp.cli.internal.Terminal;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rabinkarp info}. */
@Command(
    name = "info",
    customSynopsis = "rabinkarp info --index DIR [--json]",
    description = "Shows what an index holds, and what it costs.")
public final class InfoCommand implements Callable<Integer> {
  private record Figure(String key, String label, long value) {}

  private final Terminal terminal;

  @Mixin private IndexArgument argument = new IndexArgument();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  /** Creates the command. */
  public InfoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (OpenIndex index = OpenIndex.open(argument.folder())) {
      SkipList skipped = new SkipList();
      index.addSkippedTo(skipped);
      long text = index.textBytes();
      long disk = index.diskBytes();
      String version = index.commitData().getOrDefault(Schema.VERSION_KEY, "");
      List<Figure> figures =
          List.of(
              new Figure("version", "Version", Long.parseLong(version)),
              new Figure("files", "Files", index.files().size()),
              new Figure("documents", "Documents", index.documents()),
              new Figure("skipped", "Skipped", skipped.total()),
              new Figure("segments", "Segments", index.reader().leaves().size()),
              new Figure("deleted", "Deleted documents", index.reader().numDeletedDocs()),
              new Figure("textBytes", "Bytes of text", text),
              new Figure("indexBytes", "Bytes on disk", disk));
      String scheme = SchemeOptions.describe(index);
      Collection<KnownPaths.Known> paths = new KnownPaths(index.commitData()).all();
      if (json) {
        printJson(figures, scheme, paths);
        return 0;
      }
      for (Figure figure : figures) {
        line(figure.label(), String.format(Locale.ROOT, "%,d", figure.value()));
      }
      if (text > 0) {
        line("Disk over text", String.format(Locale.ROOT, "%.2f", (double) disk / (double) text));
      }
      line("Scheme", scheme);
      for (KnownPaths.Known each : paths) {
        line("PATH", (each.path() + " " + String.join(" ", each.options().arguments())).strip());
      }
    }
    return 0;
  }

  private void line(String label, String value) throws IOException {
    terminal.print(String.format(Locale.ROOT, "%-19s%s\n", label + ":", Terminal.printable(value)));
  }

  private void printJson(List<Figure> figures, String scheme, Collection<KnownPaths.Known> paths)
      throws IOException {
    try (JsonLines out = new JsonLines(terminal.out())) {
      out.write(
          object -> {
            for (Figure figure : figures) {
              object.writeNumberField(figure.key(), figure.value());
            }
            object.writeStringField("scheme", scheme);
            object.writeArrayFieldStart("paths");
            for (KnownPaths.Known each : paths) {
              String[] options = each.options().arguments().toArray(new String[0]);
              object.writeStartObject();
              object.writeStringField("name", each.name());
              object.writeStringField("path", each.path().toString());
              object.writeFieldName("options");
              object.writeArray(options, 0, options.length);
              object.writeEndObject();
            }
            object.writeEndArray();
          });
    }
  }
}
