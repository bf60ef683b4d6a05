package org.lexcudf.cudf;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lexcudf.base.InputException;
import org.lexcudf.base.NameTable;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Limit;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.parts.Relation;

/** Finds the packages of any universe by their {@linkplain CudfSpelling CUDF spelling}. */
public final class CudfLookup {
  private final Universe universe;

  /** Its ids are those of the universe's names. */
  private final NameTable names;

  public CudfLookup(Universe universe) {
    this.universe = universe;
    if (universe.packages() instanceof CudfPackages packages) {
      names = packages.names();
    } else {
      names = new NameTable();
      for (int name = 0; name < universe.offers().nameCount(); name++) {
        // Groups have no packages of their own, and come after all names that have.
        if (universe.versionCount(name) > 0) {
          names.intern(CudfSpelling.name(universe, universe.versionAt(name, 0)));
        }
      }
    }
  }

  /** The package of a CUDF name and version, or {@link Universe#NO_PACKAGE}. */
  public int find(String cudfName, long version) {
    int name = names.find(cudfName);
    if (name == NameTable.ABSENT) {
      return Universe.NO_PACKAGE;
    }
    Offers offers = universe.offers();
    int list = Offers.ownList(name);
    int position = offers.firstAtLeast(list, version);
    boolean found = position < offers.end(list) && offers.versionAt(position) == version;
    return found ? offers.packageAt(position) : Universe.NO_PACKAGE;
  }

  /** A requirement that any of the items meets. */
  public Requirement requirement(List<Item> items) {
    if (universe.packages() instanceof CudfPackages packages) {
      return packages.requirement(items);
    }
    Candidates candidates = Item.candidates(items, names, universe.offers());
    List<Item> anyVersion = items.stream().map(item -> Item.any(item.name())).toList();
    return new Requirement(
        candidates,
        new Translated(
            items.stream().map(this::inOwnWords).collect(Collectors.joining(" | ")),
            items.stream().map(this::ownName).distinct().toList(),
            NearMiss.byVersion(Item.candidates(anyVersion, names, universe.offers()), candidates)));
  }

  /** The same names as the requirement has, with limits on their CUDF versions. */
  public Requirement bounded(Requirement requirement, List<Limit> limits) {
    return requirement(
        new ClauseSpelling(universe)
            .items(requirement).stream()
                .map(Item::name)
                .distinct()
                .flatMap(name -> within(name, limits).stream())
                .toList());
  }

  /**
   * Items that match the offers of a name that are within all the limits. CUDF has no ranges, so
   * there is an item for each version in one.
   *
   * @throws InputException if a limit is no whole number, or no number is within them all
   */
  public List<Item> within(String cudfName, List<Limit> limits) {
    List<Item> ends = limits.stream().map(limit -> Item.of(cudfName, limit)).toList();
    if (ends.size() <= 1) {
      return ends.isEmpty() ? List.of(Item.any(cudfName)) : ends;
    }
    LongPredicate fits =
        version -> ends.stream().allMatch(end -> end.relation().holds(version, end.version()));
    long[] versions = offeredVersions(cudfName).filter(fits).distinct().toArray();
    if (versions.length == 0) {
      // What provides the name without a version still matches any version in the range.
      versions =
          ends.stream()
              .flatMapToLong(
                  end -> LongStream.of(end.version(), end.version() + 1, end.version() - 1))
              .filter(fits)
              .limit(1)
              .toArray();
    }
    if (versions.length == 0) {
      throw new InputException("no CUDF version is " + Joiner.on(" and ").join(limits));
    }
    return Lists.reverse(Longs.asList(versions)).stream()
        .map(version -> new Item(cudfName, Relation.EQUAL, version))
        .toList();
  }

  private LongStream offeredVersions(String cudfName) {
    int name = names.find(cudfName);
    Offers offers = universe.offers();
    return name == NameTable.ABSENT
        ? LongStream.empty()
        : IntStream.range(
                offers.start(Offers.ownList(name)), offers.end(Offers.versionedList(name)))
            .mapToLong(offers::versionAt);
  }

  /** Items on another ecosystem's packages, restated in that ecosystem's names and versions. */
  private record Translated(String text, List<String> names, List<NearMiss> nearMisses)
      implements Origin {}

  private Optional<Identity> identityOf(Item item) {
    int name = names.find(item.name());
    return name == NameTable.ABSENT
        ? Optional.empty()
        : Optional.of(universe.identity(universe.versionAt(name, 0)));
  }

  private String ownName(Item item) {
    return identityOf(item).map(Identity::name).orElse(item.name());
  }

  private String inOwnWords(Item item) {
    String name = identityOf(item).map(Identity::shortName).orElse(item.name());
    if (item.relation() == Relation.ANY) {
      return name;
    }
    int pkg = find(item.name(), item.version());
    String version =
        pkg == Universe.NO_PACKAGE
            ? "CUDF version " + item.version()
            : universe.identity(pkg).version();
    return name + " " + item.relation().symbol() + " " + version;
  }
}
