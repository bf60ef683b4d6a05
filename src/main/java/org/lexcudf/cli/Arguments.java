package org.lexcudf.cli;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Threads;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.model.RequestText;
import org.lexcudf.model.RequestText.Part;
import org.lexcudf.model.RequestText.Switch;
import org.lexcudf.model.Setting;
import org.lexcudf.model.SettingValues;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.text.Limits;

/** A command line that has been read. An option without a value has the empty one. */
record Arguments(Command command, List<String> operands, Map<Flag, List<String>> options) {
  /** Reads a well-formed line directly, since picocli takes longer to load than most solves. */
  static Arguments parse(String[] words) {
    List<String> translated = Dialects.translate(words);
    Arguments plain = parsePlain(translated);
    if (plain == null || plain.hasRepeatableOption()) {
      StrayWords.refuse(translated);
    }
    Arguments parsed = plain != null ? plain : CommandModel.parse(translated);
    return parsed.command == Command.BUILDABLE ? parsed.withListsAsRepositories() : parsed;
  }

  /**
   * A shell pattern after --repo gives several lists, and all but the first arrive as names of
   * sources.
   */
  private Arguments withListsAsRepositories() {
    if (!has(Flag.REPO) || operands.isEmpty()) {
      return this;
    }
    List<String> repositories = new ArrayList<>(values(Flag.REPO));
    List<String> others = new ArrayList<>(operands.subList(0, 1));
    for (String word : names()) {
      // A source's tree is often a directory of its name, so a directory counts only as a path.
      boolean isList = new File(word).isFile() || (word.contains("/") && new File(word).exists());
      (isList ? repositories : others).add(word);
    }
    Map<Flag, List<String>> moved = new EnumMap<>(options);
    moved.put(Flag.REPO, repositories);
    return new Arguments(command, others, moved);
  }

  /**
   * Reads a line whose values are joined to their options. It returns null for any fault, and so
   * leaves the line to picocli, which words all errors.
   */
  static @Nullable Arguments parsePlain(List<String> words) {
    Command command = Command.SOLVE;
    List<String> operands = new ArrayList<>();
    Map<Flag, List<String>> options = new EnumMap<>(Flag.class);
    for (String word : words) {
      if (isOption(word)) {
        int equals = word.indexOf('=');
        Flag flag = Flag.named(equals < 0 ? word : word.substring(0, equals));
        if (flag == null
            || flag.takesValue() != (equals > 0)
            || (options.containsKey(flag) && !flag.repeats())
            || !(Flag.COMMON.contains(flag) || command.flags.contains(flag))) {
          return null;
        }
        List<String> values = options.getOrDefault(flag, new ArrayList<>());
        values.add(equals < 0 ? "" : word.substring(equals + 1));
        options.put(flag, values);
      } else if (command == Command.SOLVE
          && operands.isEmpty()
          && Command.named(word) != Command.SOLVE) {
        command = Command.named(word);
      } else {
        operands.add(word);
      }
    }
    boolean fits = operands.size() >= command.required && operands.size() <= command.mostOperands();
    return fits ? new Arguments(command, operands, options) : null;
  }

  static boolean isOption(String word) {
    return word.startsWith("-") && !word.equals(InputFiles.STANDARD);
  }

  private boolean hasRepeatableOption() {
    for (Flag flag : options.keySet()) {
      if (flag.repeats()) {
        return true;
      }
    }
    return false;
  }

  boolean has(Flag flag) {
    return options.containsKey(flag);
  }

  @Nullable String value(Flag flag) {
    List<String> values = options.get(flag);
    return values == null ? null : values.get(0);
  }

  List<String> values(Flag flag) {
    return options.getOrDefault(flag, List.of());
  }

  RequestText request() {
    RequestText text = RequestText.NONE;
    for (Part part :
        List.of(Part.INSTALL, Part.REMOVE, Part.UPGRADE, Part.OPTIONAL, Part.PREFER, Part.DROP)) {
      text = text.with(part, values(Flag.valueOf(part.name())));
    }
    for (Switch flag : Switch.values()) {
      text = text.with(flag, flag != Switch.FROM_FILE && has(Flag.valueOf(flag.name())));
    }
    return text;
  }

  Arguments with(Flag flag, String value) {
    Map<Flag, List<String>> more = new EnumMap<>(options);
    more.put(flag, List.of(value));
    return new Arguments(command, operands, more);
  }

  /** The operands after IN. */
  List<String> names() {
    return operands.subList(1, operands.size());
  }

  SettingValues settings() {
    SettingValues settings = SettingValues.NONE;
    for (Map.Entry<Flag, Setting> each :
        ImmutableMap.of(
                Flag.ARCH,
                Setting.ARCHITECTURE,
                Flag.HOST_ARCH,
                Setting.HOST_ARCHITECTURE,
                Flag.TARGET_RELEASE,
                Setting.TARGET_RELEASE,
                Flag.ONLY,
                Setting.ONLY)
            .entrySet()) {
      settings =
          settings.with(
              each.getValue(), Lists.transform(values(each.getKey()), each.getValue()::checked));
    }
    return settings
        .with(Setting.FIRST_ALTERNATIVE, has(Flag.FIRST_ALTERNATIVE) ? "true" : "")
        .with(
            Setting.PROFILES,
            Lists.transform(
                Splitter.on(CharMatcher.anyOf(", "))
                    .omitEmptyStrings()
                    .splitToList(requireNonNullElse(value(Flag.PROFILES), "")),
                Setting.PROFILES::checked));
  }

  Map<String, String> environment() {
    Map<String, String> environment = new LinkedHashMap<>();
    for (String pair : values(Flag.ENV)) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw new InputException("--env takes KEY=VALUE, not " + Printable.quoted(pair));
      }
      environment.put(pair.substring(0, equals), pair.substring(equals + 1));
    }
    return environment;
  }

  /** The constant that the option's value names, in any letter case. */
  <E extends Enum<E>> E choice(Flag flag, E absent) {
    String value = value(flag);
    if (value == null) {
      return absent;
    }
    if (!flag.choices().contains(value.toLowerCase(Locale.ROOT))) {
      throw new InputException(
          flag
              + " takes one of "
              + String.join(", ", flag.choices())
              + ", not "
              + Printable.quoted(value));
    }
    return Enum.valueOf(absent.getDeclaringClass(), value.toUpperCase(Locale.ROOT));
  }

  /** A solve's IN and OUT may be given as options, and then its other operands move up. */
  @Nullable String operand(Operand operand) {
    int index = 0;
    for (Operand each : command.operands) {
      String asOption = optionFor(each);
      if (each == operand && asOption != null) {
        return asOption;
      } else if (each == operand) {
        return index < operands.size() ? operands.get(index) : null;
      } else if (asOption == null) {
        index++;
      }
    }
    return null;
  }

  private @Nullable String optionFor(Operand operand) {
    if (operand == Operand.IN) {
      return value(Flag.INPUT);
    }
    return operand == Operand.OUT ? value(Flag.OUTPUT) : null;
  }

  /** An operand that names a file, which is stdin or stdout if it is not given. */
  String file(Operand operand) {
    return requireNonNullElse(operand(operand), InputFiles.STANDARD);
  }

  /** The files that the command reads. */
  List<String> inputs() {
    List<String> inputs =
        new ArrayList<>(command.operands.isEmpty() ? List.of(InputFiles.STANDARD) : List.of());
    for (Operand operand : command.operands) {
      if (operand.isRead()) {
        inputs.add(file(operand));
      }
    }
    inputs.addAll(values(Flag.REPO));
    inputs.addAll(values(Flag.BACKGROUND));
    inputs.addAll(values(Flag.INSTALLED));
    inputs.addAll(values(Flag.PREFERENCES));
    return inputs;
  }

  String output() {
    return command == Command.SOLVE
        ? file(Operand.OUT)
        : requireNonNullElse(value(Flag.OUTPUT), InputFiles.STANDARD);
  }

  /** The criteria, which may be given as an operand or as the option. */
  @Nullable String criteria() {
    String operand = operand(Operand.CRITERIA);
    String option = value(Flag.CRITERIA);
    if (operand != null && option != null) {
      throw new InputException(
          "the criteria are given twice: "
              + Printable.quoted(option)
              + " and "
              + Printable.quoted(operand));
    }
    return operand != null ? operand : option;
  }

  /** Refuses what the shape of the line allows, but makes no sense. */
  void check() {
    if (Collections.frequency(inputs(), InputFiles.STANDARD) > 1) {
      throw new InputException("only one input can come from stdin");
    }
    int named = 0;
    for (Operand operand : command.operands) {
      if (optionFor(operand) != null) {
        named++;
      }
    }
    if (operands.size() + named > command.mostOperands()) {
      throw new InputException(
          "one argument too many: "
              + Printable.quoted(operands.get(command.operands.size() - named))
              + "\nSee 'lexcudf help solve'.");
    }
  }

  Timeout timeout() {
    return Timeout.parse(requireNonNullElse(value(Flag.TIMEOUT), "0"));
  }

  ReportFormat format() {
    ReportFormat format = ReportFormat.TEXT;
    for (Flag flag : List.of(Flag.JSON, Flag.DOT, Flag.HTML, Flag.SVG)) {
      if (has(flag) && format != ReportFormat.TEXT) {
        throw new InputException("give only one format of output");
      }
      format = has(flag) ? ReportFormat.valueOf(flag.name()) : format;
    }
    return format;
  }

  ReadOptions reading(boolean needsRequest, Threads threads) {
    return new ReadOptions(
        has(Flag.STRICT),
        choice(Flag.PARSER, Lane.FAST) == Lane.FAST,
        needsRequest,
        Limits.DEFAULT,
        null,
        threads);
  }

  /** Which reader handles plain stanzas. */
  private enum Lane {
    FAST,
    GRAMMAR
  }

  SearchOptions searching() {
    if (has(Flag.STRATEGY) && has(Flag.PB_SOLVER)) {
      throw new InputException("--pb-solver takes the place of --strategy; give only one");
    }
    SearchOptions usual = SearchOptions.DEFAULT;
    SearchOptions chosen =
        usual
            .with(choice(Flag.STRATEGY, usual.method()))
            .with(choice(Flag.BALANCE, usual.balance()))
            .withExternalSolver(value(Flag.PB_SOLVER));
    return (command.ignored().contains(Flag.STRATEGY) ? usual : chosen).with(threads());
  }

  private Threads threads() {
    String text = value(Flag.THREADS);
    if (has(Flag.COMPETITION)) {
      return new Threads(1);
    } else if (text == null) {
      return Threads.usual();
    }
    Integer limit = Ints.tryParse(text);
    if (limit == null || limit < 1) {
      throw new InputException("--threads must be 1 or more");
    }
    return new Threads(limit);
  }
}
