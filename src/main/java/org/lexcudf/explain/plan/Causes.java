package org.lexcudf.explain.plan;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.MemberIndex;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.request.Change;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.schema.DeclaredRelation;
import org.lexcudf.model.schema.Property;

/**
 * For each change of a solution, the fact that calls for it and the change that set that off. Where
 * several versions of a name are installed together, each one that comes or goes is a <em>part</em>
 * of the change, with a cause of its own; any other change is its own one part.
 */
public final class Causes {
  /**
   * Why a part of a change is made.
   *
   * @param parent the part that leads to this one, or null
   */
  public record Cause(Change part, @Nullable Change parent, Trigger trigger) {}

  /** A dependency that more new packages than this meet is vague. */
  private static final int VAGUE_ABOVE = 3;

  /** A clause that concerns more changes than this is wide. */
  private static final int WIDE_ABOVE = 32;

  /**
   * How many wide clauses with the same first change are noted in full. One is not always enough,
   * since its owner may itself be among the changes that it calls for.
   */
  private static final int WIDE_REPEATS = 8;

  private final Universe universe;
  private final Installation before;
  private final Installation after;
  private final Matches matches;
  private final MemberIndex coming;
  private final MemberIndex staying;
  private final MemberIndex going;
  private final MemberIndex present;
  private final Multiset<Integer> wideClauses = HashMultiset.create();
  private final Map<Integer, Change> changes = new LinkedHashMap<>();

  /** The parts of the changes, under each package that comes or goes in one. */
  private final Map<Integer, Change> parts = new LinkedHashMap<>();

  /** The possible causes that have no parent, in order of preference. */
  private final List<Cause> beginnings = new ArrayList<>();

  /** The other possible causes, by their parent. */
  private final ListMultimap<Change, Cause> effects = ArrayListMultimap.create();

  private final Map<Change, Cause> causes = new HashMap<>();

  /** For each name, the cause that was reached first. */
  private final Map<Integer, Cause> firstCauses = new HashMap<>();

  /** The dependencies that many changes meet, which thus say little about any one of them. */
  private final Set<Trigger> vague = new HashSet<>();

  /** The unneeded packages are those that the solution lacks since nothing needs them. */
  public Causes(Problem problem, Criteria criteria, Installation solution, List<Integer> unneeded) {
    this.universe = problem.universe();
    this.before = universe.installed();
    this.after = solution;
    this.matches = new Matches(universe.offers());
    BitSet either = before.toBitSet();
    either.or(after.toBitSet());
    MemberIndex members = MemberIndex.of(universe.offers(), either);
    this.coming = members.where(this::comes);
    this.staying = members.where(this::stays);
    this.going = members.where(this::goes);
    this.present = members.where(after::contains);
    Change.between(universe, solution).forEach(change -> changes.put(change.name(), change));
    changes.values().forEach(this::split);
    noteRequest(problem);
    notePreferences(problem.preferences());
    noteRelations();
    noteRecommendations(criteria);
    unneeded.forEach(this::noteUnneeded);
    choose();
  }

  public List<Change> changes() {
    return List.copyOf(changes.values());
  }

  private void split(Change change) {
    boolean coexist = change.before().size() > 1 || change.after().size() > 1;
    for (int pkg : Iterables.concat(change.after(), change.before())) {
      if (comes(pkg) || goes(pkg)) {
        parts.put(pkg, coexist ? partWithOnly(pkg, change.name()) : change);
      }
    }
  }

  private Change partWithOnly(int pkg, int name) {
    return comes(pkg)
        ? new Change(name, List.of(), List.of(pkg), Change.Kind.INSTALL)
        : new Change(name, List.of(pkg), List.of(), Change.Kind.REMOVE);
  }

  /** The parts in which any of the packages come or go. */
  public List<Change> partsOf(Collection<Integer> packages) {
    return packages.stream().filter(parts::containsKey).map(parts::get).distinct().toList();
  }

  /** The parts of some changes. */
  public List<Change> partsOfAll(List<Change> whole) {
    return partsOf(
        whole.stream()
            .flatMap(change -> Stream.concat(change.after().stream(), change.before().stream()))
            .toList());
  }

  /** The cause of a name's change, which is the nearest of its parts' causes. */
  public Cause of(int name) {
    return requireNonNull(firstCauses.get(name));
  }

  public Cause of(Change part) {
    return requireNonNull(causes.get(part));
  }

  /** From the first cause down to the part. */
  public List<Cause> chain(Change part) {
    Deque<Cause> chain = new ArrayDeque<>();
    for (Change at = part; at != null; at = chain.getFirst().parent()) {
      chain.addFirst(of(at));
    }
    return List.copyOf(chain);
  }

  private boolean comes(int pkg) {
    return after.contains(pkg) && !before.contains(pkg);
  }

  private boolean stays(int pkg) {
    return before.contains(pkg) && after.contains(pkg);
  }

  private boolean goes(int pkg) {
    return before.contains(pkg) && !after.contains(pkg);
  }

  private void note(int pkg, int parentPackage, Trigger trigger) {
    Change part = requireNonNull(parts.get(pkg));
    Change parent = parts.get(parentPackage);
    if (parent == null) {
      beginnings.add(new Cause(part, null, trigger));
    } else if (!parent.equals(part)) {
      effects.put(parent, new Cause(part, parent, trigger));
    }
  }

  /** This cause overrides any other, even if a package that also goes has needed this one. */
  private void noteUnneeded(int pkg) {
    Change change = changes.get(universe.nameOf(pkg));
    if (change != null) {
      Cause cause = new Cause(change, null, new Trigger.Unneeded(change.name()));
      causes.put(change, cause);
      firstCauses.put(change.name(), cause);
    }
  }

  private void noteRequest(Problem problem) {
    List<Fact> wishes = Fact.of(problem.request());
    IntStream.range(0, problem.demands().size())
        .forEach(i -> wishes.add(new Fact(Fact.Kind.DEMAND, 0, i)));
    Arrays.stream(before.packages())
        .filter(pkg -> goes(pkg) && universe.keep(pkg).extent() == Keep.Extent.FEATURE)
        .forEach(pkg -> wishes.add(new Fact(Fact.Kind.KEEP, pkg, 0)));
    for (Fact fact : wishes) {
      int[] targets = fact.candidates(problem).packages();
      boolean excludes = fact.excludes(problem);
      // An installed version that merely changes is not what "install" asks for.
      boolean metBefore =
          fact.kind() == Fact.Kind.INSTALL && Arrays.stream(targets).anyMatch(before::contains);
      for (int pkg : targets) {
        boolean isMereChange = metBefore && universe.isNameInstalled(universe.nameOf(pkg));
        if (excludes ? goes(pkg) : comes(pkg) && !isMereChange) {
          int parent = fact.kind() == Fact.Kind.KEEP ? fact.subject() : Universe.NO_PACKAGE;
          note(pkg, parent, new Trigger.Wish(fact));
        }
      }
    }
  }

  private void notePreferences(List<Preference> preferences) {
    for (int index = 0; index < preferences.size(); index++) {
      for (int pkg : preferences.get(index).packages(universe)) {
        if ((comes(pkg) || goes(pkg)) && preferences.get(index).hangsOn(pkg, after)) {
          note(pkg, Universe.NO_PACKAGE, new Trigger.Wish(new Fact(Fact.Kind.PREFER, 0, index)));
        }
      }
    }
  }

  private void noteRelations() {
    IntList involved = IntList.of(after.packages());
    Arrays.stream(before.packages()).filter(this::goes).forEach(involved::add);
    boolean somethingGoes = parts.keySet().stream().anyMatch(this::goes);
    for (int pkg : involved.toArray()) {
      noteNeeds(pkg, Property.DEPENDS);
      if (somethingGoes) {
        noteConflicts(pkg);
      }
    }
  }

  /** A recommendation causes a change only if the criteria minimise unmet clauses. */
  private void noteRecommendations(Criteria criteria) {
    boolean areWanted =
        criteria.terms().stream()
            .anyMatch(
                term -> term.quantity() instanceof Quantity.UnmetClauses && !term.maximises());
    for (Property weak :
        areWanted
            ? universe.schema().relations(DeclaredRelation.Effect.WISHES)
            : List.<Property>of()) {
      Arrays.stream(after.packages()).forEach(pkg -> noteNeeds(pkg, weak));
    }
  }

  private void noteNeeds(int pkg, Property property) {
    matches.load(universe, pkg, property);
    for (int clause = 0; clause < matches.clauseCount(); clause++) {
      if (!matches.bindsIn(clause, after) || staying.meets(matches, clause)) {
        continue;
      }
      Candidates found = matches.candidates(clause);
      Clause need = new Clause(pkg, property, clause);
      int lost = going.first(found);
      Set<Integer> gained = concerned(coming, found);
      if (goes(pkg) && gained.isEmpty()) {
        note(pkg, lost, new Trigger.Unmet(need, lost));
      }
      if (gained.size() > VAGUE_ABOVE) {
        vague.add(new Trigger.Needed(need));
      }
      for (int match : gained) {
        if (comes(pkg) && !Objects.equals(parts.get(lost), parts.get(match))) {
          note(match, pkg, new Trigger.Needed(need));
        } else if (stays(pkg) && !matches.bindsIn(clause, before)) {
          note(match, arrivingCondition(clause), new Trigger.Needed(need));
        } else if (stays(pkg)) {
          note(match, lost, new Trigger.Mended(need, lost));
        }
      }
    }
  }

  /**
   * The members among a clause's candidates. If many packages share a wide clause, only the first
   * few get all of them, since a cause for each pair would be quadratic.
   */
  private Set<Integer> concerned(MemberIndex members, Candidates candidates) {
    Set<Integer> first = members.some(candidates, WIDE_ABOVE + 1);
    boolean isNotedInFull =
        first.size() > WIDE_ABOVE && wideClauses.add(first.iterator().next(), 1) < WIDE_REPEATS;
    return isNotedInFull ? members.some(candidates, Integer.MAX_VALUE) : first;
  }

  /** A package that comes, and so makes a clause bind. */
  private int arrivingCondition(int clause) {
    return coming.first(Candidates.union(universe.offers(), matches.conditions(clause)));
  }

  private void noteConflicts(int pkg) {
    matches.load(universe, pkg, Property.CONFLICTS);
    for (int clause = 0; clause < matches.clauseCount(); clause++) {
      for (int rival : concerned(goes(pkg) ? present : going, matches.candidates(clause))) {
        int loser = goes(rival) ? rival : pkg;
        int winner = goes(rival) ? pkg : rival;
        if (goes(loser) && after.contains(winner) && matches.bindsIn(clause, after)) {
          int parent = before.contains(winner) ? arrivingCondition(clause) : winner;
          Clause conflict = new Clause(pkg, Property.CONFLICTS, clause);
          note(
              loser, parent, new Trigger.Displaced(conflict, rival, parent == Universe.NO_PACKAGE));
        }
      }
    }
  }

  /** Goes breadth first, for short chains. A change that nothing needs is due to the criteria. */
  private void choose() {
    spread(beginnings.stream().filter(cause -> cause.trigger() instanceof Trigger.Wish).toList());
    spread(beginnings); // Those for wishes are settled already, and so are passed over.
    Set<Change> caused = effects.values().stream().map(Cause::part).collect(Collectors.toSet());
    List<Change> rest = new ArrayList<>(new LinkedHashSet<>(parts.values()));
    rest.sort(
        Comparator.<Change, Boolean>comparing(caused::contains)
            .thenComparing(change -> change.kind() != Change.Kind.UPGRADE));
    for (Change change : rest) {
      spread(List.of(new Cause(change, null, new Trigger.Chosen(change.name()))));
    }
  }

  private void spread(List<Cause> roots) {
    Deque<Cause> queue = new ArrayDeque<>(roots);
    Deque<Cause> lastResorts = new ArrayDeque<>();
    while (!queue.isEmpty() || !lastResorts.isEmpty()) {
      Cause cause = (queue.isEmpty() ? lastResorts : queue).removeFirst();
      if (causes.putIfAbsent(cause.part(), cause) == null) {
        firstCauses.putIfAbsent(cause.part().name(), cause);
        for (Cause effect : effects.get(cause.part())) {
          (vague.contains(effect.trigger()) ? lastResorts : queue).add(effect);
        }
      }
    }
  }
}
