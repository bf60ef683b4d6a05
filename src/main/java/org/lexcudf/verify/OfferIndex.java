package org.lexcudf.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Item;
import org.lexcudf.model.ItemSink;
import org.lexcudf.model.NameTable;
import org.lexcudf.model.Property;
import org.lexcudf.model.Relation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/** What the members of one installation offer, built from their own fields. */
final class OfferIndex {
  /** One offer of a name. */
  record Offer(int pkg, boolean versioned, long version) {
    boolean fits(Relation relation, long bound) {
      return !versioned || relation.holds(version, bound);
    }
  }

  private final NameTable names;
  private final List<@Nullable List<Offer>> byName;

  OfferIndex(Universe universe, Installation installation) {
    names = universe.names();
    byName = new ArrayList<>(Collections.nCopies(names.size(), null));
    for (int pkg : installation.packages()) {
      add(universe.nameOf(pkg), new Offer(pkg, true, universe.version(pkg)));
      universe.send(
          pkg,
          Property.PROVIDES,
          new ItemSink() {
            @Override
            public void item(
                byte[] text, int nameFrom, int nameTo, Relation relation, long version) {
              add(
                  names.find(text, nameFrom, nameTo),
                  new Offer(pkg, relation == Relation.EQUAL, version));
            }

            @Override
            public void endClause() {}
          });
    }
  }

  private void add(int name, Offer offer) {
    List<Offer> offers = byName.get(name);
    if (offers == null) {
      offers = new ArrayList<>(1);
      byName.set(name, offers);
    }
    offers.add(offer);
  }

  List<Offer> of(int name) {
    List<Offer> offers = name == NameTable.ABSENT ? null : byName.get(name);
    return offers == null ? List.of() : offers;
  }

  /** A member other than {@code except} that matches, or {@link Universe#NO_PACKAGE}. */
  int match(int name, Relation relation, long bound, int except) {
    List<Offer> offers = of(name);
    for (int i = 0; i < offers.size(); i++) {
      Offer offer = offers.get(i);
      if (offer.pkg() != except && offer.fits(relation, bound)) {
        return offer.pkg();
      }
    }
    return Universe.NO_PACKAGE;
  }

  int match(Item item) {
    return match(names.find(item.name()), item.relation(), item.version(), Universe.NO_PACKAGE);
  }

  int match(Requirement requirement) {
    for (Item item : requirement.alternatives()) {
      int match = match(item);
      if (match != Universe.NO_PACKAGE) {
        return match;
      }
    }
    return Universe.NO_PACKAGE;
  }
}
