package org.lexcudf.cudf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.NameTable;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Inspection;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Property;
import org.lexcudf.model.Relation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/**
 * Checks an installation by CUDF's rules, with an index of offers built from the members' own
 * fields.
 */
final class CudfInspection extends Inspection {
  private final CudfPackages packages;
  private final NameTable names;

  /** The offers of each name: the unversioned ones, and then the others by version. */
  private final Map<Integer, List<Offer>> offersByName = new HashMap<>();

  CudfInspection(Universe universe, Installation installation) {
    super(universe, installation);
    packages = CudfPackages.of(universe);
    names = packages.names();
    for (int pkg : installation.packages()) {
      add(universe.nameOf(pkg), new Offer(pkg, true, universe.version(pkg)));
      packages.send(pkg, Property.PROVIDES, new ProvidedNames(pkg));
    }
    OfferOrder order = new OfferOrder();
    for (List<Offer> offers : offersByName.values()) {
      offers.sort(order);
    }
  }

  /** It is a class, since a plain solve must not link a lambda. */
  private static final class OfferOrder implements Comparator<Offer> {
    @Override
    public int compare(Offer a, Offer b) {
      return a.versioned() == b.versioned()
          ? Long.compare(a.version(), b.version())
          : Boolean.compare(a.versioned(), b.versioned());
    }
  }

  private void add(int name, Offer offer) {
    List<Offer> offers = offersByName.get(name);
    if (offers == null) {
      offers = new ArrayList<>(1);
      offersByName.put(name, offers);
    }
    offers.add(offer);
  }

  private List<Offer> offersOf(int name) {
    return offersByName.getOrDefault(name, List.of());
  }

  /** A member other than {@code except} that matches, or {@link Universe#NO_PACKAGE}. */
  private int match(int name, Relation relation, long bound, int except) {
    List<Offer> offers = offersOf(name);
    // If any offer matches, then so does the lowest, the first at the bound, or the first above it.
    int match = matchFrom(offers, 0, relation, bound, except);
    if (match == Universe.NO_PACKAGE && offers.size() > 1) {
      match = matchFrom(offers, firstFrom(offers, bound, true), relation, bound, except);
    }
    if (match == Universe.NO_PACKAGE && offers.size() > 1) {
      match = matchFrom(offers, firstFrom(offers, bound, false), relation, bound, except);
    }
    return match;
  }

  /** The first offer from an index on that is not the exception's, if that one matches. */
  private static int matchFrom(
      List<Offer> offers, int index, Relation relation, long bound, int except) {
    for (int i = index; i < offers.size(); i++) {
      Offer offer = offers.get(i);
      if (offer.pkg() != except) {
        return !offer.versioned() || relation.holds(offer.version(), bound)
            ? offer.pkg()
            : Universe.NO_PACKAGE;
      }
    }
    return Universe.NO_PACKAGE;
  }

  /** The index of the first versioned offer that is above the bound, or at it if that counts. */
  private static int firstFrom(List<Offer> offers, long bound, boolean orAt) {
    int low = 0;
    int high = offers.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      Offer offer = offers.get(middle);
      if (offer.versioned() && (offer.version() > bound || (orAt && offer.version() == bound))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  @Override
  public int match(Requirement requirement) {
    for (Item item : ((CudfOrigin) requirement.origin()).items()) {
      int match =
          match(names.find(item.name()), item.relation(), item.version(), Universe.NO_PACKAGE);
      if (match != Universe.NO_PACKAGE) {
        return match;
      }
    }
    return Universe.NO_PACKAGE;
  }

  @Override
  public List<Offer> offers(Requirement upgrade) {
    return offersOf(upgrade.candidates().firstName());
  }

  @Override
  public void checkRelations(int pkg, List<Fault> faults) {
    packages.send(pkg, Property.DEPENDS, new RelationCheck(pkg, Property.DEPENDS, faults));
    packages.send(pkg, Property.CONFLICTS, new RelationCheck(pkg, Property.CONFLICTS, faults));
  }

  private final class ProvidedNames implements ItemSink {
    private final int pkg;

    ProvidedNames(int pkg) {
      this.pkg = pkg;
    }

    @Override
    public void item(byte[] text, int nameFrom, int nameTo, Relation relation, long version) {
      add(names.find(text, nameFrom, nameTo), new Offer(pkg, relation == Relation.EQUAL, version));
    }

    @Override
    public void endClause() {}
  }

  /** Checks the clauses of one package's depends or conflicts as they are read. */
  private final class RelationCheck implements ItemSink {
    private final int pkg;
    private final Property property;
    private final List<Fault> faults;
    private int clause;
    private int match = Universe.NO_PACKAGE;

    RelationCheck(int pkg, Property property, List<Fault> faults) {
      this.pkg = pkg;
      this.property = property;
      this.faults = faults;
    }

    @Override
    public void item(byte[] text, int nameFrom, int nameTo, Relation relation, long version) {
      if (match == Universe.NO_PACKAGE) {
        // A package may meet its own dependency, but never conflicts with itself.
        int except = property == Property.CONFLICTS ? pkg : Universe.NO_PACKAGE;
        match = match(names.find(text, nameFrom, nameTo), relation, version, except);
      }
    }

    @Override
    public void endClause() {
      if (property == Property.DEPENDS && match == Universe.NO_PACKAGE) {
        faults.add(new Fault.Unmet(pkg, origin()));
      } else if (property == Property.CONFLICTS && match != Universe.NO_PACKAGE) {
        faults.add(new Fault.Conflict(pkg, origin(), match));
      }
      match = Universe.NO_PACKAGE;
      clause++;
    }

    private Origin origin() {
      return new Clause(pkg, property, clause).origin(universe);
    }
  }
}
