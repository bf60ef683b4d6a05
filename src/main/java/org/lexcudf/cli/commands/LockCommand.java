package org.lexcudf.cli.commands;

import com.google.common.collect.Lists;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lexcudf.Questions;
import org.lexcudf.Report;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.cli.arguments.Arguments;
import org.lexcudf.cli.arguments.Command;
import org.lexcudf.cli.arguments.Flag;
import org.lexcudf.cli.process.Exit;
import org.lexcudf.cli.process.FileContent;
import org.lexcudf.cli.process.InputFiles;
import org.lexcudf.cli.process.Session;
import org.lexcudf.cli.process.Ticker;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.explain.plan.Plan;
import org.lexcudf.lock.LockChanges;
import org.lexcudf.lock.Locking;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockWriter;
import org.lexcudf.model.request.Change;
import org.lexcudf.operation.Operations;
import org.lexcudf.report.text.KeptBackText;
import org.lexcudf.report.text.LockText;
import org.lexcudf.report.words.Texts;

/** {@code lexcudf lock}. */
public final class LockCommand {
  private final Session session;
  private final Arguments arguments;
  private final String output;

  /** The text of the lock that the output holds, if it holds one. */
  private final Optional<String> stored;

  private LockCommand(Session session) {
    this.session = session;
    this.arguments = session.arguments;
    this.output = arguments.output();
    this.stored = storedText();
  }

  /** A lock in the output's place is where the new one starts, unless the line says otherwise. */
  public static Arguments startingFromOutput(Arguments arguments) {
    return !arguments.has(Flag.INSTALLED)
            && !arguments.has(Flag.FRESH)
            && mayHoldLock(arguments.output())
        ? arguments.with(Flag.INSTALLED, arguments.output())
        : arguments;
  }

  /** Someone who tries a command with "plan" in the place of "lock" must not lose the lock. */
  public static void refuseLockAsOutput(Arguments arguments) {
    File file = new File(arguments.output());
    if (arguments.command() != Command.LOCK
        && !arguments.output().equals(Arguments.STANDARD)
        && file.isFile()
        && FileContent.of(file) == FileContent.LOCK) {
      String name = Printable.of(arguments.output());
      throw new InputException(
          "%s is a lock, which only \"lexcudf lock\" writes\nTo start from it, give --installed %s"
              .formatted(name, Printable.shellWord(name)));
    }
  }

  /** A lock may be damaged before its version, so for "lock" any JSON counts as one. */
  private static boolean mayHoldLock(String output) {
    return !output.equals(Arguments.STANDARD) && InputFiles.isLock(output);
  }

  /** The inputs that the output must not be. A new lock may take the place of the earlier one. */
  public static List<String> protectedInputs(Arguments arguments) {
    List<String> inputs = arguments.inputs();
    String installed = arguments.value(Flag.INSTALLED);
    if (installed != null && InputFiles.isLock(installed)) {
      inputs.remove(installed);
    }
    return inputs;
  }

  public static int run(Session session) {
    return new LockCommand(session).run();
  }

  private Optional<String> storedText() {
    return mayHoldLock(output)
        ? Optional.of(Source.withFile(InputFiles.file(output).toPath(), Source::text))
        : Optional.empty();
  }

  /** With --fresh, even a damaged lock may be replaced. */
  private Optional<Lock> storedLock() {
    try {
      return stored.map(text -> Source.ofText(output, text).readLock());
    } catch (InputException e) {
      if (arguments.has(Flag.FRESH)) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private int run() {
    Optional<Lock> replaced = storedLock();
    Operations operations = Input.load(session);
    Optional<Lock> start = Optional.ofNullable(operations.task().document().provenance().lock());
    if (arguments.has(Flag.CHECK) && start.isEmpty() && output.equals(Arguments.STANDARD)) {
      throw new InputException(
          "--check needs a lock to compare with; name it with -o or --installed");
    }
    Locking locking;
    Ticker progress = session.progressLine();
    try (progress) {
      locking = operations.lock();
    }
    if (!(locking instanceof Locking.Locked locked)) {
      // Whatever goes to the output would be taken for the lock.
      Report refutation = new Questions(operations).report(locking);
      session.terminal.printError(
          arguments.has(Flag.JSON) ? refutation.toJson() : refutation.toString());
      return Exit.NO;
    }
    requireFinished(locked);
    Optional<LockChanges> changes = replaced.or(() -> start).map(locked::changesSince);
    if (replaced.isPresent() && !replaced.equals(start) && !arguments.has(Flag.FRESH)) {
      refuseLosses(changes.orElseThrow(), start);
    }
    sayWarnings(locked, session);
    boolean isCurrent =
        changes.filter(LockChanges::isEmpty).isPresent()
            && (replaced.isPresent() || output.equals(Arguments.STANDARD));
    if (!arguments.has(Flag.CHECK) && !(isCurrent && replaced.isPresent())) {
      write(locked.lock());
    }
    report(locked.lock(), changes, isCurrent);
    return arguments.has(Flag.CHECK) && !isCurrent ? Exit.NO : Exit.ANSWERED;
  }

  /** Later runs build on a lock, so only a first one under a time limit may be unproven. */
  private void requireFinished(Locking.Locked locked) {
    Stopped cause = locked.solved().cutShort();
    if (cause != null && (stored.isPresent() || !arguments.has(Flag.TIMEOUT))) {
      throw cause;
    }
  }

  /** The output is another lock than the one that was started from. */
  private void refuseLosses(LockChanges changes, Optional<Lock> start) {
    List<String> losses = new ArrayList<>(LockText.wishes(changes.before()));
    losses.removeAll(LockText.wishes(changes.after()));
    start.ifPresent(lock -> losses.removeAll(LockText.wishes(lock)));
    for (LockChanges.OfName change : changes.packages()) {
      if (change.kind() == Change.Kind.DOWNGRADE || change.kind() == Change.Kind.REPLACE) {
        losses.add(change.name() + " " + change.before().get(0));
      }
    }
    if (!losses.isEmpty()) {
      String lost = Printable.of(output + " is a lock with " + Printable.shortened(losses, ", "));
      throw new InputException(
          "%s, which the new one lacks\nTo start from it, leave out --installed. To replace it, %s."
              .formatted(lost, start.isEmpty() ? "add --fresh" : "delete it first"));
    }
  }

  private void write(Lock lock) {
    if (!storedText().equals(stored)) {
      throw new InputException(
          Printable.of(output)
              + " has changed during this run, and is left as it is now; run the command again");
    }
    session.answer(LockWriter.write(lock));
  }

  private void report(Lock lock, Optional<LockChanges> changes, boolean isCurrent) {
    String name = output.equals(Arguments.STANDARD) ? "The lock" : Printable.of(output);
    String verb = arguments.has(Flag.CHECK) ? " would change, and have " : " has ";
    List<String> lines = new ArrayList<>(changes.map(LockText::lines).orElse(List.of()));
    String size = Texts.counted(lock.binaries().size(), "package");
    lines.add(name + (isCurrent ? " is unchanged, with " : verb) + size + ".");
    session.terminal.printError(String.join("\n", lines) + "\n");
  }

  /** The lock or the reason why there is none, as the answer to a question of a batch. */
  static Report ask(Operations operations, Session session) {
    Locking locking = operations.lock();
    if (locking instanceof Locking.Locked locked) {
      sayWarnings(locked, session);
    }
    return new Questions(operations).report(locking);
  }

  private static void sayWarnings(Locking.Locked locked, Session session) {
    session.terminal.warn(locked.warnings());
    KeptBackText words = new KeptBackText(locked.task().document());
    Plan plan = new Plan(locked.task(), locked.solved(), Criteria.NONE);
    session.terminal.warn(Lists.transform(plan.keptBack(), words::sentence));
    session.notes(locked.solved());
  }
}
