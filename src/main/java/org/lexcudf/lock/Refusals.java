package org.lexcudf.lock;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Joined;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.lock.file.LockedPackage.Mark;
import org.lexcudf.lock.solve.EarlierLock;
import org.lexcudf.lock.solve.SoftLinks;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.request.RequestText.Switch;

/** Refuses a new lock that loses something unasked, and says which option would accept it. */
record Refusals(
    Document document, EarlierLock earlier, Amendment amendment, Installation solution) {
  private static final int LINES = 10;

  /**
   * @throws InputException with every cause
   */
  void raise(RequestText edit, SoftLinks soft) {
    List<String> causes =
        Stream.of(
                departures(soft),
                lostPreinstalled(),
                edit.has(Switch.ALLOW_DOWNGRADES) ? "" : downgrades(),
                edit.has(Switch.ALLOW_CHANGED_FILES) ? "" : changedFiles())
            .filter(cause -> !cause.isEmpty())
            .toList();
    if (!causes.isEmpty()) {
      throw new InputException(String.join("\nAlso, ", causes));
    }
  }

  private boolean isLost(LockedPackage locked) {
    return earlier.match.versions(locked).stream().noneMatch(solution::contains)
        && !amendment.dismissed.contains(locked.key());
  }

  private boolean staysAsPreinstalled(LockedPackage locked) {
    return locked.is(Mark.PREINSTALLED) && document.policy().locks().keepsPreinstalled();
  }

  /** An old library may leave the lists together with the version that needed it. */
  private String departures(SoftLinks soft) {
    Set<Identity> linked = new HashSet<>();
    for (int pkg : solution.packages()) {
      LockedPackage.Links links = earlier.entryOf(pkg).map(LockedPackage::links).orElse(null);
      if (links != null) {
        List<Identity> weak = soft.staying() ? links.recommends() : List.of();
        earlier
            .targetsOf(Joined.lists(links.dependencies(), weak))
            .forEach(target -> linked.add(target.key()));
      }
    }
    List<LockedPackage> gone =
        earlier.lock.binaries().stream()
            .filter(locked -> earlier.match.hasLeft(locked) && isLost(locked))
            .filter(locked -> linked.contains(locked.key()) || isWantedItself(locked))
            .toList();
    String advice =
        "A list may be missing" + whereToGet(gone) + ". To do without, add " + drops(gone);
    List<String> lines = Lists.transform(gone, Refusals::describe);
    return refusal("the lock would lose what no list has any more", lines, advice);
  }

  private boolean isWantedItself(LockedPackage locked) {
    return staysAsPreinstalled(locked)
        || locked.is(Mark.KEPT)
        || (locked.is(Mark.ESSENTIAL) && document.problem().request().asksForEssentials());
  }

  /** An aside on where some packages came from, or empty. */
  static String whereToGet(List<LockedPackage> packages) {
    List<String> suites =
        packages.stream()
            .filter(pkg -> !pkg.download().suite().isEmpty())
            .map(
                pkg ->
                    pkg.download().suite()
                        + (pkg.key().foreign() ? " for " + pkg.key().architecture() : ""))
            .distinct()
            .sorted()
            .toList();
    if (!suites.isEmpty()) {
      return Printable.of(" (the lock was made with " + Printable.shortened(suites, " and ") + ")");
    }
    return packages.stream().anyMatch(pkg -> pkg.is(Mark.PREINSTALLED))
        ? " (--repo can add the system's own)"
        : "";
  }

  private String lostPreinstalled() {
    List<LockedPackage> lost =
        earlier.lock.binaries().stream()
            .filter(
                locked ->
                    staysAsPreinstalled(locked) && !earlier.match.hasLeft(locked) && isLost(locked))
            .toList();
    List<String> lines = Lists.transform(lost, Refusals::describe);
    return refusal(
        "the lock would lose what was preinstalled", lines, "To accept that, add " + drops(lost));
  }

  private String downgrades() {
    List<String> lines = new ArrayList<>();
    List<LockedPackage> unlisted = new ArrayList<>();
    for (LockedPackage locked : earlier.lock.packages()) {
      Optional<Integer> older =
          earlier.olderHeirOf(locked, solution, document).filter(heir -> !isAskedFor(heir, locked));
      older.ifPresent(
          heir -> lines.add(describe(locked) + " -> " + document.naming().version(heir)));
      if (older.isPresent() && earlier.match.find(locked).isEmpty()) {
        unlisted.add(locked);
      }
    }
    String doubt = unlisted.isEmpty() ? "" : "A list may be missing" + whereToGet(unlisted) + ". ";
    String advice = doubt + "To accept them, add --allow-downgrades";
    return refusal("the lock would go back to older versions", lines, advice);
  }

  /** A recorded entry asks for a downgrade only if it excludes the locked version. */
  private boolean isAskedFor(int older, LockedPackage locked) {
    Optional<Integer> listed = earlier.match.find(locked);
    Stream<Requirement> edited =
        listed.stream()
            .flatMap(
                pkg ->
                    document.request().install().stream()
                        .map(Requirement::asAsked)
                        .filter(entry -> !means(entry, pkg)));
    return Streams.concat(
                amendment.command.install().stream(), amendment.command.optional().stream(), edited)
            .anyMatch(entry -> means(entry, older) && Subject.of(entry, document).isBounded())
        || (amendment.dismissed.contains(locked.key())
            && amendment.command.remove().stream()
                .anyMatch(ban -> listed.filter(pkg -> means(ban, pkg)).isPresent()));
  }

  private static boolean means(Requirement entry, int pkg) {
    return entry.candidates().contains(pkg);
  }

  private String changedFiles() {
    List<String> lines = new ArrayList<>();
    for (int pkg : solution.packages()) {
      earlier
          .entryOf(pkg)
          .filter(locked -> !earlier.match.hasFile(pkg, locked))
          .ifPresent(locked -> lines.add(describe(locked)));
    }
    return refusal(
        "the lists have another checksum for what is locked",
        lines,
        "A file has been rebuilt or tampered with. To accept that, add --allow-changed-files");
  }

  private static String describe(LockedPackage locked) {
    return Printable.of(locked.key().shortName() + " " + locked.key().version());
  }

  private static String drops(List<LockedPackage> packages) {
    return packages.stream()
        .map(locked -> "--drop " + Printable.shellWord(Printable.of(locked.key().shortName())))
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private static String refusal(String heading, List<String> lines, String advice) {
    return lines.isEmpty()
        ? ""
        : heading + ":\n  " + Printable.shortened(lines, LINES, "\n  ") + "\n" + advice;
  }
}
