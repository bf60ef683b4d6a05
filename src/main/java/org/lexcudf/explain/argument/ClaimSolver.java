package org.lexcudf.explain.argument;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.explain.core.VersionSet;
import org.lexcudf.model.request.Problem;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;

/**
 * Proves what follows from some claims. It leaves preferences out, and it has a fixed effort, so it
 * may fail to prove what is true.
 */
final class ClaimSolver {
  /** For all questions together, in propagations. */
  private static final long WORK = 1_000_000;

  /** The most packages that the claims may mention, counted once for each claim. */
  private static final int MAX_MENTIONS = 200_000;

  private final Problem problem;
  private final Engine engine = Engine.of(new PbProblem(), new StopSignal());
  private final Map<Integer, Integer> literals = new HashMap<>();
  private final IdentityHashMap<Claim, Integer> guards = new IdentityHashMap<>();
  private long mentions;

  ClaimSolver(Problem problem) {
    this.problem = problem;
    engine.limitWork(WORK);
  }

  boolean isExhausted() {
    return engine.isOutOfWork() || mentions > MAX_MENTIONS;
  }

  boolean refutes(List<Claim> claims) {
    return refutes(claims, Lit.TRUE);
  }

  /**
   * Whether one of the needed has to be installed if a subject is, or always if there are no
   * subjects.
   */
  boolean forces(List<Claim> claims, VersionSet subjects, VersionSet needed) {
    int supposed = engine.newLiteral();
    if (!subjects.isEmpty()) {
      needOneOf(supposed, subjects);
    }
    excludeAll(supposed, needed);
    return refutes(claims, supposed);
  }

  private boolean refutes(List<Claim> claims, int supposed) {
    IntList assumptions = IntList.of(supposed);
    for (Claim claim : claims) {
      if (isExhausted()) {
        return false;
      }
      assumptions.add(guards.computeIfAbsent(claim, this::encode));
    }
    return engine.solve(assumptions.toArray(), Engine.NO_LIMIT) == Engine.Outcome.REFUTED;
  }

  /** Returns the literal under which the claim binds. */
  private int encode(Claim claim) {
    int guard = engine.newLiteral();
    mentions += claim.subjects().size() + claim.targets().size();
    switch (claim.kind()) {
      case PREFER -> {}
      case EXCLUSIVE -> atMostOne(guard, claim.targets());
      case DEPENDS -> needOneOf(binding(claim, guard), claim.targets());
      case CONFLICTS -> excludeAll(binding(claim, guard), claim.excluded());
      case UPGRADE -> upgrade(guard, claim);
      case INSTALL, REMOVE, KEEP, DEMAND -> {
        if (claim.excludes()) {
          excludeAll(guard, claim.targets());
        } else {
          needOneOf(guard, claim.targets());
        }
      }
    }
    return guard;
  }

  /** A literal that holds if the guard does, and a subject is installed under the conditions. */
  private int binding(Claim claim, int guard) {
    int binding = engine.newLiteral();
    IntList unless = IntList.of(Lit.not(guard));
    for (VersionSet condition : claim.conditions()) {
      int holds = engine.newLiteral();
      Arrays.stream(literals(condition))
          .forEach(member -> engine.addClause(Lit.not(member), holds));
      unless.add(Lit.not(holds));
    }
    for (int subject : claim.subjects().packages()) {
      engine.addClause(
          Ints.concat(unless.toArray(), new int[] {Lit.not(literal(subject)), binding}));
    }
    return binding;
  }

  private void upgrade(int guard, Claim claim) {
    needOneOf(guard, claim.targets());
    if (!claim.targets().isEmpty()) {
      atMostOne(guard, claim.upgradedVersions(problem));
      excludeAll(guard, claim.ruledOutByUpgrade(problem));
    }
  }

  private void needOneOf(int binding, VersionSet packages) {
    engine.addClause(Ints.concat(literals(packages), new int[] {Lit.not(binding)}));
  }

  private void excludeAll(int binding, VersionSet packages) {
    for (int literal : literals(packages)) {
      engine.addClause(Lit.not(binding), Lit.not(literal));
    }
  }

  private void atMostOne(int guard, VersionSet packages) {
    if (packages.size() > 1) {
      engine.addLinear(Linear.atMostOne(literals(packages)).or(Lit.not(guard)));
    }
  }

  private int[] literals(VersionSet packages) {
    return packages.packages().stream().mapToInt(this::literal).toArray();
  }

  private int literal(int pkg) {
    return literals.computeIfAbsent(pkg, unused -> engine.newLiteral());
  }
}
