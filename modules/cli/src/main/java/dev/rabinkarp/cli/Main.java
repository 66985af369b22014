package dev.rabinkarp.cli;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Failures;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.repeats.CollisionsCommand;
import dev.rabinkarp.cli.internal.repeats.CompareCommand;
import dev.rabinkarp.cli.internal.repeats.DedupeCommand;
import dev.rabinkarp.cli.internal.repeats.OverlapCommand;
import dev.rabinkarp.cli.internal.repeats.RepeatsCommand;
import dev.rabinkarp.cli.internal.search.SearchCommand;
import dev.rabinkarp.cli.internal.store.CheckCommand;
import dev.rabinkarp.cli.internal.store.IndexCommand;
import dev.rabinkarp.cli.internal.store.InfoCommand;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code rabinkarp} command. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "index",
          "search",
          "info",
          "check",
          "repeats",
          "dedupe",
          "overlap",
          "compare",
          "collisions");

  private Main() {}

  /** Runs the command that {@code args} name, and exits with its status. */
  public static void main(String[] args) {
    // Spares picocli the search for classes that no option here has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(Terminal.system(), args));
  }

  static int run(Terminal terminal, String... args) {
    try {
      requireDecoded(args);
      int status = execute(terminal, args);
      terminal.out().flush();
      return terminal.failed() ? Failures.STATUS : status;
    } catch (Exception | OutOfMemoryError e) {
      return Failures.report(e, terminal);
    }
  }

  private static Callable<Integer> command(String name, Terminal terminal) {
    return switch (name) {
      case "index" -> new IndexCommand(terminal);
      case "search" -> new SearchCommand(terminal);
      case "info" -> new InfoCommand(terminal);
      case "check" -> new CheckCommand(terminal);
      case "repeats" -> new RepeatsCommand(terminal);
      case "dedupe" -> new DedupeCommand(terminal);
      case "overlap" -> new OverlapCommand(terminal);
      case "compare" -> new CompareCommand(terminal);
      case "collisions" -> new CollisionsCommand(terminal);
      default -> throw new AssertionError(name);
    };
  }

  private static int execute(Terminal terminal, String[] args) throws Exception {
    Thread warmUp = new Thread(new WarmUp());
    if (needsLucene(args)) {
      warmUp.start();
    }
    ParseResult parsed;
    try {
      parsed = parse(terminal, args);
    } finally {
      // Two threads that initialise classes which need each other could deadlock.
      warmUp.join();
    }
    for (CommandLine level : parsed.asCommandLineList()) {
      if (level.isUsageHelpRequested()) {
        terminal.print(level.getUsageMessage(terminal.colours() ? Ansi.ON : Ansi.OFF));
        return 0;
      }
      if (level.isVersionHelpRequested()) {
        String version = Main.class.getPackage().getImplementationVersion();
        terminal.print("rabinkarp " + Objects.requireNonNullElse(version, "(unpackaged)") + "\n");
        return 0;
      }
    }
    if (!parsed.hasSubcommand()) {
      throw new CliException(
          "name a command: " + String.join(", ", COMMANDS) + " (see rabinkarp --help)");
    }
    return (Integer) ((Callable<?>) parsed.subcommand().commandSpec().userObject()).call();
  }

  private static boolean needsLucene(String[] args) {
    for (String arg : args) {
      if (arg.startsWith("--index")) {
        return true;
      }
    }
    return args.length > 0 && !args[0].equals("search");
  }

  private static ParseResult parse(Terminal terminal, String[] args) {
    CommandSpec root = withHelp(CommandSpec.create().name("rabinkarp"));
    root.usageMessage().description("Finds exact substrings and repeated passages in files.");
    CommandLine parser = new CommandLine(root);
    // Reading a command's annotations is much of the start-up time, so read only those needed.
    for (String name :
        args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
      CommandLine subcommand = new CommandLine(command(name, terminal));
      withHelp(subcommand.getCommandSpec());
      parser.addSubcommand(name, subcommand);
    }
    parser
        .setExpandAtFiles(false)
        .setAllowOptionsAsOptionParameters(true)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true);
    try {
      return parser.parseArgs(args);
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      throw new CliException(e.getMessage() + " (see " + command + " --help)", e);
    }
  }

  private static CommandSpec withHelp(CommandSpec command) {
    String[] help =
        command.findOption('h') == null ? new String[] {"-h", "--help"} : new String[] {"--help"};
    command.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    return command
        .addOption(OptionSpec.builder(help).usageHelp(true).description("Show this help.").build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
  }

  /** In an ASCII locale the JVM garbles other characters, and a search would miss silently. */
  private static void requireDecoded(String[] args) {
    if ("UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
      return;
    }
    for (String arg : args) {
      if (arg.indexOf('\uFFFD') >= 0) {
        throw new CliException(
            "an argument has characters that this locale lacks; set LC_ALL=C.UTF-8");
      }
    }
  }
}
