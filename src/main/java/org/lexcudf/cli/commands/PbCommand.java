package org.lexcudf.cli.commands;

import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.cli.arguments.Arguments;
import org.lexcudf.cli.arguments.Flag;
import org.lexcudf.cli.arguments.Operand;
import org.lexcudf.cli.process.Exit;
import org.lexcudf.cli.process.InputFiles;
import org.lexcudf.cli.process.Session;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.operation.PbGoals;
import org.lexcudf.operation.PbGoals.Combination;
import org.lexcudf.operation.PbOperations;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.format.PbFile;

/** {@code lexcudf pb}. */
public final class PbCommand {
  /** The "s" line, with the exit status that the MaxSAT Evaluation gives it. */
  private enum Status {
    OPTIMUM_FOUND(30),
    UNSATISFIABLE(20),
    SATISFIABLE(10),
    UNKNOWN(0);

    final int competitionExit;

    Status(int competitionExit) {
      this.competitionExit = competitionExit;
    }

    String line() {
      return "s " + name().replace('_', ' ') + "\n";
    }
  }

  private final Session session;
  private final PbFile file;
  private final PbGoals goals;
  private final PbOperations operations;
  private final StringBuilder unwritten = new StringBuilder();

  /** The model that the last "o" line is about. */
  private @Nullable Model latest;

  private String latestValues = "";
  private long listed;

  private PbCommand(Session session, PbFile file) {
    Arguments arguments = session.arguments;
    this.session = session;
    this.file = file;
    this.goals =
        PbGoals.of(file, arguments.choice(Flag.COMBINE, Combination.LEX), weights(arguments));
    SearchOptions options =
        PbOperations.optionsFor(file, session.searching, arguments.has(Flag.STRATEGY));
    this.operations = new PbOperations(file, goals, options, session.stop, this::note);
  }

  public static int run(Session session) {
    Arguments arguments = session.arguments;
    for (Flag other : List.of(Flag.ALL, Flag.COMPETITION)) {
      if (arguments.has(Flag.ENTAILS) && arguments.has(other)) {
        throw new InputException("give only one of " + Flag.ENTAILS + " and " + other);
      }
    }
    PbFile file;
    try (InputFiles files = new InputFiles(session.terminal)) {
      Source source = files.open(arguments.file(Operand.FILE));
      file = PbFile.read(source.stream(), source.name());
    }
    boolean asksAboutAll = arguments.has(Flag.ALL) || arguments.has(Flag.ENTAILS);
    return new PbCommand(session, asksAboutAll ? file.withUnusedVariables() : file).answer();
  }

  private static List<BigInteger> weights(Arguments arguments) {
    String text = arguments.value(Flag.WEIGHTS);
    if (text == null) {
      return List.of();
    }
    List<String> words = Splitter.on(',').trimResults().splitToList(text);
    if (!words.stream().allMatch(word -> word.matches("[0-9]{1,100}"))) {
      throw new InputException(
          "--weights takes whole numbers with commas between, not " + Printable.quoted(text));
    }
    return words.stream().map(BigInteger::new).toList();
  }

  private int answer() {
    Combination how = goals.combination();
    session.refuseBalanceUnless(how == Combination.TCHEBYCHEFF || how == Combination.LEXIMAX);
    session.arguments.refuseIf(
        how == Combination.FRONT, "--combine front", Flag.STRATEGY, Flag.PB_SOLVER);
    if (file.objectives.size() == 1 && goals.goals().size() > 1) {
      unwritten.append("c the weights form a hierarchy of " + goals.goals().size() + " levels\n");
    }
    String clause = session.arguments.value(Flag.ENTAILS);
    if (clause != null) {
      return entails(file.parseClause(clause));
    } else if (session.arguments.has(Flag.ALL)) {
      return listAll();
    }
    return how == Combination.FRONT
        ? finishList(Stopped.during(() -> operations.solve(this::list)))
        : solve();
  }

  private int solve() {
    Stopped cutShort = Stopped.during(() -> operations.solve(this::note));
    Model best = latest;
    return best == null
        ? finishWithoutModel(cutShort)
        : finish(statusOfModel(cutShort), valueLine(operations.checked(best)));
  }

  private int listAll() {
    Stopped cutShort = Stopped.during(() -> operations.listOptima(this::list));
    if (listed > 0) {
      String count = listed + (listed == 1 ? " optimal model" : " optimal models");
      print(
          cutShort == null
              ? "c " + count + " in all\n"
              : "c the search was cut short after " + count + "; there may be more\n");
    }
    return finishList(cutShort);
  }

  private int finishList(@Nullable Stopped cutShort) {
    return listed == 0 ? finishWithoutModel(cutShort) : finish(statusOfModel(cutShort), "");
  }

  private int finishWithoutModel(@Nullable Stopped cutShort) {
    return cutShort == null ? finish(Status.UNSATISFIABLE, "") : giveUp(cutShort);
  }

  private int entails(int[] clause) {
    List<Model> against = new ArrayList<>();
    Stopped cutShort =
        Stopped.during(() -> operations.counterexample(clause).ifPresent(against::add));
    if (cutShort != null) {
      return giveUp(cutShort);
    } else if (latest == null) {
      print("c the clause is entailed, since there is no model\n");
      return finish(Status.UNSATISFIABLE, "");
    } else if (against.isEmpty()) {
      print("c the clause holds in every optimal model\n");
      return finish(statusOfModel(null), "");
    }
    note(against.get(0));
    print("c the clause fails in this optimal model\n");
    finish(statusOfModel(null), valueLine(against.get(0)));
    return Exit.NO;
  }

  private Status statusOfModel(@Nullable Stopped cutShort) {
    boolean isOptimal = cutShort == null && !file.objectives.isEmpty();
    return isOptimal ? Status.OPTIMUM_FOUND : Status.SATISFIABLE;
  }

  private int finish(Status status, String valueLine) {
    session.answer(unwritten + status.line() + valueLine);
    return session.arguments.has(Flag.COMPETITION) ? status.competitionExit : Exit.ANSWERED;
  }

  private int giveUp(Stopped cause) {
    if (printsAsItGoes()) {
      session.answer(Status.UNKNOWN.line());
    }
    return session.giveUp(cause);
  }

  private String valueLine(Model model) {
    return file.valueLine(model) + "\n";
  }

  /** Returns true, since the list goes on for as long as there are models. */
  private boolean list(Model model) {
    note(model);
    print(valueLine(model));
    listed++;
    return true;
  }

  private void note(Model model) {
    session.promiseAnswer();
    if (model != latest) {
      latest = model;
      String values =
          file.objectives.stream()
              .map(each -> " " + each.valueIn(model))
              .collect(Collectors.joining());
      print(values.equals(latestValues) ? "" : "o" + values + "\n");
      latestValues = values;
    }
  }

  private boolean printsAsItGoes() {
    return session.arguments.output().equals(Arguments.STANDARD);
  }

  private void print(String text) {
    unwritten.append(text);
    if (printsAsItGoes()) {
      session.terminal.print(unwritten.toString());
      unwritten.setLength(0);
    }
  }
}
