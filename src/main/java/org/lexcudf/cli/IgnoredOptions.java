package org.lexcudf.cli;

import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.Joined;
import org.lexcudf.operation.PbGoals;

/** Warnings for the options that are accepted, so that scripts keep working, but have no effect. */
final class IgnoredOptions {
  private IgnoredOptions() {}

  static List<String> of(Arguments arguments) {
    Command command = arguments.command();
    List<String> warnings = new ArrayList<>(ignoredBy(command.word, command.ignored(), arguments));
    if (arguments.has(Flag.ENCODING)) {
      warnings.addAll(
          ignoredBy(
              Flag.ENCODING.toString(),
              List.of(Flag.STRATEGY, Flag.BALANCE, Flag.PB_SOLVER, Flag.EXPLAIN, Flag.EMPTY_FAIL),
              arguments));
    }
    if (arguments.has(Flag.COMPETITION)) {
      warnings.addAll(ignoredBy(Flag.COMPETITION.toString(), List.of(Flag.THREADS), arguments));
    }
    return warnings;
  }

  /** The warning for a search in which there is nothing to balance, if it is due. */
  static List<String> withoutBalance(Arguments arguments) {
    boolean hasWarned =
        arguments.command().ignored().contains(Flag.BALANCE) || arguments.has(Flag.ENCODING);
    return hasWarned
        ? List.of()
        : ignoredBy("a search without tchebycheff or leximax", List.of(Flag.BALANCE), arguments);
  }

  /** The warnings that depend on how {@code pb} combines a file's objectives. */
  static List<String> under(PbGoals.Combination combination, Arguments arguments) {
    return switch (combination) {
      case TCHEBYCHEFF, LEXIMAX -> List.of();
      case LEX, OWR -> withoutBalance(arguments);
      case FRONT ->
          Joined.lists(
              withoutBalance(arguments),
              ignoredBy("--combine front", List.of(Flag.STRATEGY, Flag.PB_SOLVER), arguments));
    };
  }

  private static List<String> ignoredBy(String who, List<Flag> ignored, Arguments arguments) {
    List<String> warnings = new ArrayList<>();
    for (Flag flag : ignored) {
      if (arguments.has(flag)) {
        warnings.add(who + " ignores " + flag);
      }
    }
    return warnings;
  }
}
