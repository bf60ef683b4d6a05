package org.lexcudf.cli.arguments;

import com.google.common.base.Ascii;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.lexcudf.base.InputException;

/** Rewrites the flags of p2cudf, mccs, packup, aspcud and esy as ours, and marks criteria. */
final class Dialects {
  private static final String IGNORED = "";
  private static final String STRATEGY = "--strategy=";

  /** Flags that take the next argument. mccs's choice of a back end has no meaning here. */
  private static final Map<String, String> WITH_VALUE =
      Map.of(
          "-obj", "--criteria",
          "-u", "--criteria",
          "--criterion", "--criteria",
          "-timeout", "--timeout",
          "-lp", IGNORED,
          "-pblib", IGNORED);

  private static final Map<String, String> ALONE =
      Map.ofEntries(
          Map.entry("-p", "--criteria=paranoid"),
          Map.entry("-t", "--criteria=trendy"),
          Map.entry("-verbose", "--verbose"),
          Map.entry("-explain", "--explain"),
          Map.entry("-encoding", "--encoding"),
          Map.entry("-help", "--help"),
          Map.entry("-sort", IGNORED),
          Map.entry("-v0", IGNORED),
          Map.entry("-lpsolve", IGNORED),
          Map.entry("-noreduce", IGNORED),
          Map.entry("-fo", IGNORED),
          Map.entry("-all-constraints", IGNORED),
          Map.entry("-only-agregate-constraints", IGNORED),
          Map.entry("-only-desagregate-constraints", IGNORED));

  private Dialects() {}

  /** Joins each value to its option, so that picocli cannot take "-changed" for an option. */
  static List<String> translate(String[] arguments) {
    List<String> translated = new ArrayList<>();
    Deque<String> rest = new ArrayDeque<>(List.of(arguments));

    // packup has no commands, so after one, "-t" is apt's option.
    boolean hasCommand = false;
    boolean hasOperand = false;
    while (!rest.isEmpty() && !rest.getFirst().equals("--")) {
      String word = rest.removeFirst();
      String flag = word.toLowerCase(Locale.ROOT);
      if (!hasOperand && !Arguments.isOption(word) && !word.startsWith("+")) {
        hasOperand = true;
        hasCommand = Command.named(word) != Command.SOLVE;
      }
      boolean isPackups = word.equals("-t") && !hasCommand;
      if (isPackups && Stream.of(arguments).anyMatch(Dialects::asks)) {
        throw new InputException(
            "here -t could be apt's or packup's; write --target-release RELEASE or -c trendy");
      }
      Flag ours = isPackups ? null : Flag.named(word);
      String valued = ours != null && ours.takesValue() ? word : WITH_VALUE.get(flag);
      if (word.startsWith(STRATEGY + "-")
          || word.startsWith(STRATEGY + "+")) { // Only esy gives criteria this way.
        translated.add("--criteria=" + word.substring(STRATEGY.length()));
        translated.add(Flag.EMPTY_FAIL.toString());
      } else if (valued == null) {
        String own = ours != null ? word : ALONE.getOrDefault(flag, other(word));
        if (!own.equals(IGNORED) || word.isEmpty()) {
          translated.add(own);
        }
      } else if (rest.isEmpty() || (ours != Flag.DROP && isLongOption(rest.getFirst()))) {
        // Only --drop takes an option as its value, as in --drop --essential.

        throw new InputException("the option " + word + " needs a value");
      } else if (word.equals("-o") && rest.getFirst().matches("\\w+::[^/=]+=.*")) {
        throw new InputException("-o names the output, and takes none of apt's settings");
      } else if (valued.equals(IGNORED)) {
        rest.removeFirst();
      } else {
        translated.add(valued + "=" + rest.removeFirst());
      }
    }
    translated.addAll(rest);
    return translated;
  }

  private static boolean asks(String word) {
    Flag flag = Flag.named(word.replaceFirst("(?s)=.*", ""));
    return flag != null && flag.asks();
  }

  private static boolean isLongOption(String word) {
    return word.startsWith("--") && Flag.named(word) != null;
  }

  private static String other(String word) {
    return isVerbosity(word) ? "--verbose" : isCriteria(word) ? "--criteria=" + word : word;
  }

  private static boolean isVerbosity(String word) {
    return word.length() == 3 && word.startsWith("-v") && Character.isDigit(word.charAt(2));
  }

  /** Whether the word is an option of ours or of another solver, or is meant as one. */
  static boolean isFlag(String word) {
    return Arguments.isOption(word) && !isCriteria(word);
  }

  /** Whether it starts with a sign, and is nobody's option. */
  static boolean isCriteria(String word) {
    String flag = Ascii.toLowerCase(word);
    boolean signed =
        word.startsWith("+")
            ? word.length() > 1
            : word.startsWith("-") && !word.startsWith("--") && word.length() > 2;
    return signed
        && !word.startsWith("-c=")
        && !isVerbosity(word)
        && !WITH_VALUE.containsKey(flag)
        && !ALONE.containsKey(flag);
  }
}
