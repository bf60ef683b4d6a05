package org.lexcudf.ecosystem.debian.archive;

import com.google.common.collect.ComparisonChain;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.lexcudf.ecosystem.DpkgOrder;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Relation;

/** Finds the packages that one alternative of a relation means, under Provides and Multi-Arch. */
public final class AtomMatcher {
  private final Catalog catalog;

  AtomMatcher(Catalog catalog) {
    this.catalog = catalog;
  }

  Catalog catalog() {
    return catalog;
  }

  /**
   * The packages that meet a dependency of a package of the architecture, the best choice first.
   */
  public List<Deb> satisfying(String architecture, Atom atom) {
    List<Deb> found =
        matching(atom, (deb, offered) -> serves(architecture, atom.architecture(), deb, offered));
    if (found.size() > 1) {
      found.sort((a, b) -> compareChoices(a, b, atom.name()));
    }
    return found;
  }

  private boolean serves(String architecture, String qualifier, Deb deb, String offered) {
    return switch (qualifier) {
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
        .compare(b.highestSibling().priority(), a.highestSibling().priority())
        .compare(catalog.setUp().rank(a.architecture()), catalog.setUp().rank(b.architecture()))
        .compare(a.name(), b.name())
        .compare(a.architecture(), b.architecture())
        .result();
  }

  /** The packages that the owner's Conflicts or Breaks hits. None of its own name is among them. */
  public List<Deb> excluded(Deb owner, Atom atom) {
    boolean everywhere = atom.architecture().isEmpty() || atom.architecture().equals("any");
    return matching(
        atom,
        (deb, offered) ->
            !deb.name().equals(owner.name())
                && (everywhere || offered.equals(resolve(atom.architecture()))));
  }

  /** The twins that cannot be installed beside a package. */
  List<Deb> excludedTwins(Deb owner) {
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

  /** The packages that offer the name of a dependency's alternative, and yet do not meet it. */
  List<NearMiss> nearMisses(String architecture, Atom atom) {
    Set<Deb> meeting = Set.copyOf(satisfying(architecture, atom));
    Set<Deb> withinBound = Set.copyOf(matching(atom, (deb, offered) -> true));
    List<NearMiss> misses = new ArrayList<>();
    for (Deb deb : catalog.offering(atom.name())) {
      if (!meeting.contains(deb)) {
        misses.add(
            new NearMiss(
                deb.id(),
                withinBound.contains(deb)
                    ? NearMiss.Mismatch.ARCHITECTURE
                    : NearMiss.Mismatch.VERSION));
      }
    }
    for (Listing hidden : catalog.hiddenOffering(atom.name())) {
      misses.add(NearMiss.hiddenByPin(hidden.identity(catalog.nativeArchitecture())));
    }
    return misses;
  }

  /** The test is given each package that is within the bound, and the architecture of its offer. */
  private List<Deb> matching(Atom atom, BiPredicate<Deb, String> test) {
    List<Deb> found = new ArrayList<>(2);
    Catalog.Offered offered = catalog.offered(atom.name());
    List<Deb> named = offered.own();
    for (int i = 0; i < named.size(); i++) {
      Deb deb = named.get(i);
      if (test.test(deb, deb.architecture()) && atom.admits(deb.version())) {
        found.add(deb);
      }
    }
    List<Catalog.Provider> providers = offered.providers();
    for (int i = 0; i < providers.size(); i++) {
      Deb deb = providers.get(i).deb();
      Atom offer = providers.get(i).provided();
      boolean fits =
          atom.relation() == Relation.ANY
              || (offer.relation() == Relation.EQUAL && atom.admits(offer.version()));
      if (fits
          && test.test(
              deb, offer.architecture().isEmpty() ? deb.architecture() : offer.architecture())) {
        found.add(deb);
      }
    }
    return found;
  }

  /** The architecture that a qualifier stands for. */
  String resolve(String qualifier) {
    return qualifier.equals("native") || qualifier.equals("all")
        ? catalog.nativeArchitecture()
        : qualifier;
  }
}
