package org.lexcudf.report.argument;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.ecosystem.naming.Instruction;
import org.lexcudf.ecosystem.naming.Lifting;
import org.lexcudf.explain.core.Groups;
import org.lexcudf.explain.fix.Concession;
import org.lexcudf.explain.fix.Fix;
import org.lexcudf.explain.fix.SettingFix;
import org.lexcudf.explain.fix.Suggestion;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Change;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.report.words.Labels;
import org.lexcudf.report.words.Texts;
import org.lexcudf.report.words.Wrapping;

/** A way out in words, with what to type for it. */
public record FixText(Suggestion fix, Labels labels) {
  private static final int CHANGES_NAMED = 4;
  private static final int NAMED = 3;

  /** No command lists what is dropped, so the sentence has to. */
  private static final int DROPS_NAMED = 8;

  private static final int COMMAND_LINES = 4;
  private static final String INDENT = "     ";

  /** A setting can bring other packages into view, so each fix has labels of its own. */
  public FixText(Suggestion fix) {
    this(fix, Labels.of(fix.fixed()));
  }

  /** Such as: Ask for a 2 instead: --install 'a = 2'. */
  public String text() {
    List<String> commands = commands();
    return action() + (commands.isEmpty() ? "" : ": " + String.join("; ", commands));
  }

  /** What to do, without the commands. */
  public String action() {
    Stream<String> actions =
        fix instanceof SettingFix setting
            ? setting.advice().levers().stream()
                .sorted()
                .map(lever -> action(lever, setting.advice()))
            : Groups.of(fix.concessions(), Concession::kind).stream()
                .sorted(Comparator.comparing(alike -> alike.get(0).kind()))
                .map(this::action);
    return Texts.capitalised(actions.collect(Collectors.joining(", and ")));
  }

  /** The concessions are of one kind. */
  private String action(List<Concession> alike) {
    return switch (alike.get(0).kind()) {
      case OTHER_VERSION ->
          "ask for " + listed(alike, each -> labels.pkg(each.pkg())) + " instead" + ofWhich(alike);
      case UPGRADE ->
          "also upgrade "
              + listed(
                  alike,
                  each -> labels.nameOf(each.pkg()) + " to " + labels.naming().version(each.pkg()));
      case REMOVE -> "let go of " + listed(alike, each -> labels.nameOf(each.fact().subject()));
      case LIFT -> "lift " + listed(Groups.of(alike, this::rule), this::lifted);
      case DROP ->
          "drop "
              + Printable.listed(Lists.transform(alike, this::dropped), DROPS_NAMED)
              + " from the request";
    };
  }

  private static <T> String listed(List<T> items, Function<T, String> words) {
    return Printable.listed(items.stream().map(words).distinct().toList(), NAMED);
  }

  /** Which entry gives way has to be said only if the request has several on the name. */
  private String ofWhich(List<Concession> replacements) {
    Problem problem = replacements.get(0).document().problem();
    Multiset<List<String>> names =
        HashMultiset.create(
            Lists.transform(Fact.of(problem.request()), entry -> entry.origin(problem).names()));
    List<Origin> replaced =
        Lists.transform(replacements, each -> each.fact().requirement(problem).asAsked().origin());
    return replaced.stream().anyMatch(entry -> names.count(entry.names()) > 1)
        ? " of " + listed(replaced, labels.naming()::show)
        : "";
  }

  private String rule(Concession lift) {
    return labels.standIn(lift.fact().subject()).orElse("\"" + keep(lift) + "\"");
  }

  /** The keeps are of one rule. */
  private String lifted(List<Concession> lifts) {
    boolean isStandIn = labels.standIn(lifts.get(0).fact().subject()).isPresent();
    return rule(lifts.get(0))
        + (isStandIn ? "" : " from " + listed(lifts, each -> labels.pkg(each.fact().subject())));
  }

  private static String action(Workaround.Lever lever, Workaround.Advice advice) {
    List<Identity> allowed = advice.allowed();
    return switch (lever) {
      case VERSION -> "ask for " + listed(allowed, Labels::unlisted) + " instead";
      case HOLD -> "release what is on hold";
      case PIN ->
          "allow what pinning hides"
              + (allowed.isEmpty() ? "" : " (" + listed(allowed, Labels::unlisted) + ")");
    };
  }

  private static String keep(Concession concession) {
    return concession.document().problem().universe().keep(concession.fact().subject()).origin();
  }

  /** An entry is shown as the user typed it, or else as the file has it. */
  private String dropped(Concession concession) {
    Fact wish = concession.fact();
    Problem problem = concession.document().problem();
    Fact.Kind kind = concession.kindAsAsked();
    boolean hasOptions = labels.naming().advice().hasCommandLine();
    if (kind == Fact.Kind.PREFER) {
      String formula = wish.preference(problem).text();
      return hasOptions
          ? "--prefer " + Printable.shellWord(formula)
          : "\"prefer: " + formula + "\"";
    }
    Requirement entry = wish.requirement(problem);
    return hasOptions && concession.isTyped()
        ? "--" + kind + " " + Printable.shellWord(labels.naming().showAsAsked(entry))
        : "\"" + kind + ": " + labels.naming().show(entry.origin()) + "\"";
  }

  /** The commands to run, and then the options to add. */
  public List<String> commands() {
    return commandsInPieces().stream().map(pieces -> String.join(" ", pieces)).toList();
  }

  /** A line may end between two pieces of a command. */
  private List<List<String>> commandsInPieces() {
    if (!labels.naming().advice().hasCommandLine()) {
      return List.of();
    }
    List<Instruction> instructions =
        fix instanceof Fix plain
            ? plain.concessions().stream()
                .flatMap(each -> instruction(each).stream())
                .distinct()
                .toList()
            : ((SettingFix) fix).advice().instructions();
    List<List<String>> commands = new ArrayList<>();
    List<String> options = new ArrayList<>();
    for (List<Instruction> alike : Groups.of(instructions, Instruction::start)) {
      Instruction first = alike.get(0);
      if (first.isOption()) {
        alike.forEach(option -> options.add((option.start() + " " + option.argument()).strip()));
      } else {
        List<String> pieces = Lists.newArrayList(first.start());
        for (Instruction each : alike) {
          boolean isLast = each.equals(Iterables.getLast(alike));
          pieces.add(each.argument() + (isLast ? "" : each.separator()));
        }
        commands.add(pieces);
      }
    }
    if (!options.isEmpty()) {
      commands.add(options);
    }
    return commands;
  }

  private Optional<Instruction> instruction(Concession concession) {
    return switch (concession.kind()) {
      case OTHER_VERSION ->
          Optional.of(entry(concession.kindAsAsked(), concession.pkg(), concession));
      case UPGRADE -> Optional.of(entry(Fact.Kind.UPGRADE, concession.pkg(), concession));
      case REMOVE -> Optional.of(entry(Fact.Kind.REMOVE, concession.fact().subject(), concession));
      case LIFT -> concession.lifting().map(Lifting::instruction);
      case DROP -> concession.droppedFromLock().map(words -> Instruction.option("--drop", words));
    };
  }

  /** If the request is the file's own, the instruction is for the tool that wrote the file. */
  private Instruction entry(Fact.Kind kind, int pkg, Concession concession) {
    Instruction option =
        Instruction.option("--" + kind, requireNonNull(concession.entry()).origin().text());
    return concession.isTyped()
        ? option
        : labels.naming().advice().callersEntry(kind, pkg).orElse(option);
  }

  /** Says so if the fix lets go of a package that the system needs. */
  public Optional<String> danger() {
    List<Concession> vital = fix.concessions().stream().filter(Concession::isDangerous).toList();
    if (vital.isEmpty()) {
      return Optional.empty();
    }
    String names = listed(vital, each -> labels.nameOf(each.fact().subject()));
    String rules = String.join(" or ", vital.stream().map(FixText::keep).distinct().toList());
    return Optional.of(
        "This is dangerous: the system may not work without " + names + " (" + rules + ").");
  }

  /** What the user then gets, in a few words. */
  public String result() {
    List<Change> changes = fix.changes();
    if (changes.size() > CHANGES_NAMED) {
      return Labels.summary(changes);
    }
    return changes.isEmpty()
        ? "nothing changes"
        : String.join("; ", Lists.transform(changes, labels::change));
  }

  /** The fix as an item of a numbered list. */
  List<String> lines(int number) {
    String marker = "  " + number + ". ";
    List<List<String>> commands = commandsInPieces();
    List<String> lines = new ArrayList<>();
    if (commands.isEmpty()) {
      lines.addAll(Wrapping.lines(marker, INDENT, action() + "."));
    } else if (commands.size() == 1 && marker.length() + text().length() <= Wrapping.WIDTH) {
      lines.add(marker + text());
    } else {
      lines.addAll(Wrapping.lines(marker, INDENT, action() + ":"));
      commands.forEach(command -> lines.addAll(commandLines(command)));
    }
    danger().ifPresent(warning -> lines.addAll(Wrapping.lines(INDENT, INDENT, warning)));
    lines.addAll(Wrapping.lines(INDENT, INDENT + "  ", "Result: " + result() + "."));
    return lines;
  }

  /** A long command is broken with backslashes, so that it can be pasted into a shell. */
  private static List<String> commandLines(List<String> pieces) {
    String indent = INDENT + "  ";
    String goesOn = " \\";
    List<String> filled =
        Wrapping.filled(pieces, Wrapping.WIDTH - indent.length() - goesOn.length());
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < Math.min(filled.size(), COMMAND_LINES); i++) {
      lines.add(indent + filled.get(i) + (i < filled.size() - 1 ? goesOn : ""));
    }
    if (filled.size() > COMMAND_LINES) {
      lines.add(indent + "... (plan --json has the whole of it)");
    }
    return lines;
  }
}
