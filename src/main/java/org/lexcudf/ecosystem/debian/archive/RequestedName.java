package org.lexcudf.ecosystem.debian.archive;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import org.lexcudf.ecosystem.debian.catalog.AtomMatcher;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.DebianOrigin;
import org.lexcudf.ecosystem.debian.catalog.HiddenVersions;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.NearMisses;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.naming.Bound;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.parts.Relation;

/**
 * A name in a request, perhaps with an architecture, a suite and limits. It means its own packages,
 * or its providers if it has none and they count. Hidden versions are among them, since the rest of
 * a request may bring those into view.
 *
 * @param qualifier the architecture, or empty
 * @param suite the suite or codename that its versions have to be in, or empty
 * @param text the request as it was typed
 */
public record RequestedName(
    AtomMatcher matcher,
    Bound bound,
    String qualifier,
    String suite,
    boolean providersCount,
    String text)
    implements Origin {
  public Requirement requirement() {
    String architecture = architecture();
    Catalog catalog = matcher.catalog();
    List<Deb> own = catalog.versionsOf(bound.name(), architecture);
    List<Atom> atoms = atoms();
    List<Deb> meant =
        own.isEmpty() && providersCount
            ? new AtomMatcher(catalog, HiddenVersions.none(catalog))
                .satisfyingAll(architecture, atoms)
            : own.stream()
                .filter(deb -> atoms.stream().allMatch(atom -> atom.admits(deb.version())))
                .toList();
    List<Deb> inSuite = meant.stream().filter(deb -> isInSuite(deb.listing())).toList();
    return new Requirement(catalog.candidates(inSuite), this);
  }

  private boolean isInSuite(Listing listing) {
    return suite.isEmpty() || Releases.isIn(listing, suite);
  }

  /** The same words, for another selection of the same files. */
  public RequestedName in(DebianArchive archive) {
    return new RequestedName(archive.matcher(), bound, qualifier, suite, providersCount, text);
  }

  @Override
  public List<String> names() {
    return List.of(bound.name());
  }

  /** Those of the architecture that is asked for come first. */
  @Override
  public List<NearMiss> nearMisses() {
    String architecture = architecture();
    Catalog catalog = matcher.catalog();
    List<NearMiss> misses =
        new NearMisses(matcher, architecture, DebianOrigin.Dependency.Kind.OF_PACKAGE)
            .of(atoms(), this::isInSuite);
    misses.sort(
        Comparator.comparing(
            miss ->
                miss.hidden() != null
                    || !catalog.deb(miss.pkg()).architecture().equals(architecture)));
    return misses;
  }

  @Override
  public Relation relation() {
    return bound.relation();
  }

  @Override
  public boolean findsTooOld(int pkg) {
    String version = matcher.catalog().deb(pkg).version();
    return atoms().stream().anyMatch(atom -> atom.findsTooOld(version));
  }

  /** An unqualified atom for each limit, or one for any version. */
  private List<Atom> atoms() {
    return bound.limits().isEmpty()
        ? List.of(Atom.anyVersion(bound.name(), ""))
        : Lists.transform(
            bound.limits(), limit -> new Atom(bound.name(), "", limit.relation(), limit.version()));
  }

  /** Whether it says which versions it means. */
  public boolean picksVersions() {
    return !bound.limits().isEmpty() || !suite.isEmpty();
  }

  /**
   * Without a qualifier it is the native one, unless the name has only foreign packages. Of those,
   * it is the architecture that apt likes best.
   */
  public String architecture() {
    if (!qualifier.isEmpty()) {
      return matcher.resolve(qualifier);
    }
    Catalog catalog = matcher.catalog();
    return catalog.named(bound.name()).stream()
        .map(Deb::architecture)
        .min(Comparator.comparingInt(catalog.setUp()::rank))
        .orElse(catalog.nativeArchitecture());
  }
}
