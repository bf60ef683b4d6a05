package org.lexcudf.criteria;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.request.Problem;

/** Measures a solution straight from the definitions, on the unsliced problem. */
public final class Measurer {
  private final Problem problem;
  private final Universe universe;
  private final Installation before;
  private final Installation after;

  /** The degree of each preference, which is worked out once for all the criteria on them. */
  private int @Nullable [] degrees;

  public Measurer(Problem problem, Installation solution) {
    this.problem = problem;
    this.universe = problem.universe();
    this.before = universe.installed();
    this.after = solution;
  }

  /** The value of each of {@link Criteria#terms}. */
  public List<BigInteger> measure(Criteria criteria) {
    return List.copyOf(Lists.transform(criteria.terms(), term -> measure(term.quantity())));
  }

  public BigInteger measure(Quantity quantity) {
    if (!quantity.isDefinedIn(universe.schema())) {
      return BigInteger.ZERO;
    } else if (quantity instanceof Quantity.Total total) {
      BigInteger sum = BigInteger.ZERO;
      for (int pkg : members(total.set())) {
        sum = sum.add(total.weight().of(universe, pkg));
      }
      return sum;
    } else if (quantity instanceof Quantity.OfClauses clauses) {
      return BigInteger.valueOf(unmetClauses(clauses));
    } else if (quantity instanceof Quantity.PreferencesMet met) {
      return BigInteger.valueOf(
          Arrays.stream(degrees()).filter(degree -> degree <= met.degree()).count());
    } else if (quantity instanceof Quantity.Misalignments misalignments) {
      return BigInteger.valueOf(misalignments(misalignments));
    }
    return BigInteger.valueOf(names((Quantity.Names) quantity));
  }

  private int[] degrees() {
    if (degrees == null) {
      degrees =
          problem.preferences().stream().mapToInt(each -> each.degree(after::contains)).toArray();
    }
    return degrees;
  }

  private int names(Quantity.Names kind) {
    BitSet names = new BitSet();
    if (kind == Quantity.Names.OUTDATED) {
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
            case REMOVED -> !is;
            case NEW -> !was;
            case VERSION_CHANGED -> was && is;
            default -> true;
          });
    }
    return names.cardinality();
  }

  private long unmetClauses(Quantity.OfClauses quantity) {
    Matches matches = new Matches(universe.offers());
    long count = 0;
    for (int pkg : members(quantity.set())) {
      quantity.load(universe, pkg, matches);
      for (int clause = 0; clause < matches.clauseCount(); clause++) {
        if (matches.bindsIn(clause, after) && !isMet(matches, clause, quantity.withProviders())) {
          count++;
        }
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

  private int misalignments(Quantity.Misalignments quantity) {
    Set<String> groups = new HashSet<>();
    Set<List<String>> pairs = new HashSet<>();
    for (int pkg : members(quantity.set())) {
      String group = universe.text(pkg, universe.schema().get(quantity.group()));
      groups.add(group);
      pairs.add(List.of(group, universe.text(pkg, universe.schema().get(quantity.value()))));
    }
    return pairs.size() - groups.size();
  }

  private int[] members(PackageSet set) {
    BitSet requested = set.chosenBy(problem);
    IntList members = new IntList();
    for (int pkg : after.packages()) {
      boolean nameWas = universe.isNameInstalled(universe.nameOf(pkg));
      boolean isMember =
          switch (set) {
            case SOLUTION -> true;
            case CHANGED, ADDED -> !before.contains(pkg);
            case NEW -> !nameWas;
            case STAYING -> nameWas;
            case REMOVED -> false;
            case UP -> nameWas && comparesToAllInstalled(pkg, 1);
            case DOWN -> nameWas && comparesToAllInstalled(pkg, -1);
            case INSTALL_REQUEST, UPGRADE_REQUEST, REQUEST, DIRECT -> requested.get(pkg);
          };
      if (isMember) {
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
