package org.lexcudf.ecosystem.cudf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lexcudf.base.NameTable;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.CudfPackages;
import org.lexcudf.cudf.Item;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.parts.Relation;

/**
 * Restates a bound on a rank by the versions that exist, in words that match exactly the same
 * packages. Where no version can do that, it names the packages.
 */
final class RankedBound {
  private final LabelledNaming naming;
  private final Universe universe;
  private final Offers offers;
  private final Item shown;

  /** The lists of offers that have versions, each with its CUDF name. */
  private final Map<Integer, String> lists = new LinkedHashMap<>();

  /** Takes the item under the name that users know, and the items that it stands for. */
  RankedBound(LabelledNaming naming, Universe universe, Item shown, List<Item> twins) {
    this.naming = naming;
    this.universe = universe;
    this.offers = universe.offers();
    this.shown = shown;
    for (Item twin : twins) {
      int name = CudfPackages.of(universe).names().find(twin.name());
      if (name != NameTable.ABSENT) {
        lists.put(Offers.ownList(name), twin.name());
        lists.put(Offers.versionedList(name), twin.name());
      }
    }
  }

  String restate() {
    Relation relation = shown.relation();
    if (relation == Relation.ANY) {
      return shown.name();
    }
    int higher = neighbour(1);
    int lower = neighbour(-1);
    if (higher != Universe.NO_PACKAGE && universe.version(higher) == shown.version()) {
      return words(relation, higher);
    }
    if (matchesAlike(Relation.ANY, 0)) {
      return shown.name();
    }
    return relation.isLowerBound() || relation.isUpperBound()
        ? byNeighbour(higher, lower).orElseGet(this::byPackages)
        : byPackages();
  }

  /** A neighbour on the allowed side keeps the author's operator, so it is tried first. */
  private Optional<String> byNeighbour(int higher, int lower) {
    Relation relation = shown.relation();
    boolean upwards = relation.isLowerBound();
    Optional<String> byHigher = ifAlike(upwards ? Relation.AT_LEAST : Relation.BELOW, higher);
    Optional<String> byLower = ifAlike(upwards ? Relation.ABOVE : Relation.AT_MOST, lower);
    return relation == Relation.AT_LEAST || relation == Relation.BELOW
        ? byHigher.or(() -> byLower)
        : byLower.or(() -> byHigher);
  }

  private Optional<String> ifAlike(Relation relation, int pkg) {
    return pkg != Universe.NO_PACKAGE && matchesAlike(relation, universe.version(pkg))
        ? Optional.of(words(relation, pkg))
        : Optional.empty();
  }

  private String words(Relation relation, int pkg) {
    return shown.name() + " " + relation.symbol() + " " + naming.version(pkg);
  }

  /**
   * The nearest package whose version is known: at or above the bound for a step of 1, below it for
   * -1.
   */
  private int neighbour(int step) {
    int nearest = Universe.NO_PACKAGE;
    for (Map.Entry<Integer, String> entry : lists.entrySet()) {
      int pkg = neighbourIn(entry.getKey(), entry.getValue(), step);
      if (pkg != Universe.NO_PACKAGE
          && (nearest == Universe.NO_PACKAGE
              || Long.compare(universe.version(nearest), universe.version(pkg)) == step)) {
        nearest = pkg;
      }
    }
    return nearest;
  }

  private int neighbourIn(int list, String cudfName, int step) {
    int first = offers.firstAtLeast(list, shown.version()) + Math.min(step, 0);
    for (int at = first; at >= offers.start(list) && at < offers.end(list); at += step) {
      int pkg = naming.packageOfRank(at, cudfName);
      if (pkg != Universe.NO_PACKAGE) {
        return pkg;
      }
    }
    return Universe.NO_PACKAGE;
  }

  private IntStream positions() {
    return lists.keySet().stream()
        .flatMapToInt(list -> IntStream.range(offers.start(list), offers.end(list)));
  }

  private boolean isMatch(int position) {
    return shown.relation().holds(offers.versionAt(position), shown.version());
  }

  private boolean matchesAlike(Relation relation, long rank) {
    return positions()
        .allMatch(
            position -> isMatch(position) == relation.holds(offers.versionAt(position), rank));
  }

  private String byPackages() {
    List<String> packages =
        positions()
            .filter(this::isMatch)
            .map(offers::packageAt)
            .distinct()
            .mapToObj(pkg -> naming.name(pkg) + " " + naming.version(pkg))
            .toList();
    return shown.name()
        + (packages.isEmpty()
            ? " (in a version that is not listed)"
            : " (as offered by " + Printable.shortened(packages, 2, " or ") + ")");
  }
}
