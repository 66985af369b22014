package dev.rabinkarp.cli.internal.search;

import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/**
 * Takes the value of {@code -e} as grep does. Left to itself, picocli refuses {@code -e --} and
 * drops the equals sign of {@code -e=x}. Its stacks have the next argument on top.
 */
@SuppressWarnings("JdkObsolete") // picocli's interfaces take a Stack
final class PatternArguments implements IParameterPreprocessor, IParameterConsumer {
  /** Flags, then {@code e}, then perhaps its value. */
  private static final Pattern SHORT_FORM =
      Pattern.compile("(-[acEFhHilLnoqrsvwx]*e)(.*)", Pattern.DOTALL);

  /** Parts each value that is attached to {@code -e} from it. */
  @Override
  public boolean preprocess(
      Stack<String> args, CommandSpec command, ArgSpec none, Map<String, Object> info) {
    for (int i = args.size() - 1; i >= 0 && !args.get(i).equals("--"); i--) {
      Matcher option = SHORT_FORM.matcher(args.get(i));
      if (option.matches() && !option.group(2).isEmpty()) {
        args.set(i, option.group(2));
        args.add(i + 1, option.group(1));
      } else if (option.matches() || args.get(i).equals("--regexp")) {
        i--;
      }
    }
    return false;
  }

  @Override
  public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
    if (args.isEmpty()) {
      throw new ParameterException(command.commandLine(), "-e needs a PATTERN");
    }
    option.<List<String>>getValue().add(args.pop());
  }
}
