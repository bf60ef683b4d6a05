package org.lexcudf.ecosystem.p2.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.ecosystem.p2.expression.UnitVersion;
import org.lexcudf.ecosystem.p2.expression.VersionRange;
import org.lexcudf.ecosystem.p2.metadata.ArtifactRepositories;
import org.lexcudf.ecosystem.p2.metadata.Capability;
import org.lexcudf.ecosystem.p2.metadata.Selector;
import org.lexcudf.ecosystem.p2.metadata.Unit;
import org.lexcudf.lock.file.LockedFile;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.parts.OffersBuilder;

/** The units as packages, with all that is the same for every request. Threads may share it. */
public final class UnitRepository {
  private final UnitIndex index;
  private final Map<String, Integer> names = new LinkedHashMap<>();
  final List<String> unread;
  private final Supplier<ArtifactRepositories> artifacts;
  private final Map<String, Integer> groups = new HashMap<>();
  private final Offers offers;
  private final AtomicReferenceArray<@Nullable UnitClauses> clauses;
  private final Map<Selector, Candidates> candidates =
      Collections.synchronizedMap(new IdentityHashMap<>());

  /** The addresses are those of repositories that the files refer to, and that were not read. */
  public UnitRepository(
      UnitIndex index, List<String> unread, Supplier<ArtifactRepositories> artifacts) {
    this.artifacts = artifacts;
    this.index = index;
    this.unread = unread;
    this.clauses = new AtomicReferenceArray<>(index.units().size());
    Map<String, List<UnitVersion>> versions = new HashMap<>();
    for (Unit unit : index.units()) {
      names.putIfAbsent(unit.id(), names.size());
      versions.computeIfAbsent(unit.id(), id -> new ArrayList<>(1)).add(unit.version());
    }
    versions.values().forEach(Collections::sort);
    OffersBuilder builder = new OffersBuilder();
    for (Unit unit : index.units()) {
      int place =
          1 + Collections.binarySearch(requireNonNull(versions.get(unit.id())), unit.version());
      builder.add(requireNonNull(names.get(unit.id())), place);
    }
    for (Map.Entry<String, IntList> providers : index.capabilities.largeGroups().entrySet()) {
      int group = names.size() + groups.size();
      groups.put(providers.getKey(), group);
      builder.group(group, providers.getValue().toArray());
    }
    offers = builder.build(names.size() + groups.size());
  }

  public UnitIndex index() {
    return index;
  }

  public Offers offers() {
    return offers;
  }

  /**
   * The units that meet a root's requirement on a unit. It is on the capability of its id and
   * version, which the unit need not declare.
   */
  public Candidates meetingRoot(int pkg) {
    Unit unit = index.unit(pkg);
    Selector self =
        new Selector.Named(Capability.UNIT, unit.id(), VersionRange.exactly(unit.version()));
    return self.matches(unit) ? candidates(pkg) : candidates(index.search(self));
  }

  public Set<String> ids() {
    return Collections.unmodifiableSet(names.keySet());
  }

  /** All units of an id, which must exist. */
  public Candidates unitsOf(String id) {
    return Candidates.offering(offers, requireNonNull(names.get(id)));
  }

  UnitClauses clauses(int pkg) {
    UnitClauses known = clauses.get(pkg);
    if (known == null) {
      known = new UnitClauses(pkg, index);
      clauses.set(pkg, known);
    }
    return known;
  }

  Candidates candidates(Selector selector) {
    return candidates.computeIfAbsent(selector, this::resolve);
  }

  private Candidates resolve(Selector selector) {
    Candidates matches = candidates(index.matches(selector));
    Integer group = selector instanceof Selector.Named named ? groups.get(named.name()) : null;
    return group == null || matches.rangeCount() < OffersBuilder.GROUP_SIZE
        ? matches
        : matches.abbreviated(List.of(group));
  }

  /** The units with each id's versions together, and the ids in the order that they first occur. */
  public Candidates candidates(int... units) {
    if (units.length < 3) {
      return Candidates.of(offers, units);
    }
    Map<Integer, IntList> byName = new LinkedHashMap<>();
    for (int pkg : units) {
      byName.computeIfAbsent(offers.nameOf(pkg), unused -> new IntList(1)).add(pkg);
    }
    IntList grouped = new IntList(units.length);
    byName.values().forEach(grouped::addAll);
    return Candidates.of(offers, grouped.toArray());
  }

  /** The units whose clauses depend on the slice, and those that may need such a unit. */
  public BitSet sliceDependent() {
    ListMultimap<Integer, Selector> selecting = ArrayListMultimap.create();
    IdentityHashMap<Selector, IntList> users = new IdentityHashMap<>();
    BitSet found = new BitSet();
    for (int pkg = 0; pkg < index.units().size(); pkg++) {
      for (UnitClause clause : clauses(pkg).mandatory) {
        if (clause.dependsOnSlice() || clause.patch() != Universe.NO_PACKAGE) {
          found.set(pkg);
        } else {
          users.computeIfAbsent(clause.requirement().selector(), unused -> new IntList(1)).add(pkg);
        }
      }
    }
    for (Selector selector : users.keySet()) {
      Arrays.stream(index.matches(selector)).forEach(match -> selecting.put(match, selector));
    }
    IntList queue = IntList.of(found.stream().toArray());
    for (int i = 0; i < queue.size(); i++) {
      for (Selector selector : selecting.get(queue.get(i))) {
        for (int user : requireNonNullElse(users.remove(selector), new IntList(0)).toArray()) {
          if (!found.get(user)) {
            found.set(user);
            queue.add(user);
          }
        }
      }
    }
    return found;
  }

  /** The files of a unit, as the repositories beside the metadata list them. */
  public List<LockedFile> filesOf(int pkg) {
    return index.unit(pkg).artifacts().stream()
        .map(artifact -> artifacts.get().fileOf(artifact))
        .toList();
  }
}
