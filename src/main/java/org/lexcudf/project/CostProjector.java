package org.lexcudf.project;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lexcudf.base.IntList;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.slice.Membership;
import org.lexcudf.slice.Slice;

/** Projects one cost to a sum that equals it in every model. */
final class CostProjector {
  private final ProjectionContext context;
  private final Universe universe;
  private final Slice slice;
  private final Gates gates;
  private final WeightedSum.Builder sum = new WeightedSum.Builder();

  private CostProjector(ProjectionContext context) {
    this.context = context;
    this.universe = context.universe;
    this.slice = context.slice;
    this.gates = context.gates;
  }

  static WeightedSum project(
      ProjectionContext context, PreferenceRules preferences, Criteria.Cost cost) {
    CostProjector projector = new CostProjector(context);
    for (Term term : cost.terms()) {
      if (term.quantity() instanceof Quantity.PreferencesMet counted) {
        for (int met : preferences.metWithin(counted.degree())) {
          projector.sum.add(met, term.factor());
        }
      } else if (term.quantity().isDefinedIn(context.universe.schema())) {
        projector.add(term.quantity(), term.factor());
      }
    }
    BitSet exclusive = context.exclusiveNames;
    for (int name = exclusive.nextSetBit(0); name >= 0; name = exclusive.nextSetBit(name + 1)) {
      projector.chargeInSteps(name, 1);
      projector.chargeInSteps(name, -1);
    }
    return projector.sum.build();
  }

  private void add(Quantity quantity, BigInteger factor) {
    if (quantity instanceof Quantity.Total total) {
      addWeights(total, factor);
    } else if (quantity instanceof Quantity.OfClauses clauses) {
      addUnmet(clauses, factor);
    } else if (quantity instanceof Quantity.Misalignments misalignments) {
      addMisalignments(misalignments, factor);
    } else {
      for (int i = 0; i < context.names.size(); i++) {
        sum.add(nameCounts((Quantity.Names) quantity, context.names.get(i)), factor);
      }
    }
  }

  private int nameCounts(Quantity.Names kind, int name) {
    boolean was = universe.isNameInstalled(name);
    return switch (kind) {
      case REMOVED -> was ? Lit.not(present(name)) : Lit.FALSE;
      case NEW -> was ? Lit.FALSE : present(name);
      case CHANGED -> was ? differs(name) : present(name);
      case VERSION_CHANGED -> was ? gates.and(present(name), differs(name)) : Lit.FALSE;
      case OUTDATED -> outdated(name);
    };
  }

  private int present(int name) {
    return context.ranges.anyVersion(name);
  }

  /** The installed name's set of versions is not what it was. */
  private int differs(int name) {
    IntList differences = new IntList();
    for (int literal : context.ranges.versionsOf(name)) {
      if (universe.isInstalled(context.packageOf(literal))) {
        differences.add(Lit.not(literal));
      } else if (!context.exclusiveNames.get(name)) {
        differences.add(literal);
      }
    }
    return gates.or(differences);
  }

  private int outdated(int name) {
    int newest = context.literalOf(universe.versionAt(name, universe.versionCount(name) - 1));
    if (!context.exclusiveNames.get(name)) {
      return gates.and(present(name), Lit.not(newest));
    }
    int list = Offers.ownList(name);
    IntList older = new IntList();
    context.ranges.add(list, universe.offers().start(list), universe.offers().end(list) - 1, older);
    return gates.or(older);
  }

  private int isMember(Membership membership, int index) {
    int pkg = slice.packageAt(index);
    return switch (membership.of(pkg)) {
      case NEVER -> Lit.FALSE;
      case INSTALLED -> Projection.literalAt(index);
      case NOT_INSTALLED -> Lit.not(Projection.literalAt(index));
      case NAME_GONE -> Lit.not(present(universe.nameOf(pkg)));
    };
  }

  private void addWeights(Quantity.Total quantity, BigInteger factor) {
    Membership membership = new Membership(slice.problem(), quantity.set());
    for (int index = 0; index < slice.size(); index++) {
      int member = isMember(membership, index);
      if (member != Lit.FALSE) {
        sum.add(member, quantity.weight().of(universe, slice.packageAt(index)).multiply(factor));
      }
    }
  }

  private void addUnmet(Quantity.OfClauses quantity, BigInteger factor) {
    Membership membership = new Membership(slice.problem(), quantity.set());
    boolean withProviders = quantity.withProviders();
    Matches matches = new Matches(universe.offers());
    IntList options = new IntList();
    for (int index = 0; index < slice.size(); index++) {
      int member = isMember(membership, index);
      if (member == Lit.FALSE || slice.unexplored().get(index)) {
        continue;
      }
      quantity.load(universe, slice.packageAt(index), matches);
      for (int clause = 0; clause < matches.clauseCount(); clause++) {
        options.clear();
        for (int range = matches.firstRange(clause); range < matches.endRange(clause); range++) {
          if (withProviders || Offers.isOwnList(matches.list(range))) {
            context.ranges.add(
                matches.list(range), matches.from(range), matches.to(range), options);
          }
        }
        sum.add(
            gates.and(context.binding(member, matches, clause), Lit.not(gates.or(options))),
            factor);
      }
    }
  }

  /** Within a group, each value that is present after another one is one misalignment. */
  private void addMisalignments(Quantity.Misalignments quantity, BigInteger factor) {
    Membership membership = new Membership(slice.problem(), quantity.set());
    Map<String, Map<String, IntList>> groups = new LinkedHashMap<>();
    for (int index = 0; index < slice.size(); index++) {
      int member = isMember(membership, index);
      if (member != Lit.FALSE) {
        String group =
            universe.text(slice.packageAt(index), universe.schema().get(quantity.group()));
        String value =
            universe.text(slice.packageAt(index), universe.schema().get(quantity.value()));
        groups
            .computeIfAbsent(group, any -> new LinkedHashMap<>())
            .computeIfAbsent(value, any -> new IntList())
            .add(member);
      }
    }
    for (Map<String, IntList> values : groups.values()) {
      if (values.size() > 1) {
        int earlier = Lit.FALSE;
        for (IntList members : values.values()) {
          int present = gates.or(members);
          sum.add(gates.and(earlier, present), factor);
          earlier = earlier == Lit.FALSE ? present : gates.or(IntList.of(earlier, present));
        }
      }
    }
  }

  /**
   * Rewrites the costs (or gains) of a name's exclusive versions as steps: "the version costs at
   * least c" is charged what c adds to the next lower cost. A core then speaks of ranges of
   * versions, and the search need not discover that only one version can pay.
   */
  private void chargeInSteps(int name, int sign) {
    int[] versions = context.ranges.versionsOf(name);
    NavigableMap<BigInteger, IntList> byCost = new TreeMap<>();
    int charged = 0;
    for (int i = versions.length - 1; i >= 0; i--) {
      BigInteger cost = sum.coefficient(Lit.variable(versions[i]));
      if (cost.signum() == sign) {
        sum.add(versions[i], cost.negate());
        byCost.computeIfAbsent(cost.abs(), any -> new IntList(1)).add(versions[i]);
        charged++;
      }
    }

    int dearer = Lit.FALSE;
    while (!byCost.isEmpty()) {
      Map.Entry<BigInteger, IntList> step = byCost.pollLastEntry();
      if (dearer != Lit.FALSE) {
        step.getValue().add(dearer);
      }
      dearer =
          byCost.isEmpty() && charged == versions.length
              ? present(name)
              : gates.or(step.getValue());
      BigInteger rise = byCost.isEmpty() ? step.getKey() : step.getKey().subtract(byCost.lastKey());
      sum.add(dearer, sign > 0 ? rise : rise.negate());
    }
  }
}
