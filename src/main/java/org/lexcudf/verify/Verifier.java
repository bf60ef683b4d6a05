package org.lexcudf.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lexcudf.base.NativeImage;
import org.lexcudf.base.work.Threads;
import org.lexcudf.model.Choice;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Inspection;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.schema.Property;

/**
 * Finds every rule that an installation breaks. The request and the keeps mean the same everywhere;
 * the relations are left to the ecosystem's own {@link Inspection}.
 */
public final class Verifier {
  /** From so many packages on, a second thread pays for itself. It does so sooner natively. */
  private static final int SHARED_FROM = NativeImage.isInUse() ? 1_000 : 10_000;

  private final Universe universe;
  private final Installation solution;
  private final Inspection inspection;
  private final List<Fault> faults = new ArrayList<>();

  private Verifier(Universe universe, Installation solution) {
    this.universe = universe;
    this.solution = solution;
    this.inspection = universe.relations().inspect(universe, solution);
  }

  /** The faults of an installation, which are none if it solves the problem. */
  public static List<Fault> faults(Problem problem, Installation solution, Threads threads) {
    Verifier verifier = new Verifier(problem.universe(), solution);
    verifier.checkRequest(problem.request());
    verifier.checkWishes(problem);
    for (int pkg : problem.universe().kept()) {
      verifier.checkKeep(pkg);
    }
    verifier.checkRelations(solution.packages(), threads);
    return verifier.faults;
  }

  private void checkRelations(int[] packages, Threads threads) {
    if (packages.length < SHARED_FROM) {
      faults.addAll(relationFaults(packages, 0, packages.length));
      return;
    }
    int half = packages.length / 2;
    Supplier<List<Fault>> ofSecondHalf =
        threads.compute("lexcudf-verify", () -> relationFaults(packages, half, packages.length));
    faults.addAll(relationFaults(packages, 0, half));
    faults.addAll(ofSecondHalf.get());
  }

  private List<Fault> relationFaults(int[] packages, int from, int to) {
    List<Fault> found = new ArrayList<>();
    for (int i = from; i < to; i++) {
      inspection.checkRelations(packages[i], found);
    }
    return found;
  }

  private boolean isMet(Requirement requirement) {
    return inspection.match(requirement) != Universe.NO_PACKAGE;
  }

  private void checkRequest(Request request) {
    for (Requirement entry : request.install()) {
      if (!isMet(entry)) {
        faults.add(new Fault.NotInstalled(entry, false));
      }
    }
    for (Requirement entry : request.remove()) {
      if (isMet(entry)) {
        faults.add(new Fault.NotRemoved(entry, inspection.match(entry)));
      }
    }
    if (!request.upgrade().isEmpty()) {
      Inspection before = universe.relations().inspect(universe, universe.installed());
      for (Requirement entry : request.upgrade()) {
        checkUpgrade(entry, before);
      }
    }
  }

  private void checkUpgrade(Requirement entry, Inspection before) {
    if (!isMet(entry)) {
      faults.add(new Fault.NotInstalled(entry, true));
      return;
    }
    List<Inspection.Offer> offers = inspection.offers(entry);
    long version = offers.get(0).version();
    for (Inspection.Offer offer : offers) {
      if (!offer.versioned() || offer.version() != version) {
        faults.add(new Fault.SeveralVersions(entry));
        return;
      }
    }
    for (Inspection.Offer offer : before.offers(entry)) {
      if (!offer.versioned() || offer.version() > version) {
        faults.add(new Fault.Downgraded(entry, offer.pkg()));
        return;
      }
    }
  }

  private void checkWishes(Problem problem) {
    for (Demand demand : problem.demands()) {
      if (demand.packages().stream().anyMatch(solution::contains) != demand.present()) {
        faults.add(new Fault.UnmetDemand(demand));
      }
    }
    for (Preference preference : problem.preferences()) {
      if (preference.formula().degree(this::isMet) == Choice.UNMET) {
        faults.add(new Fault.UnmetPreference(preference));
      }
    }
  }

  private void checkKeep(int pkg) {
    Keep keep = universe.keep(pkg);
    boolean kept =
        switch (keep.extent()) {
          case NONE -> true;
          case VERSION -> solution.contains(pkg);
          case PACKAGE -> solution.containsName(universe, universe.nameOf(pkg));
          case FEATURE -> keepsFeatures(pkg);
        };
    if (!kept) {
      faults.add(new Fault.NotKept(pkg, keep));
    }
  }

  private boolean keepsFeatures(int pkg) {
    Matches features = universe.matches(pkg, Property.PROVIDES);
    for (int index = 0; index < features.clauseCount(); index++) {
      Origin feature = new Clause(pkg, Property.PROVIDES, index).origin(universe);
      if (!isMet(new Requirement(features.candidates(index), feature))) {
        return false;
      }
    }
    return true;
  }
}
