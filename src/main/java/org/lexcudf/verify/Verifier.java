package org.lexcudf.verify;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Background;
import org.lexcudf.model.Choice;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Formula;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Item;
import org.lexcudf.model.ItemSink;
import org.lexcudf.model.Keep;
import org.lexcudf.model.NameTable;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Relation;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/** Finds every rule of docs/semantics.md that an installation breaks. */
public final class Verifier {
  private static final int SHARED_FROM = 10_000;

  private final Universe universe;
  private final Installation solution;
  private final OfferIndex offers;
  private final List<String> faults = new ArrayList<>();

  private Verifier(Universe universe, Installation solution, OfferIndex offers) {
    this.universe = universe;
    this.solution = solution;
    this.offers = offers;
  }

  /** One sentence for each fault; none if the installation solves the problem. */
  public static List<String> faults(Problem problem, Installation solution) {
    Verifier verifier =
        new Verifier(problem.universe(), solution, new OfferIndex(problem.universe(), solution));
    verifier.checkRequest(problem.request());
    for (Demand demand : problem.demands()) {
      verifier.checkDemand(demand);
    }
    for (Preference preference : problem.preferences()) {
      verifier.checkPreference(preference);
    }
    for (int pkg : problem.universe().installed().packages()) {
      verifier.checkKeep(pkg);
    }
    int ofWishes = verifier.faults.size();
    verifier.checkRelations(solution.packages());
    // An ecosystem's own findings say the same in better words.
    List<String> own = problem.universe().fields().faults(solution);
    if (!own.isEmpty()) {
      verifier.faults.subList(ofWishes, verifier.faults.size()).clear();
      verifier.faults.addAll(own);
    }
    return verifier.faults;
  }

  /** The second half of many goes to a second thread, if one can be had. */
  private void checkRelations(int[] packages) {
    if (packages.length < SHARED_FROM) {
      checkRelations(packages, 0, packages.length);
      return;
    }
    int half = packages.length / 2;
    Background<List<String>> rest =
        new Background<>() {
          @Override
          protected List<String> compute() {
            Verifier other = new Verifier(universe, solution, offers);
            other.checkRelations(packages, half, packages.length);
            return other.faults;
          }
        };
    rest.startIfPossible("lexcudf-verify");
    checkRelations(packages, 0, half);
    if (rest.await()) {
      faults.addAll(rest.join());
    } else {
      checkRelations(packages, half, packages.length);
    }
  }

  private void checkRelations(int[] packages, int from, int to) {
    for (int i = from; i < to; i++) {
      universe.send(
          packages[i], Property.DEPENDS, new RelationCheck(packages[i], Property.DEPENDS));
      universe.send(
          packages[i], Property.CONFLICTS, new RelationCheck(packages[i], Property.CONFLICTS));
    }
  }

  private void checkRequest(Request request) {
    for (Requirement item : request.install()) {
      if (offers.match(item) == Universe.NO_PACKAGE) {
        faults.add("the request installs " + item + ", but nothing installed matches it");
      }
    }
    for (Requirement item : request.remove()) {
      int match = offers.match(item);
      if (match != Universe.NO_PACKAGE) {
        faults.add(
            "the request removes " + item + ", but " + universe.label(match) + " is installed");
      }
    }
    if (!request.upgrade().isEmpty()) {
      OfferIndex before = new OfferIndex(universe, universe.installed());
      for (Requirement item : request.upgrade()) {
        String fault = upgradeFault(item, before);
        if (fault != null) {
          faults.add("the request upgrades " + item + ", but " + fault);
        }
      }
    }
  }

  private @Nullable String upgradeFault(Requirement item, OfferIndex before) {
    if (offers.match(item) == Universe.NO_PACKAGE) {
      return "nothing installed matches it";
    }
    int name = universe.names().find(item.name());
    long version = offers.of(name).get(0).version();
    for (OfferIndex.Offer offer : offers.of(name)) {
      if (!offer.versioned() || offer.version() != version) {
        return "more than one version of it is installed";
      }
    }
    for (OfferIndex.Offer offer : before.of(name)) {
      if (!offer.versioned() || offer.version() > version) {
        return universe.label(offer.pkg()) + " offered a higher version before";
      }
    }
    return null;
  }

  private void checkDemand(Demand demand) {
    boolean present = false;
    for (int pkg : demand.packages()) {
      present |= solution.contains(pkg);
    }
    if (present != demand.present()) {
      faults.add(
          "a package that is "
              + (present ? "ruled out is installed" : "demanded is not installed"));
    }
  }

  private void checkPreference(Preference preference) {
    if (preference.formula().degree(item -> offers.match(item) != Universe.NO_PACKAGE)
        == Choice.UNMET) {
      faults.add("the preference \"" + preference.text() + "\" is not met");
    }
  }

  private void checkKeep(int pkg) {
    Keep keep = universe.keep(pkg);
    boolean kept =
        switch (keep) {
          case NONE -> true;
          case VERSION -> solution.contains(pkg);
          case PACKAGE -> solution.containsName(universe, universe.nameOf(pkg));
          case FEATURE -> keepsFeatures(pkg);
        };
    if (!kept) {
      faults.add(universe.label(pkg) + " has \"keep: " + keep + "\", but is not kept");
    }
  }

  private boolean keepsFeatures(int pkg) {
    for (Item feature : universe.formula(pkg, Property.PROVIDES).items()) {
      if (offers.match(feature) == Universe.NO_PACKAGE) {
        return false;
      }
    }
    return true;
  }

  /** Checks the clauses of one package's depends or conflicts as they are read. */
  private final class RelationCheck implements ItemSink {
    private final int pkg;
    private final Property property;
    private int clause;
    private int match = Universe.NO_PACKAGE;

    RelationCheck(int pkg, Property property) {
      this.pkg = pkg;
      this.property = property;
    }

    @Override
    public void item(byte[] text, int nameFrom, int nameTo, Relation relation, long version) {
      if (match == Universe.NO_PACKAGE) {
        item(universe.names(), universe.names().find(text, nameFrom, nameTo), relation, version);
      }
    }

    @Override
    public void item(NameTable names, int name, Relation relation, long version) {
      if (match == Universe.NO_PACKAGE) {
        match =
            offers.match(
                name,
                relation,
                version,
                property == Property.CONFLICTS ? pkg : Universe.NO_PACKAGE);
      }
    }

    @Override
    public void endClause() {
      if (property == Property.DEPENDS && match == Universe.NO_PACKAGE) {
        faults.add(
            universe.label(pkg)
                + " depends on "
                + clauseText()
                + ", but nothing installed matches it");
      } else if (property == Property.CONFLICTS && match != Universe.NO_PACKAGE) {
        faults.add(
            universe.label(pkg)
                + " conflicts with "
                + clauseText()
                + ", but "
                + universe.label(match)
                + " is installed");
      }
      match = Universe.NO_PACKAGE;
      clause++;
    }

    private String clauseText() {
      return Formula.format(universe.formula(pkg, property).clauses().get(clause));
    }
  }
}
