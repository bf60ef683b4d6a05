package org.lexcudf.criteria;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.base.IntList;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Offers;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Universe;

/** Measures a solution straight from the definitions, on the unsliced problem. */
public final class Measurer {
  private final Problem problem;
  private final Universe universe;
  private final Installation before;
  private final Installation after;

  public Measurer(Problem problem, Installation solution) {
    this.problem = problem;
    this.universe = problem.universe();
    this.before = universe.installed();
    this.after = solution;
  }

  /** The value of each of {@link Criteria#terms}. */
  public List<BigInteger> measure(Criteria criteria) {
    List<BigInteger> values = new ArrayList<>();
    for (Term term : criteria.terms()) {
      values.add(measure(term.quantity()));
    }
    return values;
  }

  public BigInteger measure(Quantity quantity) {
    if (!quantity.isDefinedIn(universe.schema())) {
      return BigInteger.ZERO;
    } else if (quantity.kind().isAdditive()) {
      BigInteger total = BigInteger.ZERO;
      for (int pkg : members(quantity.set())) {
        total = total.add(quantity.weightOf(universe, pkg));
      }
      return total;
    } else if (quantity.kind().countsUnmetClauses()) {
      return BigInteger.valueOf(unmetClauses(quantity));
    } else if (quantity.kind() == Quantity.Kind.FALLBACKS) {
      return BigInteger.valueOf(fallbacks(quantity.set()));
    } else if (quantity.kind() == Quantity.Kind.PREFERENCES) {
      return BigInteger.valueOf(
          problem.preferences().stream()
              .filter(each -> each.degree(universe, after::contains) <= quantity.degree())
              .count());
    } else if (quantity.kind() == Quantity.Kind.ALIGNED) {
      return BigInteger.valueOf(misalignments(quantity));
    }
    return BigInteger.valueOf(names(quantity.kind()));
  }

  private int names(Quantity.Kind kind) {
    BitSet names = new BitSet();
    if (kind == Quantity.Kind.OUTDATED_NAMES) {
      for (int pkg : after.packages()) {
        if (!after.contains(universe.newest(pkg))) {
          names.set(universe.nameOf(pkg));
        }
      }
      return names.cardinality();
    }
    for (int pkg : members(PackageSet.CHANGED)) {
      int name = universe.nameOf(pkg);
      boolean was = universe.isNameInstalled(name);
      boolean is = after.containsName(universe, name);
      names.set(
          name,
          switch (kind) {
            case REMOVED_NAMES -> !is;
            case NEW_NAMES -> !was;
            case VERSION_CHANGED_NAMES -> was && is;
            default -> true;
          });
    }
    return names.cardinality();
  }

  private long unmetClauses(Quantity quantity) {
    Property property = quantity.property(universe, 0);
    boolean withProviders = quantity.kind() == Quantity.Kind.UNMET;
    Matches matches = new Matches(universe);
    long unmet = 0;
    for (int pkg : members(quantity.set())) {
      matches.load(pkg, property);
      for (int clause = 0; clause < matches.clauseCount(); clause++) {
        unmet += isMet(matches, clause, withProviders) ? 0 : 1;
      }
    }
    return unmet;
  }

  private long fallbacks(PackageSet set) {
    Matches matches = new Matches(universe);
    long count = 0;
    for (int pkg : members(set)) {
      matches.loadFirstChoices(pkg);
      for (int clause = 0; clause < matches.clauseCount(); clause++) {
        count += isMet(matches, clause, true) ? 0 : 1;
      }
    }
    return count;
  }

  private boolean isMet(Matches matches, int clause, boolean withProviders) {
    for (int range = matches.firstRange(clause); range < matches.endRange(clause); range++) {
      if (withProviders || Offers.isOwnList(matches.list(range))) {
        for (int position = matches.from(range); position < matches.to(range); position++) {
          if (after.contains(universe.offers().packageAt(position))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private int misalignments(Quantity quantity) {
    Set<String> groups = new HashSet<>();
    Set<List<String>> pairs = new HashSet<>();
    for (int pkg : members(quantity.set())) {
      String group = universe.value(pkg, quantity.property(universe, 0)).toString();
      groups.add(group);
      pairs.add(List.of(group, universe.value(pkg, quantity.property(universe, 1)).toString()));
    }
    return pairs.size() - groups.size();
  }

  private int[] members(PackageSet set) {
    BitSet requested = new Matches(universe).load(set.requested(problem.request())).allPackages();
    IntList members = new IntList();
    for (int pkg : after.packages()) {
      boolean nameWas = universe.isNameInstalled(universe.nameOf(pkg));
      boolean isMember =
          switch (set) {
            case SOLUTION -> true;
            case CHANGED, ADDED -> !before.contains(pkg);
            case NEW -> !nameWas;
            case REMOVED -> false;
            case UP -> nameWas && comparesToAllInstalled(pkg, 1);
            case DOWN -> nameWas && comparesToAllInstalled(pkg, -1);
            case INSTALL_REQUEST, UPGRADE_REQUEST, REQUEST -> requested.get(pkg);
          };
      if (isMember && !universe.isHelper(pkg)) {
        members.add(pkg);
      }
    }
    if (set == PackageSet.CHANGED || set == PackageSet.REMOVED) {
      for (int pkg : before.packages()) {
        if (!after.contains(pkg)
            && (set == PackageSet.CHANGED || !after.containsName(universe, universe.nameOf(pkg)))) {
          members.add(pkg);
        }
      }
    }
    return members.toArray();
  }

  private boolean comparesToAllInstalled(int pkg, int sign) {
    int name = universe.nameOf(pkg);
    for (int i = 0; i < universe.versionCount(name); i++) {
      int other = universe.versionAt(name, i);
      if (before.contains(other)
          && Long.compare(universe.version(pkg), universe.version(other)) != sign) {
        return false;
      }
    }
    return true;
  }
}
