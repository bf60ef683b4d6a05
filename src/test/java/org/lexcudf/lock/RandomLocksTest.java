package org.lexcudf.lock;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.MoreCollectors;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.AptRoot;
import org.lexcudf.testing.debian.ControlFiles;
import org.lexcudf.testing.debian.DebianWorld;
import org.lexcudf.testing.debian.DebianWorld.Dep;
import org.lexcudf.testing.debian.DebianWorld.Pkg;
import org.lexcudf.testing.debian.PinnedWorld;

/**
 * Locks of random archives, judged by brute force over the tests' own model of Debian, and by apt.
 */
@Tag("long")
class RandomLocksTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);
  private static final int SIZE = 11;

  @TempDir Path directory;

  private Ran lock(DebianWorld world, List<String> options) {
    return run(
        world.packagesFile(),
        Stream.concat(Stream.of("lock", "-", "--arch=amd64"), options.stream()).toArray());
  }

  private static Lock read(Ran ran) {
    return Source.ofText("lock", ran.out()).readLock();
  }

  private static Set<Pkg> members(Lock lock, DebianWorld world) {
    return lock.packages().stream()
        .map(pkg -> find(pkg.key(), world.packages()))
        .collect(toImmutableSet());
  }

  private static Pkg find(Identity key, Collection<Pkg> packages) {
    return packages.stream()
        .filter(
            pkg ->
                pkg.name().equals(key.name())
                    && pkg.writtenArchitecture().equals(key.architecture()))
        .filter(
            pkg ->
                key.version().isEmpty()
                    || DebianWorld.VERSIONS.get(pkg.version()).equals(key.version()))
        .collect(MoreCollectors.onlyElement());
  }

  private static List<String> installing(List<Dep> entries) {
    return entries.stream().map(entry -> "--install=" + entry).toList();
  }

  private static List<Set<Pkg>> solutions(DebianWorld world, List<Dep> entries, Set<Pkg> earlier) {
    PinnedWorld pinned = new PinnedWorld(world, earlier, entries, earlier.isEmpty());
    List<Set<Pkg>> meant = entries.stream().map(pinned::meantBy).toList();
    Set<Pkg> allowed = world.packages().stream().filter(pinned::allows).collect(toImmutableSet());
    return world
        .states()
        .filter(
            state ->
                allowed.containsAll(state)
                    && meant.stream().noneMatch(each -> Collections.disjoint(each, state))
                    && DebianWorld.isConsistent(state))
        .<Set<Pkg>>map(Set::copyOf)
        .toList();
  }

  private static Stream<List<Dep>> dependencies(Pkg pkg) {
    return Stream.concat(pkg.relations().preDepends().stream(), pkg.relations().depends().stream());
  }

  private static boolean meets(Pkg pkg, List<Dep> clause, Pkg owner) {
    return clause.stream().anyMatch(dep -> pkg.meets(dep, owner.architecture()));
  }

  /** The packages that are neither the highest of their name nor in the earlier lock. */
  private static long unpinned(Set<Pkg> state, DebianWorld world, Set<Pkg> earlier) {
    return state.stream()
        .filter(pkg -> !earlier.contains(pkg))
        .filter(
            pkg ->
                world.packages().stream()
                    .anyMatch(
                        other ->
                            other.qualifiedName().equals(pkg.qualifiedName())
                                && other.version() > pkg.version()))
        .count();
  }

  @Test
  void aLockIsValidKeepsToTheCandidatesAndResolvesEachDependency() {
    int solved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      DebianWorld world = DebianWorld.random(random, SIZE);
      List<Dep> entries = List.of(world.entry(random));
      List<Set<Pkg>> solutions = solutions(world, entries, Set.of());
      List<String> options = new ArrayList<>(installing(entries));
      options.addAll(
          random.nextBoolean()
              ? List.of()
              : List.of(Scenarios.pick(random, List.of("-new", "+lag(solution)", "trendy"))));
      Ran ran = lock(world, options);
      String context = "seed " + seed + ": " + ran;
      assertEquals(solutions.isEmpty() ? 1 : 0, ran.status(), context);
      if (ran.status() == 0) {
        Set<Pkg> members = members(read(ran), world);
        assertTrue(solutions.contains(members), context);
        assertEquals(
            solutions.stream()
                .mapToLong(state -> unpinned(state, world, Set.of()))
                .min()
                .orElseThrow(),
            unpinned(members, world, Set.of()),
            context);
        read(ran).packages().forEach(locked -> checkDependencies(locked, members, context));
        Path file = ControlFiles.write(directory.resolve("lock"), ran.out());
        assertEquals(ran.out(), lock(world, List.of("--installed=" + file)).out(), context);
        assertEquals(
            ran.out(),
            lock(new DebianWorld(Lists.reverse(world.packages())), List.of("--installed=" + file))
                .out(),
            context);
        solved++;
      }
    }
    assertTrue(solved > SEEDS / 4, "only " + solved);
  }

  private static void checkDependencies(LockedPackage locked, Set<Pkg> members, String context) {
    Pkg owner = find(locked.key(), members);
    List<Pkg> resolved =
        locked.links().dependencies().stream().map(key -> find(key, members)).toList();
    assertTrue(
        dependencies(owner)
            .allMatch(
                clause ->
                    meets(owner, clause, owner)
                        || resolved.stream().anyMatch(pkg -> meets(pkg, clause, owner))),
        context);
    assertTrue(
        resolved.stream()
            .allMatch(pkg -> dependencies(owner).anyMatch(clause -> meets(pkg, clause, owner))),
        context);
  }

  /** The first lock is made of a part of the archive, as if the rest had been published later. */
  @Test
  void nothingMovesWithoutANeedAndNothingNeedlessStays() {
    int moved = 0;
    for (int seed = 0; seed < 5 * SEEDS; seed++) {
      Random random = new Random(seed);
      DebianWorld world = DebianWorld.random(random, SIZE);
      DebianWorld past = new DebianWorld(world.packages().subList(0, SIZE - 4));
      List<Dep> before = List.of(world.entry(random), world.entry(random));
      List<Dep> entries = List.of(before.get(0), world.entry(random));
      Ran first = lock(past, installing(before));
      if (first.status() != 0) {
        continue;
      }
      List<String> options = new ArrayList<>(installing(entries));
      options.add("--fresh");
      options.add("--installed=" + ControlFiles.write(directory.resolve("lock"), first.out()));
      Ran second = lock(world, options);
      Set<Pkg> earlier = members(read(first), world);
      List<Set<Pkg>> solutions = solutions(world, entries, earlier);
      String context = "seed " + seed + ": " + first + second;
      assertEquals(solutions.isEmpty() ? 1 : 0, second.status(), context);
      if (second.status() == 0) {
        Set<Pkg> members = members(read(second), world);
        assertTrue(solutions.contains(members), context);
        assertEquals(members, reached(entries, members, world), context);
        Set<String> kept = Sets.intersection(names(earlier), names(members));
        // What is only recommended moves to the version that is.
        Set<Pkg> recommended =
            read(second).packages().stream()
                .flatMap(pkg -> pkg.links().recommends().stream())
                .map(key -> find(key, members))
                .collect(toImmutableSet());
        Set<Pkg> settled =
            Sets.filter(earlier, pkg -> !names(recommended).contains(pkg.qualifiedName()));
        long leastMoves =
            solutions.stream()
                .filter(
                    state ->
                        names(state).containsAll(kept)
                            && unpinned(state, world, earlier) <= unpinned(members, world, earlier))
                .mapToLong(state -> moves(settled, state))
                .min()
                .orElseThrow();
        assertEquals(leastMoves, moves(settled, members), context);
        moved += (int) leastMoves;
      }
    }
    assertTrue(moved > SEEDS / 100, "only " + moved);
  }

  private static Set<String> names(Set<Pkg> state) {
    return state.stream().map(Pkg::qualifiedName).collect(toImmutableSet());
  }

  private static long moves(Set<Pkg> earlier, Set<Pkg> state) {
    return state.stream()
        .filter(pkg -> !earlier.contains(pkg) && names(earlier).contains(pkg.qualifiedName()))
        .count();
  }

  /** The members that the entries lead to by Depends and Recommends. */
  private static Set<Pkg> reached(List<Dep> entries, Set<Pkg> members, DebianWorld world) {
    List<Pkg> roots =
        entries.stream()
            .flatMap(
                entry -> new PinnedWorld(world, members, entries, false).meantBy(entry).stream())
            .filter(members::contains)
            .toList();
    return ImmutableSet.copyOf(
        Traverser.<Pkg>forGraph(
                owner ->
                    members.stream()
                        .filter(
                            pkg ->
                                Stream.concat(
                                        dependencies(owner),
                                        owner.relations().recommends().stream())
                                    .anyMatch(clause -> meets(pkg, clause, owner)))
                        .toList())
            .breadthFirst(roots));
  }

  @Test
  void aptAcceptsAStatusFileMadeOfALock() throws IOException {
    Ran.require("apt-get");
    AptRoot root = new AptRoot(directory);
    int accepted = 0;
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Random random = new Random(seed);
      DebianWorld world = DebianWorld.random(random, 30);
      Ran ran =
          lock(
              world,
              List.of(
                  "--essential",
                  "--install=" + world.entry(random),
                  "--install=" + world.entry(random)));
      if (ran.status() == 0) {
        String stanzas = new DebianWorld(List.copyOf(members(read(ran), world))).packagesFile();
        root.write(
            "var/lib/dpkg/status", stanzas.replace("\n\n", "\nStatus: install ok installed\n\n"));
        assertEquals(0, root.simulate("-o Dir::Cache::pkgcache= check").status(), stanzas);
        accepted++;
      }
    }
    assertTrue(accepted > SEEDS / 40, "only " + accepted);
    root.write(
        "var/lib/dpkg/status",
        ControlFiles.stanzas("a 1; Depends: gone; Status: install ok installed"));
    assertNotEquals(0, root.simulate("-o Dir::Cache::pkgcache= check").status());
  }
}
