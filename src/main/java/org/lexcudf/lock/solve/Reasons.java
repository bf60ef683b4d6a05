package org.lexcudf.lock.solve;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.lock.file.LockedPackage.Mark;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.schema.Property;

/**
 * Works out why each member of an installation is there, and so which members are needed. An entry
 * or a clause stays with the package that met it in the earlier lock. A newcomer thus displaces
 * nothing, and goes again with what brought it.
 */
public final class Reasons {
  private final Document document;
  private final Problem problem;
  private final Universe universe;
  private final LockSupport support;
  private final Members members;
  private final EarlierLock earlier;
  private final SoftLinks soft;

  private final BitSet needed = new BitSet();
  private final Deque<Integer> unexplored = new ArrayDeque<>();
  private final SetMultimap<Integer, String> requestedAs = HashMultimap.create();
  private final SetMultimap<Integer, Mark> marks = HashMultimap.create();
  private final SetMultimap<Integer, Integer> dependencies = HashMultimap.create();
  private final SetMultimap<Integer, Integer> recommends = HashMultimap.create();

  /** The entries that count as reasons. */
  private final List<Requirement> entries;

  /** The installation answers the document. The request is the part of that to give as reasons. */
  public Reasons(
      Document document,
      Request request,
      Installation installation,
      EarlierLock earlier,
      SoftLinks soft) {
    this.document = document;
    this.problem = document.problem();
    this.universe = problem.universe();
    this.support = document.policy().locks();
    this.members = new Members(universe, installation);
    this.earlier = earlier;
    this.soft = soft;
    this.entries =
        ImmutableList.copyOf(
            Iterables.concat(request.install(), request.optional(), request.upgrade()));
    answerEntries();
    followRules();
    explore();
    for (int count = -1; count < needed.cardinality(); ) {
      count = needed.cardinality();
      request.preferences().forEach(this::answer);
      explore();
    }
  }

  /** An entry may mean other packages than it names: one version in p2, or providers in apt. */
  private void answerEntries() {
    Request taken = problem.request();
    SetMultimap<String, Integer> meant = LinkedHashMultimap.create();
    for (Requirement entry : Iterables.concat(taken.install(), taken.optional(), taken.upgrade())) {
      meant.putAll(words(entry), members.among(entry.candidates()));
    }
    Set<Integer> roots = new HashSet<>(universe.kept());
    roots.addAll(meant.values());
    for (Requirement entry : entries) {
      String words = words(entry);
      Collection<Integer> options =
          meant.containsKey(words) ? meant.get(words) : members.among(entry.candidates());
      List<Integer> named = members.among(entry.candidates().preferringOwnNames());
      options.stream()
          .max(
              Comparator.comparing((Integer pkg) -> roots.contains(pkg))
                  .thenComparing(pkg -> earlier.hasAnswered(pkg, words))
                  .thenComparing(named::contains)
                  .thenComparing(this::wasLocked))
          .ifPresent(pkg -> request(pkg, words));
    }
  }

  private String words(Requirement entry) {
    return document.naming().showAsAsked(entry);
  }

  private void request(int pkg, String words) {
    requestedAs.put(pkg, words);
    need(pkg);
  }

  private boolean wasLocked(int pkg) {
    return earlier.entryOf(pkg).isPresent();
  }

  private void followRules() {
    for (Demand demand : Iterables.filter(problem.demands(), Demand::present)) {
      for (int pkg : Iterables.filter(demand.packages(), members.installation()::contains)) {
        need(pkg);
        if (demand.isEssential()) {
          marks.put(pkg, Mark.ESSENTIAL);
        }
      }
    }
    for (int pkg : universe.kept()) {
      members.among(new Fact(Fact.Kind.KEEP, pkg, 0).candidates(problem)).forEach(this::need);
    }
    for (int pkg : members.installation().packages()) {
      Mark.STAYING.stream()
          .filter(mark -> earlier.marks(pkg, mark))
          .forEach(mark -> marks.put(pkg, mark));
      // Until all is upgraded, a locked version stays Essential though its candidate is not.
      if (wasLocked(pkg)
          && earlier.marks(pkg, Mark.ESSENTIAL)
          && problem.request().asksForEssentials()
          && !problem.request().upgradeAll()) {
        marks.put(pkg, Mark.ESSENTIAL);
        need(pkg);
      }
      boolean stays = marks.containsEntry(pkg, Mark.PREINSTALLED) && support.keepsPreinstalled();
      if (stays
          || marks.containsEntry(pkg, Mark.KEPT)
          || document.naming().aliases().standIn(pkg).isPresent()) {
        need(pkg);
      }
    }
  }

  /** Needs as few members as meet a preference as well as all of them do. */
  private void answer(Preference preference) {
    List<Integer> wanted = Lists.reverse(members.among(preference.candidates(universe, true)));
    Set<Integer> chosen = new HashSet<>(wanted);
    Set<Integer> all = Set.copyOf(wanted);
    int degree = preference.degree(members.installation()::contains);
    for (int spare :
        wanted.stream()
            .sorted(Comparator.comparing(pkg -> earlier.hasAnswered(pkg, preference.text())))
            .toList()) {
      chosen.remove(spare);
      if (preference.degree(pkg -> all.contains(pkg) ? chosen.contains(pkg) : needed.get(pkg))
          > degree) {
        chosen.add(spare);
      }
    }
    chosen.forEach(pkg -> request(pkg, preference.text()));
    // A member that the formula both wants and shuns may be needed for another reason.
    if (preference.degree(needed::get) > degree) {
      wanted.forEach(pkg -> request(pkg, preference.text()));
    }
  }

  private void need(int pkg) {
    if (!needed.get(pkg)) {
      needed.set(pkg);
      unexplored.addLast(pkg);
    }
  }

  private void explore() {
    while (!unexplored.isEmpty()) {
      int owner = unexplored.removeFirst();
      linkDependencies(owner);
      linkRecommends(owner);
      Sets.union(dependencies.get(owner), recommends.get(owner)).forEach(this::need);
    }
  }

  private Set<Integer> earlierTargets(
      int owner, Function<LockedPackage.Links, List<Identity>> kind) {
    return earlier.predecessorOf(owner).stream()
        .flatMap(locked -> earlier.targetsOf(kind.apply(locked.links())))
        .flatMap(target -> earlier.heirsOf(target, members.installation()).stream())
        .collect(toImmutableSet());
  }

  private void linkDependencies(int owner) {
    Set<Integer> before = earlierTargets(owner, LockedPackage.Links::dependencies);
    if (support.hasVanished(owner)) {
      dependencies.putAll(owner, before);
    }
    boolean isUnchanged = wasLocked(owner);
    for (List<Integer> options : hardClauses(owner)) {
      List<Integer> same = options.stream().filter(before::contains).toList();
      if (isUnchanged && (!same.isEmpty() || options.contains(owner))) {
        dependencies.putAll(owner, same);
      } else {
        choose(options, before).ifPresent(pkg -> dependencies.put(owner, pkg));
      }
    }
    dependencies.remove(owner, owner); // A package may provide what it depends on.
  }

  /** What a package did without when it was locked is not brought in later. */
  private void linkRecommends(int owner) {
    Set<Integer> before = earlierTargets(owner, LockedPackage.Links::recommends);
    if (wasLocked(owner) && !earlier.lock.isOfFirstFormat()) {
      recommends.putAll(owner, soft.staying() ? before : Set.of());
    } else {
      // The locked version has gone, and with it what the user declined, so nothing new comes.
      LockedPackage old = earlier.predecessorOf(owner).orElse(null);
      boolean mayHaveDeclined =
          old != null && old.is(Mark.PREINSTALLED) && earlier.match.find(old).isEmpty();
      for (List<Integer> clause : softClauses(owner)) {
        List<Integer> options =
            clause.stream()
                .filter(pkg -> !mayHaveDeclined || earlier.predecessorOf(pkg).isPresent())
                .toList();
        Set<Integer> linked = Sets.union(dependencies.get(owner), recommends.get(owner));
        if (!options.contains(owner) && Collections.disjoint(linked, options)) {
          choose(options, before).ifPresent(pkg -> recommends.put(owner, pkg));
        }
      }
    }
    recommends.get(owner).removeAll(dependencies.get(owner));
  }

  /**
   * For each recommendation, the members that meet it. The clauses of a version that has left the
   * lists are not known, so those of the newest version stand in for them.
   */
  private List<List<Integer>> softClauses(int owner) {
    int speaker = support.hasVanished(owner) ? universe.newest(owner) : owner;
    return Lists.transform(members.clauses(speaker, soft.relations()), members::among);
  }

  private Optional<Integer> choose(List<Integer> options, Set<Integer> before) {
    return options.stream()
        .max(
            Comparator.comparing((Integer pkg) -> before.contains(pkg))
                .thenComparing(this::wasLocked));
  }

  /** The members without a reason. */
  BitSet needless() {
    BitSet needless = members.installation().toBitSet();
    needless.andNot(needed);
    return needless;
  }

  /** Gives each member a reason: an entry or a clause that it meets, or else that it is kept. */
  public Reasons forAll() {
    for (Requirement entry : entries) {
      members.among(entry.candidates()).stream()
          .filter(pkg -> !needed.get(pkg))
          .forEach(pkg -> request(pkg, words(entry)));
      explore();
    }
    BitSet examined = new BitSet();
    adoptWhatMeetsClauses(examined);
    Set<Integer> below = new HashSet<>();
    for (int owner : needless().stream().toArray()) {
      Iterables.concat(hardClauses(owner), softClauses(owner)).forEach(below::addAll);
    }
    for (int pkg :
        needless().stream().boxed().sorted(Comparator.comparing(below::contains)).toList()) {
      if (!needed.get(pkg)) {
        marks.put(pkg, Mark.KEPT);
        need(pkg);
        explore();
        adoptWhatMeetsClauses(examined);
      }
    }
    return this;
  }

  /** For each dependency, the members that meet it. */
  private List<List<Integer>> hardClauses(int owner) {
    return Lists.transform(members.clauses(owner, Set.of(Property.DEPENDS)), members::among);
  }

  private void adoptWhatMeetsClauses(BitSet examined) {
    for (BitSet owners = unexamined(examined);
        !owners.isEmpty() && !needless().isEmpty();
        owners = unexamined(examined)) {
      examined.or(owners);
      for (int owner : owners.stream().toArray()) {
        adopt(owner, hardClauses(owner), dependencies);
        adopt(owner, softClauses(owner), recommends);
      }
    }
  }

  private BitSet unexamined(BitSet examined) {
    BitSet owners = (BitSet) needed.clone();
    owners.andNot(examined);
    return owners;
  }

  private void adopt(int owner, List<List<Integer>> clauses, SetMultimap<Integer, Integer> links) {
    for (int pkg : Iterables.concat(clauses)) {
      if (!needed.get(pkg)) {
        links.put(owner, pkg);
        need(pkg);
        explore();
      }
    }
  }

  public LockedPackage.Links linksOf(int pkg) {
    return new LockedPackage.Links(
        requestedAs.get(pkg).stream().sorted().toList(),
        Set.copyOf(marks.get(pkg)),
        keys(dependencies.get(pkg)),
        keys(recommends.get(pkg)));
  }

  private List<Identity> keys(Set<Integer> packages) {
    return packages.stream()
        .filter(pkg -> document.naming().aliases().standIn(pkg).isEmpty())
        .map(this::reference)
        .sorted()
        .toList();
  }

  private Identity reference(int pkg) {
    Identity key = document.naming().identity(pkg);
    boolean isAlone = members.installation().versionsOf(universe, universe.nameOf(pkg)).size() == 1;
    return isAlone ? key.withoutVersion() : key;
  }
}
