package org.lexcudf.ecosystem.debian.catalog;

import com.google.common.collect.ComparisonChain;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.model.parts.Relation;

/** Finds the packages that one alternative of a relation means, under Provides and Multi-Arch. */
public record AtomMatcher(Catalog catalog, HiddenVersions hidden) {
  /** Among more versions than this, a bound is found by bisection. */
  private static final int FEW = 8;

  /** The packages that meet a dependency whose owner has this architecture, the best first. */
  public List<Deb> satisfying(String architecture, Atom atom) {
    return satisfying(architecture, atom, catalog.offersOf(atom.name()));
  }

  /** The same, where the dependency may be a source's. */
  public List<Deb> satisfying(String architecture, Atom atom, DebianOrigin.Dependency.Kind kind) {
    List<Deb> found = satisfying(architecture, atom);
    if (kind.isOfBuild()) {
      found.removeIf(deb -> isBarredAsNative(deb.listing(), atom));
    }
    return found;
  }

  /** For dpkg, a Multi-Arch: foreign NAME does not meet a build dependency on NAME:native. */
  public static boolean isBarredAsNative(Listing listing, Atom atom) {
    return atom.architecture().equals("native")
        && listing.name().equals(atom.name())
        && listing.stanza().is(Key.MULTI_ARCH, "foreign");
  }

  /** The same, for a caller that has looked the name up. */
  public List<Deb> satisfying(String architecture, Atom atom, NameOffers name) {
    List<Deb> found =
        matching(
            atom, name, (deb, offered) -> serves(architecture, atom.architecture(), deb, offered));
    if (found.size() > 1) {
      found.sort((a, b) -> compareChoices(a, b, atom.name()));
    }
    return found;
  }

  /** The packages that meet each of some bounds on one name. */
  public List<Deb> satisfyingAll(String architecture, List<Atom> atoms) {
    List<Deb> found = satisfying(architecture, atoms.get(0));
    for (Atom atom : atoms.subList(1, atoms.size())) {
      found.retainAll(Set.copyOf(satisfying(architecture, atom)));
    }
    return found;
  }

  private boolean serves(String architecture, String qualifier, Deb deb, String offered) {
    return !hidden.contains(deb)
        && switch (qualifier) {
          case "" -> offered.equals(architecture) || servesOthersAs("foreign", deb);
          case "any" -> offered.equals("any") || servesOthersAs("allowed", deb);
          default -> offered.equals(resolve(qualifier));
        };
  }

  private boolean servesOthersAs(String multiArch, Deb deb) {
    return deb.isMultiArch(multiArch) && catalog.setUp().isConfigured(deb.architecture());
  }

  /**
   * apt takes the package of the very name first, then a native one, then one of higher priority,
   * and then the foreign architectures in the order in which they are set up.
   */
  private int compareChoices(Deb a, Deb b, String name) {
    if (a.isSiblingOf(b)) {
      return b.id() - a.id();
    }
    return ComparisonChain.start()
        .compareTrueFirst(a.name().equals(name), b.name().equals(name))
        .compareTrueFirst(catalog.isNative(a), catalog.isNative(b))
        .compare(b.foremostSibling().priority(), a.foremostSibling().priority())
        .compare(catalog.setUp().rank(a.architecture()), catalog.setUp().rank(b.architecture()))
        .compare(a.name(), b.name())
        .compare(a.architecture(), b.architecture())
        .result();
  }

  /** The packages that the owner's Conflicts or Breaks hits. None of its own name is among them. */
  public List<Deb> excluded(Deb owner, Atom atom) {
    return excluded(owner, atom, catalog.offersOf(atom.name()));
  }

  public List<Deb> excluded(Deb owner, Atom atom, NameOffers name) {
    List<Deb> hit = new ArrayList<>(2);
    BiPredicate<Deb, String> test =
        (deb, offered) -> !deb.name().equals(owner.name()) && hits(atom, offered);
    if (!atom.name().equals(owner.name())) {
      addNamed(atom, name, test, hit);
    }
    addProviders(atom, name, test, hit);
    return hit;
  }

  /** The packages that a conflict hits, whoever declares it. */
  public List<Deb> hitBy(Atom conflict) {
    return matching(
        conflict, catalog.offersOf(conflict.name()), (deb, offered) -> hits(conflict, offered));
  }

  private boolean hits(Atom conflict, String architecture) {
    String qualifier = conflict.architecture();
    return qualifier.isEmpty()
        || qualifier.equals("any")
        || architecture.equals(resolve(qualifier));
  }

  /**
   * The versions that meet a dependency, as a view of neighbouring siblings, if the name has many
   * and nothing else offers it. Otherwise it is empty.
   */
  public List<Deb> longRun(String architecture, Atom atom) {
    NameOffers offered = catalog.offersOf(atom.name());
    List<Deb> own = offered.own();
    boolean isPlain =
        own.size() > FEW
            && offered.providers().isEmpty()
            && atom.architecture().isEmpty()
            && own.get(0).siblings().size() == own.size()
            && own.get(0).architecture().equals(architecture)
            && !hidden.hasAnyOf(own);
    return isPlain ? withinBound(own, atom) : List.of();
  }

  /** The siblings that a bound admits. For "!=", which only a person can ask for, that is all. */
  private static List<Deb> withinBound(List<Deb> siblings, Atom atom) {
    int equal = firstFrom(siblings, atom.version(), /* orAt= */ true);
    int above = firstFrom(siblings, atom.version(), /* orAt= */ false);
    return switch (atom.relation()) {
      case ANY, NOT_EQUAL -> siblings;
      case EQUAL -> siblings.subList(equal, above);
      case AT_LEAST -> siblings.subList(equal, siblings.size());
      case ABOVE -> siblings.subList(above, siblings.size());
      case AT_MOST -> siblings.subList(0, above);
      case BELOW -> siblings.subList(0, equal);
    };
  }

  /** The index of the first sibling that is above a version, or at it if that counts. */
  private static int firstFrom(List<Deb> siblings, String version, boolean orAt) {
    int low = 0;
    int high = siblings.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      int order = DpkgOrder.compare(siblings.get(middle).version(), version);
      if (order < 0 || (order == 0 && !orAt)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The twins that cannot be installed beside a package. */
  public List<Deb> excludedTwins(Deb owner) {
    List<Deb> twins = catalog.twins(owner);
    if (twins.isEmpty()) {
      return twins;
    }
    List<Deb> excluded = new ArrayList<>();
    for (Deb twin : twins) {
      boolean coexists =
          owner.isMultiArch("same")
              && twin.isMultiArch("same")
              && DpkgOrder.compare(owner.version(), twin.version()) == 0;
      if (!coexists) {
        excluded.add(twin);
      }
    }
    return excluded;
  }

  /** The test is given each package that is within the bound, and the architecture of its offer. */
  private List<Deb> matching(Atom atom, NameOffers name, BiPredicate<Deb, String> test) {
    List<Deb> found = new ArrayList<>(2);
    addNamed(atom, name, test, found);
    addProviders(atom, name, test, found);
    return found;
  }

  private void addNamed(
      Atom atom, NameOffers name, BiPredicate<Deb, String> test, List<Deb> found) {
    List<Deb> named = name.own();
    if (named.size() > FEW) {
      named =
          catalog.byArchitecture(atom.name()).stream()
              .flatMap(siblings -> withinBound(siblings, atom).stream())
              .toList();
    }
    for (int i = 0; i < named.size(); i++) {
      Deb deb = named.get(i);
      if (test.test(deb, deb.architecture())
          && (atom.relation() == Relation.ANY || atom.admits(deb.version()))) {
        found.add(deb);
      }
    }
  }

  private void addProviders(
      Atom atom, NameOffers name, BiPredicate<Deb, String> test, List<Deb> found) {
    List<NameOffers.Provider> providers = name.providers();
    for (int i = 0; i < providers.size(); i++) {
      NameOffers.Provider provider = providers.get(i);
      boolean fits =
          atom.relation() == Relation.ANY
              || (provider.version() != null && atom.admits(provider.version()));
      if (fits && test.test(provider.deb(), provider.architecture())) {
        found.add(provider.deb());
      }
    }
  }

  /** Whether a qualifier names an architecture of which no package has been read. */
  public boolean hasNoListFor(String qualifier) {
    return !List.of("", "any").contains(qualifier)
        && !resolve(qualifier).equals(catalog.nativeArchitecture())
        && !catalog.architectures().contains(qualifier);
  }

  /** The architecture that a qualifier stands for. */
  public String resolve(String qualifier) {
    return qualifier.equals("native") || qualifier.equals("all")
        ? catalog.nativeArchitecture()
        : qualifier;
  }
}
