package org.lexcudf.explain.fix;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.naming.Lifting;
import org.lexcudf.explain.core.VersionSet;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.NearMiss.Mismatch;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;

/** The versions that could take the place of what a wish asks for, the nearest first. */
record OtherVersions(Document document, Problem problem, Universe universe) {

  OtherVersions(Document document) {
    this(document, document.problem(), document.problem().universe());
  }

  List<Integer> of(Fact wish) {
    return switch (wish.kind()) {
      case INSTALL, UPGRADE -> ofEntry(wish);
      case KEEP -> ofKeep(wish);
      default -> List.of();
    };
  }

  private List<Integer> ofKeep(Fact keep) {
    int pkg = keep.subject();
    if (universe.keep(pkg).extent() != Keep.Extent.VERSION
        || Concession.lifting(keep, document).way() != Lifting.Way.REQUEST) {
      return List.of();
    }
    List<Integer> versions = universe.versionsOf(universe.nameOf(pkg));
    return versions.subList(versions.size() - universe.lag(pkg), versions.size());
  }

  private List<Integer> ofEntry(Fact wish) {
    Requirement entry = wish.requirement(problem);
    OptionalInt name = nameOf(entry);
    if (name.isEmpty()) {
      return List.of();
    }
    List<Integer> versions = universe.versionsOf(name.getAsInt());
    VersionSet tried = VersionSet.of(universe, entry.candidates());
    VersionSet asked = VersionSet.of(universe, entry.asAsked().candidates());
    int[] distances = distances(versions, tried, entry.origin());
    boolean isUpgrade = Concession.kindAsAsked(wish, document) == Fact.Kind.UPGRADE;
    int lowest = isUpgrade ? universe.indexOfHighestInstalled(name.getAsInt()) + 1 : 0;
    return IntStream.range(lowest, versions.size())
        .boxed()
        .filter(index -> !tried.contains(versions.get(index)))
        .sorted(
            Comparator.<Integer, Boolean>comparing(index -> !asked.contains(versions.get(index)))
                .thenComparing(
                    index -> document.naming().advice().isLastResort(versions.get(index)))
                .thenComparing(index -> distances[index])
                .thenComparing(Comparator.reverseOrder()))
        .map(versions::get)
        .toList();
  }

  /** The name whose own versions the entry is about. One that is only provided has none. */
  private OptionalInt nameOf(Requirement entry) {
    IntStream offered =
        entry.candidates().isEmpty()
            ? entry.origin().nearMisses().stream()
                .filter(miss -> miss.hidden() == null && miss.mismatch() == Mismatch.VERSION)
                .mapToInt(NearMiss::pkg)
            : Arrays.stream(entry.candidates().packages());
    return offered
        .filter(document.naming().namedIn(entry.origin()))
        .map(universe::nameOf)
        .findFirst();
  }

  /**
   * How far each version is from the nearest that the entry allows, or from its bound if it allows
   * none.
   */
  private static int[] distances(List<Integer> versions, VersionSet tried, Origin bound) {
    NavigableSet<Integer> anchors = new TreeSet<>();
    IntStream.range(0, versions.size())
        .filter(index -> tried.contains(versions.get(index)))
        .forEach(anchors::add);
    if (anchors.isEmpty()) {
      int tooOld = (int) versions.stream().filter(bound::findsTooOld).count();
      anchors.addAll(List.of(tooOld - 1, tooOld));
    }
    int[] distances = new int[versions.size()];
    for (int index = 0; index < distances.length; index++) {
      int below = requireNonNullElse(anchors.floor(index), anchors.first());
      int above = requireNonNullElse(anchors.ceiling(index), anchors.last());
      distances[index] = Math.min(Math.abs(index - below), Math.abs(above - index));
    }
    return distances;
  }
}
