package org.lexcudf.testing.debian;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.lexcudf.model.Origin;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.testing.debian.DebianWorld.Dep;
import org.lexcudf.testing.debian.DebianWorld.Pkg;

/**
 * apt's rules for which versions of a {@link DebianWorld} a request may take, stated once more. The
 * lists have no Release file, so the highest version is the candidate unless an entry names
 * another.
 *
 * @param start what is installed, or what an earlier lock has
 * @param movesEntries whether an entry means its candidate, as it does unless the start is a lock
 */
public record PinnedWorld(
    DebianWorld world, Set<Pkg> start, List<Dep> install, boolean movesEntries) {
  private List<Pkg> versions(Pkg pkg) {
    return world.packages().stream()
        .filter(other -> other.qualifiedName().equals(pkg.qualifiedName()))
        .sorted(Comparator.comparingInt(Pkg::version))
        .toList();
  }

  /** The versions that all entries with a bound on the package admit, or null if it has none. */
  private List<Pkg> bounded(Pkg pkg) {
    List<Pkg> versions = versions(pkg);
    List<Set<Pkg>> bounds =
        install.stream()
            .filter(entry -> !entry.operator().isEmpty())
            .map(world::meantBy)
            .filter(meant -> !meant.isEmpty() && versions.containsAll(meant))
            .toList();
    return bounds.isEmpty()
        ? null
        : versions.stream()
            .filter(each -> bounds.stream().allMatch(meant -> meant.contains(each)))
            .toList();
  }

  public Pkg candidate(Pkg pkg) {
    List<Pkg> bounded = bounded(pkg);
    return bounded != null && bounded.size() == 1
        ? bounded.get(0)
        : Iterables.getLast(versions(pkg));
  }

  private boolean hasArchitectureOf(Pkg pkg) {
    return pkg.architecture().equals(DebianWorld.NATIVE)
        || start.stream().anyMatch(other -> other.architecture().equals(pkg.architecture()))
        || install.stream()
            .anyMatch(entry -> !entry.qualifier().isEmpty() && !world.meantBy(entry).isEmpty());
  }

  /** Whether neither pinning nor its architecture hides the version. */
  public boolean shows(Pkg pkg) {
    List<Pkg> bounded = bounded(pkg);
    boolean isInRange =
        bounded != null
            && bounded.contains(pkg)
            && !bounded.contains(candidate(pkg))
            && bounded.stream()
                .noneMatch(each -> start.contains(each) && each.version() > pkg.version());
    return start.contains(pkg)
        || (hasArchitectureOf(pkg) && (pkg.equals(candidate(pkg)) || isInRange));
  }

  /** apt keeps a "Multi-Arch: same" version back while an installed twin has another candidate. */
  public boolean allows(Pkg pkg) {
    boolean isNamed =
        install.stream()
            .anyMatch(entry -> entry.name().equals(pkg.name()) && meantBy(entry).contains(pkg));
    boolean isOutOfStep =
        start.stream()
            .filter(
                twin ->
                    twin.name().equals(pkg.name())
                        && !twin.architecture().equals(pkg.architecture()))
            .map(this::candidate)
            .anyMatch(twin -> twin.multiArch().equals("same") && twin.version() != pkg.version());
    return shows(pkg)
        && (start.contains(pkg)
            || isNamed
            || !movesEntries
            || !pkg.multiArch().equals("same")
            || !isOutOfStep);
  }

  /** The packages that meet an entry to install. */
  public Set<Pkg> meantBy(Dep entry) {
    Set<Pkg> meant = world.meantBy(entry).stream().filter(this::shows).collect(toImmutableSet());
    if (meant.isEmpty() && entry.qualifier().isEmpty() && entry.operator().isEmpty()) {
      return world.packages().stream()
          .filter(pkg -> shows(pkg) && pkg.meets(entry, DebianWorld.NATIVE))
          .collect(toImmutableSet());
    }
    Pkg any = Iterables.getFirst(meant, null);
    boolean meansCandidate =
        movesEntries
            && any != null
            && versions(any).containsAll(meant)
            && meant.contains(candidate(any))
            && (any.name().equals(entry.name())
                || versions(any).stream().noneMatch(pkg -> pkg.state() == DebianWorld.State.HELD));
    return meansCandidate ? Set.of(candidate(any)) : meant;
  }

  /** As {@link DebianWorld#meaning}, but a hidden version meets no entry and no dependency. */
  public Set<Integer> meaning(Fact fact, Problem problem) {
    Set<Integer> shown = world.ids(problem.universe(), this::shows);
    if (fact.kind() == Fact.Kind.INSTALL) {
      Dep asked = Dep.parse(fact.requirement(problem).asAsked().origin().text());
      return world.ids(problem.universe(), meantBy(asked)::contains);
    } else if (fact.origin(problem) instanceof Origin.Ban) {
      assertFalse(allows(world.of(problem.universe(), fact.subject())), fact::toString);
      return Set.of();
    }
    Set<Integer> meant = world.meaning(fact, problem);
    if (fact.kind() == Fact.Kind.REMOVE && !fact.origin(problem).text().matches("\\w+:.*")) {
      // A package of an architecture that the system lacks provides nothing to its own.
      PinnedWorld idle = new PinnedWorld(world, start, List.of(), movesEntries);
      List<String> names = fact.origin(problem).names();
      return Sets.intersection(
          meant,
          world.ids(
              problem.universe(),
              pkg -> names.contains(pkg.name()) || idle.hasArchitectureOf(pkg)));
    }
    return fact.kind() == Fact.Kind.DEPENDS ? Sets.intersection(meant, shown) : meant;
  }
}
