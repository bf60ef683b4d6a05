package org.lexcudf.lock;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.support.Upgrade;
import org.lexcudf.ecosystem.support.Upkeep;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Request;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** Refuses an upgrade by name that cannot be made, since callers would take it for done. */
final class StuckUpgrades {
  private StuckUpgrades() {}

  /**
   * The solution is null if there is none, as when a policy takes an upgrade for a must.
   *
   * @throws InputException with what holds the package back
   */
  static void refuse(Requirement upgrade, Task task, @Nullable Installation solution) {
    Universe universe = task.problem().universe();
    if (upgrade.candidates().isEmpty()) {
      return;
    }
    for (int old : universe.installed().versionsOf(universe, upgrade.candidates().firstName())) {
      if (solution == null) {
        refusePinnedEntry(old, upgrade, task);
      } else if (solution.contains(old)) {
        refusePinnedEntry(old, upgrade, task);
        refuseKeptBack(old, upgrade, task.document());
      }
    }
  }

  private static void refusePinnedEntry(int old, Requirement upgrade, Task task) {
    Document document = task.document();
    Request request = document.request();
    Subject subject = Subject.of(upgrade, document);
    List<Requirement> pins =
        Stream.of(request.install(), request.optional(), request.remove())
            .flatMap(List::stream)
            .filter(entry -> entry.asAsked().origin().names().equals(upgrade.origin().names()))
            .filter(
                entry ->
                    Subject.of(entry, document).isBounded()
                        && Subject.of(entry, document).isSameAs(subject))
            .toList();
    if (pins.isEmpty()) {
      return;
    }
    SolveResult unpinned =
        task.asking(request.retaining(entry -> !pins.contains(entry))).solve(SolveListener.SILENT);
    Installation free = unpinned.solution();
    if (free != null && !free.contains(old)) {
      Universe universe = task.problem().universe();
      int newer =
          Streams.findLast(free.versionsOf(universe, universe.nameOf(old)).stream()).orElse(old);
      List<String> words =
          Lists.transform(pins, pin -> Printable.shellWord(document.naming().showAsAsked(pin)));
      String cause = stays(old, document) + ", since the lock's request ";
      String entries = String.join(" and ", words);
      String lift = "\nTo lift it, add --drop " + String.join(" --drop ", words);
      if (request.remove().containsAll(pins)) {
        throw new InputException(cause + "bans " + entries + lift);
      }
      String move =
          "\nTo move the pin, add --install "
              + Printable.shellWord(document.naming().exactly(newer));
      String name = Printable.shellWord(document.naming().name(old));
      throw new InputException(cause + "has " + entries + move + lift + " --install " + name);
    }
  }

  private static void refuseKeptBack(int old, Requirement upgrade, Document document) {
    Optional<String> pin = document.policy().locks().pinAgainstUpgrade(old);
    Upkeep upkeep = document.interpretation().upkeep();
    Optional<Upgrade> sought =
        upkeep.soughtUpgrade(old).filter(each -> upgrade.candidates().contains(each.pkg()));
    if (sought.isPresent()) {
      String name = Printable.shellWord(document.naming().name(old));
      throw new InputException(
          "%s, since %s cannot be had\nFor the reason: lexcudf why IN %s --installed LOCK --upgrade %s"
              .formatted(
                  stays(old, document), Printable.of(sought.get().to().version()), name, name));
    } else if (pin.isPresent() && !Subject.of(upgrade, document).isBounded()) {
      throw new InputException(
          "%s, since apt's preferences have %s\nName the version to take, or give other pins with --preferences."
              .formatted(stays(old, document), pin.get()));
    }
  }

  private static String stays(int old, Document document) {
    return document.naming().name(old) + " would stay at " + document.naming().version(old);
  }
}
