package org.lexcudf.project;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.lexcudf.base.IntList;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Offers;
import org.lexcudf.model.Property;
import org.lexcudf.model.Universe;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.slice.Membership;
import org.lexcudf.slice.Slice;

/** Projects one cost to a sum that equals it in every model. */
final class CostProjector {
  private final Encoding encoding;
  private final Universe universe;
  private final Slice slice;
  private final Gates gates;
  private final WeightedSum.Builder sum = new WeightedSum.Builder();

  private CostProjector(Encoding encoding) {
    this.encoding = encoding;
    this.universe = encoding.universe;
    this.slice = encoding.slice;
    this.gates = encoding.gates;
  }

  static WeightedSum project(Encoding encoding, PreferenceRules preferences, Criteria.Cost cost) {
    CostProjector projector = new CostProjector(encoding);
    for (Term term : cost.terms()) {
      if (term.quantity().kind() == Quantity.Kind.PREFERENCES) {
        for (int met : preferences.metWithin(term.quantity().degree())) {
          projector.sum.add(met, term.factor());
        }
      } else if (term.quantity().isDefinedIn(encoding.universe.schema())) {
        projector.add(term.quantity(), term.factor());
      }
    }
    BitSet exclusive = encoding.exclusiveNames;
    for (int name = exclusive.nextSetBit(0); name >= 0; name = exclusive.nextSetBit(name + 1)) {
      projector.chargeInSteps(name, 1);
      projector.chargeInSteps(name, -1);
    }
    return projector.sum.build();
  }

  private void add(Quantity quantity, BigInteger factor) {
    if (quantity.kind().isAdditive()) {
      addWeights(quantity, factor);
    } else if (quantity.kind().countsUnmetClauses() || quantity.kind() == Quantity.Kind.FALLBACKS) {
      addUnmet(quantity, factor);
    } else if (quantity.kind() == Quantity.Kind.ALIGNED) {
      addMisalignments(quantity, factor);
    } else {
      for (int i = 0; i < encoding.names.size(); i++) {
        sum.add(nameCounts(quantity.kind(), encoding.names.get(i)), factor);
      }
    }
  }

  private int nameCounts(Quantity.Kind kind, int name) {
    if (universe.isHelper(universe.versionAt(name, 0))) {
      return Lit.FALSE;
    }
    boolean was = universe.isNameInstalled(name);
    return switch (kind) {
      case REMOVED_NAMES -> was ? Lit.not(present(name)) : Lit.FALSE;
      case NEW_NAMES -> was ? Lit.FALSE : present(name);
      case CHANGED_NAMES -> was ? differs(name) : present(name);
      case VERSION_CHANGED_NAMES -> was ? gates.and(present(name), differs(name)) : Lit.FALSE;
      case OUTDATED_NAMES -> outdated(name);
      default -> throw new IllegalArgumentException(kind + " does not count names");
    };
  }

  private int present(int name) {
    return encoding.ranges.anyVersion(name);
  }

  /** The installed name's set of versions is not what it was. */
  private int differs(int name) {
    IntList differences = new IntList();
    for (int literal : encoding.ranges.versionsOf(name)) {
      if (universe.isInstalled(encoding.packageOf(literal))) {
        differences.add(Lit.not(literal));
      } else if (!encoding.exclusiveNames.get(name)) {
        differences.add(literal);
      }
    }
    return gates.or(differences);
  }

  private int outdated(int name) {
    int newest = encoding.literalOf(universe.versionAt(name, universe.versionCount(name) - 1));
    if (!encoding.exclusiveNames.get(name)) {
      return gates.and(present(name), Lit.not(newest));
    }
    int list = Offers.ownList(name);
    IntList older = new IntList();
    encoding.ranges.add(
        list, universe.offers().start(list), universe.offers().end(list) - 1, older);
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

  private void addWeights(Quantity quantity, BigInteger factor) {
    Membership membership = new Membership(slice.problem(), quantity.set());
    for (int index = 0; index < slice.size(); index++) {
      int member = isMember(membership, index);
      if (member != Lit.FALSE) {
        sum.add(member, quantity.weightOf(universe, slice.packageAt(index)).multiply(factor));
      }
    }
  }

  private void addUnmet(Quantity quantity, BigInteger factor) {
    Membership membership = new Membership(slice.problem(), quantity.set());
    Property property =
        quantity.kind() == Quantity.Kind.FALLBACKS ? null : quantity.property(universe, 0);
    Matches matches = new Matches(universe);
    IntList options = new IntList();
    for (int index = 0; index < slice.size(); index++) {
      int member = isMember(membership, index);
      int clauses =
          member == Lit.FALSE || slice.isAtRim(index)
              ? 0
              : (property == null
                      ? matches.loadFirstChoices(slice.packageAt(index))
                      : matches.load(slice.packageAt(index), property))
                  .clauseCount();
      for (int clause = 0; clause < clauses; clause++) {
        options.clear();
        for (int range = matches.firstRange(clause); range < matches.endRange(clause); range++) {
          if (quantity.kind() != Quantity.Kind.UNMET_WITHOUT_PROVIDERS
              || Offers.isOwnList(matches.list(range))) {
            encoding.ranges.add(
                matches.list(range), matches.from(range), matches.to(range), options);
          }
        }
        sum.add(gates.and(member, Lit.not(gates.or(options))), factor);
      }
    }
  }

  /** Within a group, each value that is present after another one is one misalignment. */
  private void addMisalignments(Quantity quantity, BigInteger factor) {
    Membership membership = new Membership(slice.problem(), quantity.set());
    Map<String, Map<String, IntList>> groups = new LinkedHashMap<>();
    for (int index = 0; index < slice.size(); index++) {
      int member = isMember(membership, index);
      if (member != Lit.FALSE) {
        String group =
            universe.value(slice.packageAt(index), quantity.property(universe, 0)).toString();
        String value =
            universe.value(slice.packageAt(index), quantity.property(universe, 1)).toString();
        groups
            .computeIfAbsent(group, key -> new LinkedHashMap<>())
            .computeIfAbsent(value, key -> new IntList())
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
    int[] versions = encoding.ranges.versionsOf(name);
    TreeMap<BigInteger, IntList> byCost = new TreeMap<>();
    int charged = 0;
    for (int i = versions.length - 1; i >= 0; i--) {
      BigInteger cost = sum.coefficient(Lit.variable(versions[i]));
      if (cost.signum() == sign) {
        sum.add(versions[i], cost.negate());
        byCost.putIfAbsent(cost.abs(), new IntList());
        requireNonNull(byCost.get(cost.abs())).add(versions[i]);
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
