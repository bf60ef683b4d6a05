package org.lexcudf.cli.arguments;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.io.File;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.Threads;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.model.parts.Setting;
import org.lexcudf.model.parts.SettingValues;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.request.RequestText.Part;
import org.lexcudf.model.request.RequestText.Switch;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.text.Limits;

/** A command line that has been read. An option without a value has the empty one. */
public record Arguments(Command command, List<String> operands, Map<Flag, List<String>> options) {
  /** It stands for stdin or stdout. */
  public static final String STANDARD = "-";

  private static final Set<Flag> FORMATS = EnumSet.of(Flag.JSON, Flag.DOT, Flag.HTML, Flag.SVG);
  private static final Splitter PROFILES = Splitter.on(CharMatcher.anyOf(", ")).omitEmptyStrings();

  /** A line of operands alone, as most programs give, does not wait for picocli to load. */
  public static Arguments parse(String[] words) {
    boolean hasOnlyOperands = true;
    for (int at = 0; at < words.length; at++) {
      hasOnlyOperands &=
          !Dialects.isFlag(words[at])
              && (at == words.length - 1 || !Dialects.isCriteria(words[at]));
    }
    List<String> line = hasOnlyOperands ? Lists.newArrayList(words) : Dialects.translate(words);
    int first = Iterables.indexOf(line, word -> !isOption(word) || word.equals("--"));
    Command command = first < 0 ? Command.SOLVE : Command.named(line.get(first));
    if (command != Command.SOLVE) {
      line.remove(first);
    }
    Arguments parsed =
        hasOnlyOperands ? ofOperands(command, line) : CommandModel.parse(command, line);
    if (!parsed.has(Flag.HELP) && !parsed.has(Flag.VERSION)) {
      if (!hasOnlyOperands && parsed.options.keySet().stream().anyMatch(Flag::repeats)) {
        StrayWords.refuse(command, line);
      }
      parsed.requireShape();
    }
    return command == Command.BUILDABLE ? parsed.withListsAsRepositories() : parsed;
  }

  private static Arguments ofOperands(Command command, List<String> words) {
    Map<Flag, List<String>> options = new EnumMap<>(Flag.class);
    if (!words.isEmpty() && Dialects.isCriteria(words.get(words.size() - 1))) {
      options.put(Flag.CRITERIA, List.of(words.remove(words.size() - 1)));
    }
    return new Arguments(command, words, options);
  }

  private void requireShape() {
    for (Flag flag : options.keySet()) {
      if (!command.takes(flag)) {
        refuseUseless(flag);
      }
    }
    int most = command.mostOperands();
    for (Operand operand : command.operands()) {
      most -= optionFor(operand) == null ? 0 : 1;
    }
    if (operands.size() > most) {
      throw command.misuse("one argument too many: " + Printable.quoted(operands.get(most)));
    } else if (operands.size() < command.required()) {
      throw command.misuse(
          "Missing required parameter: '" + command.operands().get(operands.size()) + "'");
    }
    boolean encodes = has(Flag.ENCODING);
    refuseIf(encodes, "--encoding", Flag.STRATEGY, Flag.BALANCE, Flag.PB_SOLVER, Flag.EMPTY_FAIL);
    refuseIf(has(Flag.COMPETITION), "--competition", Flag.THREADS);
  }

  /** An option that a solve has no use for may be meant for a command that stands too late. */
  private void refuseUseless(Flag flag) {
    for (String word : command == Command.SOLVE ? operands : List.<String>of()) {
      if (Command.named(word) != Command.SOLVE) {
        String first = Printable.quoted(operands.get(0));
        throw Command.named(word)
            .misuse(first + " stands before the command " + word + "; put it after");
      }
    }
    refuseIf(true, command == Command.SOLVE ? "a call without a command" : command.word, flag);
  }

  /** Refuses options that something else on the line makes useless. */
  public void refuseIf(boolean isSo, String cause, Flag... flags) {
    for (Flag flag : flags) {
      if (isSo && has(flag)) {
        throw command.misuse(cause + " has no use for " + flag + "; leave it out");
      }
    }
  }

  /** A shell pattern after --repo gives several lists. All but the first arrive as operands. */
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

  static boolean isOption(String word) {
    return word.startsWith("-") && !word.equals(STANDARD);
  }

  public boolean has(Flag flag) {
    return options.containsKey(flag);
  }

  public @Nullable String value(Flag flag) {
    List<String> values = options.get(flag);
    return values == null ? null : values.get(0);
  }

  public List<String> values(Flag flag) {
    return options.getOrDefault(flag, List.of());
  }

  /** Whether the line has a request, or adds to one. */
  public boolean asks() {
    return Iterables.any(options.keySet(), Flag::asks);
  }

  public RequestText request() {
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

  public Arguments with(Flag flag, String value) {
    Map<Flag, List<String>> more = new EnumMap<>(options);
    more.put(flag, List.of(value));
    return new Arguments(command, operands, more);
  }

  /** The operands after IN. */
  public List<String> names() {
    return operands.subList(1, operands.size());
  }

  public SettingValues settings() {
    String only = choice(Flag.ONLY);
    SettingValues settings = SettingValues.NONE;
    for (Setting setting : Setting.values()) {
      List<String> words =
          switch (setting) {
            case ARCHITECTURE -> values(Flag.ARCH);
            case HOST_ARCHITECTURE -> values(Flag.HOST_ARCH);
            case TARGET_RELEASE -> values(Flag.TARGET_RELEASE);
            case ONLY -> only == null ? List.of() : List.of(only);
            case FIRST_ALTERNATIVE -> has(Flag.FIRST_ALTERNATIVE) ? List.of("true") : List.of();
            case PROFILES -> PROFILES.splitToList(String.join(",", values(Flag.PROFILES)));
            default -> List.of();
          };
      settings =
          words.isEmpty()
              ? settings
              : settings.with(setting, Lists.transform(words, setting::checked));
    }
    return settings;
  }

  public Map<String, String> environment() {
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

  /** The option's value in lower case, which has to be one of its choices; or null. */
  private @Nullable String choice(Flag flag) {
    String value = value(flag);
    if (value != null && !flag.choices().contains(Ascii.toLowerCase(value))) {
      String choices = String.join(", ", flag.choices());
      throw new InputException(
          flag + " takes one of " + choices + ", not " + Printable.quoted(value));
    }
    return value == null ? null : Ascii.toLowerCase(value);
  }

  public <E extends Enum<E>> E choice(Flag flag, E absent) {
    String word = choice(flag);
    return word == null
        ? absent
        : Enum.valueOf(absent.getDeclaringClass(), Ascii.toUpperCase(word));
  }

  /** A solve's IN and OUT may be given as options, and then its other operands move up. */
  public @Nullable String operand(Operand operand) {
    int index = 0;
    for (Operand each : command.operands()) {
      String asOption = optionFor(each);
      if (each == operand) {
        return asOption != null ? asOption : Iterables.get(operands, index, null);
      }
      index += asOption == null ? 1 : 0;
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
  public String file(Operand operand) {
    return requireNonNullElse(operand(operand), STANDARD);
  }

  /** The files that the command reads. */
  public List<String> inputs() {
    List<String> inputs =
        new ArrayList<>(command.operands().isEmpty() ? List.of(STANDARD) : List.of());
    for (Operand operand : command.operands()) {
      if (operand.isRead()) {
        inputs.add(file(operand));
      }
    }
    for (Flag flag : List.of(Flag.REPO, Flag.BACKGROUND, Flag.INSTALLED, Flag.PREFERENCES)) {
      inputs.addAll(values(flag));
    }
    return inputs;
  }

  public String output() {
    return command == Command.SOLVE
        ? file(Operand.OUT)
        : requireNonNullElse(value(Flag.OUTPUT), STANDARD);
  }

  /** The criteria, which may be given as an operand or as the option. */
  public @Nullable String criteria() {
    String operand = operand(Operand.CRITERIA);
    String option = value(Flag.CRITERIA);
    if (operand != null && option != null) {
      throw new InputException(
          "the criteria are given twice: %s and %s"
              .formatted(Printable.quoted(option), Printable.quoted(operand)));
    }
    return operand != null ? operand : option;
  }

  public Timeout timeout() {
    return Timeout.parse(requireNonNullElse(value(Flag.TIMEOUT), "0"));
  }

  public void requireOneFormat() {
    if (Sets.intersection(options.keySet(), FORMATS).size() > 1) {
      throw new InputException("give only one format of output");
    }
  }

  public ReadOptions reading(boolean needsRequest, Threads threads) {
    boolean isFast = !"grammar".equals(choice(Flag.PARSER));
    return new ReadOptions(has(Flag.STRICT), isFast, needsRequest, Limits.DEFAULT, null, threads);
  }

  public SearchOptions searching() {
    if (has(Flag.STRATEGY) && has(Flag.PB_SOLVER)) {
      throw new InputException("--pb-solver takes the place of --strategy; give only one");
    }
    SearchOptions usual = SearchOptions.DEFAULT;
    SearchOptions chosen =
        usual
            .with(choice(Flag.STRATEGY, usual.method()))
            .with(choice(Flag.BALANCE, usual.balance()))
            .withExternalSolver(value(Flag.PB_SOLVER));
    return (command.takes(Flag.STRATEGY) ? chosen : usual).with(threads());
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

  /** Whether an argument is "-", or another name of the process's stdin. */
  public static boolean isStdin(String argument) {
    return List.of(STANDARD, "/dev/stdin", "/dev/fd/0", "/proc/self/fd/0").contains(argument);
  }
}
