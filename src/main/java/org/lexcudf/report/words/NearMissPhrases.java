package org.lexcudf.report.words;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.parts.Identity;

/** What to say of a requirement that nothing matches, given what comes close. */
final class NearMissPhrases {
  private static final int PROVIDERS_NAMED = 2;

  private final Labels labels;
  private final Origin origin;
  private final IntPredicate isNamed;
  private final List<NearMiss> misses;

  NearMissPhrases(Labels labels, Origin origin, List<NearMiss> misses) {
    this.labels = labels;
    this.origin = origin;
    this.isNamed = labels.naming().namedIn(origin);
    this.misses = misses;
  }

  /**
   * The parts of the sentence that follow the requirement.
   *
   * @param conjunction the word that leads to what comes close
   * @param suggest whether a person may have mistyped the name
   */
  List<String> ending(String conjunction, boolean suggest) {
    if (misses.stream().anyMatch(miss -> miss.mismatch() == NearMiss.Mismatch.UNDECLARED)) {
      return List.of(
          "but that unit does not provide its own id and version, so nothing can ask for it");
    } else if (misses.isEmpty()) {
      return List.of(absence(suggest));
    }
    List<String> parts = new ArrayList<>();
    Stream.of(
            ownVersions(),
            providers(),
            architectures(),
            unconfigured(),
            neverNative(),
            pinned(),
            displaced(),
            phasing())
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
    return "which no "
        + naming.vocabulary().thing()
        + " provides"
        + (nearest.isEmpty()
            ? ""
            : " (did you mean " + Printable.of(String.join(" or ", nearest)) + "?)");
  }

  private Stream<NearMiss> misses(NearMiss.Mismatch... mismatches) {
    return misses.stream().filter(miss -> Arrays.asList(mismatches).contains(miss.mismatch()));
  }

  private boolean hasTheName(NearMiss miss) {
    Identity hidden = miss.hidden();
    return hidden == null ? isNamed.test(miss.pkg()) : origin.names().contains(hidden.name());
  }

  /** The versions that fail the bound. They are all that there is, unless others fail otherwise. */
  private List<String> ownVersions() {
    List<NearMiss> own = misses(NearMiss.Mismatch.VERSION).filter(this::hasTheName).toList();
    if (own.isEmpty()) {
      return List.of();
    }
    boolean areAll =
        misses(
                NearMiss.Mismatch.ARCHITECTURE,
                NearMiss.Mismatch.UNCONFIGURED,
                NearMiss.Mismatch.NEVER_NATIVE,
                NearMiss.Mismatch.PIN,
                NearMiss.Mismatch.DISPLACED,
                NearMiss.Mismatch.PHASING)
            .noneMatch(this::hasTheName);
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
        misses(NearMiss.Mismatch.VERSION, NearMiss.Mismatch.UNVERSIONED, NearMiss.Mismatch.FILTER)
            .filter(miss -> miss.mismatch() != NearMiss.Mismatch.VERSION || !hasTheName(miss))
            .toList();
    List<String> parts = grouped(providers, NearMissPhrases::shortfall, this::providing);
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

  private List<String> architectures() {
    return grouped(
        misses(NearMiss.Mismatch.ARCHITECTURE).toList(),
        NearMiss::detail,
        (architecture, alike) ->
            "Multi-Arch does not let "
                + packages(alike)
                + (architecture.equals("all")
                    ? " (Architecture: all counts as native)"
                    : " (built for " + Printable.of(architecture) + ")")
                + " meet it");
  }

  private List<String> unconfigured() {
    return grouped(
        misses(NearMiss.Mismatch.UNCONFIGURED).toList(),
        NearMiss::detail,
        (architecture, alike) ->
            "the system lacks the architecture "
                + Printable.of(architecture)
                + " of "
                + packages(alike));
  }

  private List<String> neverNative() {
    return grouped(
        misses(NearMiss.Mismatch.NEVER_NATIVE).toList(),
        NearMiss::detail,
        (unused, alike) ->
            "dpkg does not let " + packages(alike) + " (Multi-Arch: foreign) meet \":native\"");
  }

  private List<String> pinned() {
    return grouped(
        misses(NearMiss.Mismatch.PIN).toList(),
        NearMiss::detail,
        (suite, alike) ->
            "pinning hides "
                + packages(alike)
                + (suite.isEmpty() ? "" : " of " + Printable.of(suite)));
  }

  private List<String> displaced() {
    List<NearMiss> displaced = misses(NearMiss.Mismatch.DISPLACED).toList();
    return displaced.isEmpty()
        ? List.of()
        : List.of("the request names another version than " + packages(displaced));
  }

  private List<String> phasing() {
    List<NearMiss> phasing = misses(NearMiss.Mismatch.PHASING).toList();
    return phasing.isEmpty()
        ? List.of()
        : List.of("phasing has not yet brought " + packages(phasing) + " to every machine");
  }

  private static List<String> grouped(
      List<NearMiss> misses,
      Function<NearMiss, String> key,
      BiFunction<String, List<NearMiss>, String> phrase) {
    return Multimaps.asMap(Multimaps.index(misses, key::apply)).entrySet().stream()
        .map(group -> phrase.apply(group.getKey(), group.getValue()))
        .toList();
  }

  private boolean isOneName(List<NearMiss> some) {
    return some.stream()
            .map(
                miss ->
                    miss.hidden() == null ? labels.nameOf(miss.pkg()) : miss.hidden().shortName())
            .distinct()
            .count()
        == 1;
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
