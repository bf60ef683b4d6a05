package org.lexcudf.explain.argument;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;

/**
 * Arranges claims as trees that read from the top down. What is short comes first, so that a long
 * branch finds what it clashes with already said.
 */
final class Arranger {
  /** Deeper steps are listed flat, so that walking a tree cannot overflow a stack. */
  private static final int MAX_DEPTH = 64;

  /** Wishes that lead to more claims than this count as equally long. */
  private static final int LONG = 64;

  /** A claim whose place is chosen, and that has not been reached yet. */
  private record Pending(Claim claim, @Nullable Step parent, int depth) {}

  private final List<Claim> claims;
  private final Problem problem;
  private final ClaimIndex bySubject;
  private final Set<Integer> subjectNames = new HashSet<>();
  private final ClashFinder clashes;
  private final Set<Claim> taken = Sets.newIdentityHashSet();
  private final IdentityHashMap<Claim, Step> steps = new IdentityHashMap<>();
  private final List<Step> roots = new ArrayList<>();

  Arranger(List<Claim> claims, Problem problem) {
    this.claims = claims.stream().filter(claim -> claim.kind() != Fact.Kind.EXCLUSIVE).toList();
    this.problem = problem;
    this.bySubject = indexRelations();
    this.clashes = new ClashFinder(claims, problem);
    claims.stream()
        .filter(claim -> claim.kind().isRelation())
        .forEach(claim -> subjectNames.addAll(claim.subjects().names()));
  }

  private ClaimIndex indexRelations() {
    ClaimIndex index = new ClaimIndex(problem.universe());
    claims.stream()
        .filter(claim -> claim.kind().isRelation())
        .forEach(claim -> index.add(claim, claim.subjects()));
    return index;
  }

  List<Step> arrange() {
    wishesInOrder().forEach(this::plant);
    // What no tree has reached is about a version that a clash had already ruled out.
    claims.stream().filter(claim -> !taken.contains(claim)).forEach(this::plant);
    clashes.finish(Step.inOrder(roots));
    return roots;
  }

  /**
   * The wishes that lead to the fewest claims come first. On a tie, what is excluded or kept comes
   * before what is asked for.
   */
  private List<Claim> wishesInOrder() {
    // An index gives up after a fixed effort, so measuring the wishes gets an index of its own.
    ClaimIndex index = indexRelations();
    IdentityHashMap<Claim, Integer> lengths = new IdentityHashMap<>();
    List<Claim> wishes = claims.stream().filter(claim -> claim.kind().isWish()).toList();
    wishes.forEach(wish -> lengths.put(wish, reach(wish, index)));
    return wishes.stream()
        .sorted(
            Comparator.<Claim, Integer>comparing(wish -> requireNonNull(lengths.get(wish)))
                .thenComparing(wish -> !wish.excludes())
                .thenComparing(wish -> wish.kind() == Fact.Kind.INSTALL))
        .toList();
  }

  private static int reach(Claim wish, ClaimIndex index) {
    Set<Claim> reached = Sets.newIdentityHashSet();
    Deque<Claim> open = new ArrayDeque<>(List.of(wish));
    while (!open.isEmpty() && reached.size() < LONG) {
      Claim claim = open.removeFirst();
      if (reached.add(claim) && !claim.excludes()) {
        open.addAll(index.under(claim.targets()));
      }
    }
    return reached.size();
  }

  private void plant(Claim root) {
    taken.add(root);
    Deque<Pending> stack = new ArrayDeque<>(List.of(new Pending(root, null, 0)));
    while (!stack.isEmpty()) {
      Pending at = stack.pop();
      Step step = new Step(at.claim(), at.parent());
      (at.parent() == null ? roots : at.parent().children).add(step);
      steps.put(at.claim(), step);
      clashes.judge(step);
      Step holder = at.depth() < MAX_DEPTH ? step : at.parent();
      Lists.reverse(takeChildren(step))
          .forEach(next -> stack.push(new Pending(next, holder, at.depth() + 1)));
    }
  }

  /**
   * What all the candidates say comes first, and the rest by version, each with its short branches
   * first.
   */
  private List<Claim> takeChildren(Step step) {
    List<Claim> children = new ArrayList<>();
    for (Claim next : step.claim().excludes() ? List.<Claim>of() : bySubject.under(step.left())) {
      Step earlier = steps.get(next);
      if (taken.add(next)) {
        children.add(next);
      } else if (earlier != null && !step.path().contains(earlier)) {
        step.references.add(earlier);
        clashes.share(earlier);
      }
    }
    children.sort(
        Comparator.<Claim, Boolean>comparing(claim -> !claim.subjects().containsAll(step.left()))
            .thenComparing(claim -> claim.subjects().firstPosition())
            .thenComparing(this::leadsFurther));
    return children;
  }

  private boolean leadsFurther(Claim claim) {
    return !claim.excludes() && !Collections.disjoint(subjectNames, claim.targets().names());
  }
}
