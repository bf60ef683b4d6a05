package org.lexcudf.cudf;

import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.NameTable;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Inspection;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.schema.Property;

/** Checks an installation by CUDF's rules, with its own index of what the members offer. */
final class CudfInspection extends Inspection {
  private final CudfPackages packages;
  private final NameTable names;

  private final MemberOffers unversioned;
  private final MemberOffers versioned;

  CudfInspection(Universe universe, Installation installation) {
    super(universe, installation);
    packages = CudfPackages.of(universe);
    names = packages.names();
    MemberOffers.Builder bare = new MemberOffers.Builder();
    MemberOffers.Builder exact = new MemberOffers.Builder();
    for (int pkg : installation.packages()) {
      exact.add(universe.nameOf(pkg), pkg, universe.version(pkg));
      ItemSink provided =
          (text, from, to, relation, version) ->
              (relation == Relation.EQUAL ? exact : bare)
                  .add(names.find(text, from, to), pkg, version);
      packages.fields().send(pkg, Property.PROVIDES, provided);
    }
    unversioned = new MemberOffers(bare);
    versioned = new MemberOffers(exact);
  }

  /** A member other than {@code except} that matches, or {@link Universe#NO_PACKAGE}. */
  private int match(int name, Relation relation, long bound, int except) {
    int match = unversioned.match(name, Relation.ANY, 0, except);
    return match == Universe.NO_PACKAGE ? versioned.match(name, relation, bound, except) : match;
  }

  @Override
  public int match(Requirement requirement) {
    if (!(requirement.origin() instanceof CudfOrigin written)) {
      return super.match(requirement); // A lock may still speak of a name that has gone.
    }
    for (Item item : written.items()) {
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
    List<Offer> offers = new ArrayList<>();
    unversioned.addOffersOf(upgrade.candidates().firstName(), false, offers);
    versioned.addOffersOf(upgrade.candidates().firstName(), true, offers);
    return offers;
  }

  @Override
  public void checkRelations(int pkg, List<Fault> faults) {
    packages.fields().send(pkg, Property.DEPENDS, new RelationCheck(pkg, Property.DEPENDS, faults));
    packages
        .fields()
        .send(pkg, Property.CONFLICTS, new RelationCheck(pkg, Property.CONFLICTS, faults));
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
