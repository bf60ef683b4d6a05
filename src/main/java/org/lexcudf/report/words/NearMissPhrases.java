package org.lexcudf.report.words;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.explain.core.Groups;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.NearMiss.Mismatch;
import org.lexcudf.model.Origin;
import org.lexcudf.model.parts.Identity;

/** What to say of a requirement that nothing matches, given what comes close. */
record NearMissPhrases(Labels labels, Origin origin, IntPredicate isNamed, List<NearMiss> misses) {
  private static final int PROVIDERS_NAMED = 2;

  /** The mismatches that keep out a package whose version would do, in the order of the text. */
  private static final List<Mismatch> HINDRANCES =
      List.of(
          Mismatch.ARCHITECTURE,
          Mismatch.UNCONFIGURED,
          Mismatch.NEVER_NATIVE,
          Mismatch.PIN,
          Mismatch.DISPLACED,
          Mismatch.PHASING);

  NearMissPhrases(Labels labels, Origin origin, List<NearMiss> misses) {
    this(labels, origin, labels.naming().namedIn(origin), misses);
  }

  /**
   * The parts of the sentence that follow the requirement.
   *
   * @param conjunction the word that leads to what comes close
   * @param suggest whether a person may have mistyped the name
   */
  List<String> ending(String conjunction, boolean suggest) {
    if (misses.stream().anyMatch(miss -> miss.mismatch() == Mismatch.UNDECLARED)) {
      return List.of(
          "but that unit does not provide its own id and version, so nothing can ask for it");
    } else if (misses.isEmpty()) {
      return List.of(absence(suggest));
    }
    List<String> parts = new ArrayList<>();
    Stream.of(ownVersions(), providers(), hindered())
        .flatMap(List::stream)
        .forEach(part -> parts.add((parts.isEmpty() ? conjunction : "and") + " " + part));
    return parts;
  }

  private String absence(boolean suggest) {
    if (origin.names().isEmpty()) {
      return "which cannot be had";
    } else if (origin.absence().isPresent()) {
      return "but " + origin.absence().get();
    }
    Naming naming = labels.naming();
    Optional<String> respelled =
        origin.names().stream()
            .flatMap(name -> naming.aliases().respelled(name).stream())
            .findFirst();
    if (respelled.isPresent()) {
      return "which no package provides as it is spelled; the document calls it " + respelled.get();
    }
    List<String> nearest = suggest ? naming.nearestNames(origin.names().get(0)) : List.of();
    String hint = " (did you mean " + Printable.of(String.join(" or ", nearest)) + "?)";
    return "which no "
        + naming.vocabulary().thing()
        + " provides"
        + (nearest.isEmpty() ? "" : hint);
  }

  private Stream<NearMiss> misses(Mismatch... mismatches) {
    return misses.stream().filter(miss -> Arrays.asList(mismatches).contains(miss.mismatch()));
  }

  private boolean hasTheName(NearMiss miss) {
    Identity hidden = miss.hidden();
    return hidden == null ? isNamed.test(miss.pkg()) : origin.names().contains(hidden.name());
  }

  /** The versions that fail the bound. They are all that there is, unless others fail otherwise. */
  private List<String> ownVersions() {
    List<NearMiss> own = misses(Mismatch.VERSION).filter(this::hasTheName).toList();
    if (own.isEmpty()) {
      return List.of();
    }
    boolean areAll =
        misses.stream().noneMatch(miss -> HINDRANCES.contains(miss.mismatch()) && hasTheName(miss));
    return List.of((areAll ? "there is only " : "the bound rules out ") + aroundTheBound(own));
  }

  /**
   * Lists the versions below the bound apart from those above it. As one range, they would seem to
   * include the version that is missing.
   */
  private String aroundTheBound(List<NearMiss> own) {
    if (!isOneName(own) || own.stream().anyMatch(miss -> miss.hidden() != null)) {
      return packages(own);
    }
    ListMultimap<Boolean, Integer> byAge =
        Multimaps.index(Lists.transform(own, NearMiss::pkg), origin::findsTooOld);
    return byAge.keySet().size() == 1
        ? packages(own)
        : labels.packages(byAge.get(true)) + " and " + labels.ranges(byAge.get(false));
  }

  private List<String> providers() {
    List<NearMiss> providers =
        misses(Mismatch.VERSION, Mismatch.UNVERSIONED, Mismatch.FILTER)
            .filter(miss -> miss.mismatch() != Mismatch.VERSION || !hasTheName(miss))
            .toList();
    List<String> parts =
        Groups.of(providers, NearMissPhrases::shortfall).stream()
            .map(alike -> providing(shortfall(alike.get(0)), alike))
            .toList();
    return parts.size() <= PROVIDERS_NAMED
        ? parts
        : List.of(providing("no version that fits", providers));
  }

  private String providing(String what, List<NearMiss> providers) {
    return packages(providers) + (isOneName(providers) ? " provides " : " provide ") + what;
  }

  private static String shortfall(NearMiss provider) {
    String detail = Printable.of(provider.detail());
    return switch (provider.mismatch()) {
      case UNVERSIONED -> "it without a version";
      case FILTER -> "it only as " + detail;
      default -> detail.isEmpty() ? "it only in another version" : "it only in version " + detail;
    };
  }

  private List<String> hindered() {
    List<String> parts = new ArrayList<>();
    for (Mismatch mismatch : HINDRANCES) {
      boolean hasDetail = mismatch != Mismatch.DISPLACED && mismatch != Mismatch.PHASING;
      for (List<NearMiss> alike :
          Groups.of(misses(mismatch).toList(), miss -> hasDetail ? miss.detail() : "")) {
        parts.add(hindrance(mismatch, packages(alike), Printable.of(alike.get(0).detail())));
      }
    }
    return parts;
  }

  /** The detail is an architecture, or for a pin a suite. */
  private static String hindrance(Mismatch mismatch, String packages, String detail) {
    return switch (mismatch) {
      case ARCHITECTURE ->
          "Multi-Arch does not let %s (%s) meet it"
              .formatted(
                  packages,
                  detail.equals("all")
                      ? "Architecture: all counts as native"
                      : "built for " + detail);
      case UNCONFIGURED -> "the system lacks the architecture " + detail + " of " + packages;
      case NEVER_NATIVE ->
          "dpkg does not let " + packages + " (Multi-Arch: foreign) meet \":native\"";
      case PIN -> "pinning hides " + packages + (detail.isEmpty() ? "" : " of " + detail);
      case DISPLACED -> "the request names another version than " + packages;
      default -> "phasing has not yet brought " + packages + " to every machine";
    };
  }

  private boolean isOneName(List<NearMiss> some) {
    return some.stream().map(this::name).distinct().count() == 1;
  }

  private String name(NearMiss miss) {
    return miss.hidden() == null ? labels.nameOf(miss.pkg()) : miss.hidden().shortName();
  }

  private String packages(List<NearMiss> some) {
    List<Integer> listed =
        some.stream().filter(miss -> miss.hidden() == null).map(NearMiss::pkg).distinct().toList();
    List<String> parts = new ArrayList<>();
    if (!listed.isEmpty()) {
      parts.add(labels.packages(listed, " and "));
    }
    some.stream()
        .flatMap(miss -> Stream.ofNullable(miss.hidden()))
        .map(Labels::unlisted)
        .distinct()
        .forEach(parts::add);
    return Printable.shortened(parts, " and ");
  }
}
