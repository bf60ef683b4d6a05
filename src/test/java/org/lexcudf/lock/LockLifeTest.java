package org.lexcudf.lock;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lexcudf.base.Joined;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.lock.SmallArchive.Format;
import org.lexcudf.lock.SmallArchive.Pkg;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.ControlFiles;

/**
 * Seeded lives of a lock under changing lists, each step judged by brute force over a small model.
 */
@Tag("long")
class LockLifeTest {
  private static final int SEEDS = Integer.getInteger("seeds", 120);
  private static final int STEPS = 12;
  private static final Pattern ADVICE = Pattern.compile("--allow-[a-z-]+|--drop [a-f]\\b");

  @TempDir Path directory;

  /** How often each kind of thing has happened, so that no rule is met only for want of cases. */
  private final Multiset<String> seen = HashMultiset.create();

  @ParameterizedTest
  @EnumSource
  void aCommandChangesWhatItNamesAndWhatThatForces(Format format) throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      new Life(format, seed).live();
    }
    List<String> kinds =
        Lists.newArrayList(
            "impossible", "restored", "upgraded", "forced move", "--allow-downgrades", "--drop");
    kinds.addAll(format == Format.DEBIAN ? List.of("--allow-changed-files") : List.of());
    kinds.forEach(kind -> assertTrue(seen.count(kind) > SEEDS / 100, seen::toString));
  }

  private final class Life {
    private final Format format;
    private final Random random;
    private final SmallArchive archive;
    private final Path lists;
    private final Path file;
    private final List<String> criteria;
    private final StringBuilder story;

    private final List<Pkg> listed = new ArrayList<>();
    private final Multiset<Pkg> builds = HashMultiset.create();
    private Set<String> wanted = new TreeSet<>();
    private Set<String> banned = new TreeSet<>();
    private Set<Pkg> locked = Set.of();

    Life(Format format, int seed) {
      this.format = format;
      this.random = Scenarios.seeded(seed);
      this.archive = SmallArchive.random(random);
      this.lists = directory.resolve(seed + ".list");
      this.file = directory.resolve(seed + ".lock");
      this.criteria =
          Scenarios.pick(
              random,
              List.of(
                  List.of(),
                  List.of(),
                  List.of("-c", "trendy"),
                  List.of("-c", "-fallbacks(solution),-new")));
      this.story = new StringBuilder("seed " + seed + "\n");
      archive.packages().stream()
          .filter(pkg -> pkg.version() == 1 || (pkg.version() == 2 && random.nextBoolean()))
          .forEach(listed::add);
    }

    void live() throws IOException {
      publish();
      String first = Scenarios.pick(random, SmallArchive.NAMES);
      if (lock(Joined.lists(List.of("--install", first), criteria)).status() != 0) {
        return;
      }
      wanted.add(first);
      locked = stored();
      checkSettled();
      for (int step = 0; step < STEPS; step++) {
        String name = Scenarios.pick(random, SmallArchive.NAMES);
        boolean isListed = SmallArchive.names(listed).contains(name);
        switch (random.nextInt(9)) {
          case 0, 1 -> command(isListed ? List.of("--install", name) : List.of());
          case 2 ->
              command(
                  wanted.contains(name) || banned.contains(name)
                      ? List.of("--drop", name)
                      : List.of());
          case 3 ->
              command(
                  isListed || SmallArchive.names(locked).contains(name)
                      ? List.of("--remove", name)
                      : List.of());
          case 4 ->
              command(
                  isListed && SmallArchive.names(locked).contains(name)
                      ? List.of("--upgrade", name)
                      : List.of("--upgrade-all"));
          case 5 ->
              changeLists(
                  () ->
                      listed.removeIf(
                          pkg ->
                              pkg.name().equals(name)
                                  && random.nextBoolean()
                                  && listed.size() > 4));
          case 6 -> changeLists(() -> builds.add(Scenarios.pick(random, listed)));
          default ->
              changeLists(
                  () ->
                      archive.packages().stream()
                          .filter(pkg -> !listed.contains(pkg) && random.nextInt(4) == 0)
                          .forEach(listed::add));
        }
      }
    }

    private void changeLists(Runnable change) {
      change.run();
      publish();
    }

    private void publish() {
      Collections.shuffle(listed, random);
      ControlFiles.write(lists, archive.text(format, listed, builds::count));
      story.append("listed: ").append(listed).append('\n');
    }

    private Ran lock(List<String> options) {
      Ran ran =
          run(
              "",
              Joined.lists(List.<Object>of("lock", lists, "-o", file), List.<Object>copyOf(options))
                  .toArray());
      story.append(options).append(" -> ").append(ran.status()).append('\n').append(ran.err());
      return ran;
    }

    private String context() {
      return story
          + archive
              .text(Format.CUDF, archive.packages(), builds::count)
              .replace("\n\n", "\r")
              .replace('\n', ';')
              .replace('\r', '\n');
    }

    private Lock read() {
      return Source.withFile(file, Source::readLock);
    }

    private Set<Pkg> stored() {
      Set<Identity> keys =
          ImmutableSet.copyOf(
              Lists.transform(
                  read().packages(), pkg -> new Identity(pkg.key().name(), pkg.key().version())));
      return archive.packages().stream()
          .filter(pkg -> keys.contains(new Identity(pkg.name(), format.version(pkg.version()))))
          .collect(toImmutableSet());
    }

    /** Runs a command, and again with whatever a refusal advises. */
    private void command(List<String> typed) throws IOException {
      String before = Files.readString(file);
      Lock earlier = read();
      List<String> options = new ArrayList<>(typed);
      Ran ran = lock(options);
      for (List<String> advice = advice(ran); !advice.isEmpty(); advice = advice(ran)) {
        assertEquals(before, Files.readString(file), this::context);
        assertTrue(options.size() < 30, this::context);
        seen.add(advice.get(0));
        options.addAll(advice);
        ran = lock(options);
      }
      Set<String> nowWanted = new TreeSet<>(wanted);
      Set<String> nowBanned = new TreeSet<>(banned);
      amend(options, nowWanted, nowBanned);
      List<Set<Pkg>> solutions = solutions(nowWanted, nowBanned, options);
      if (ran.status() != 0) {
        assertEquals(before, Files.readString(file), this::context);
        checkFailure(ran, solutions, typed);
        return;
      }
      Set<Pkg> members = stored();
      assertEquals(
          List.of(List.copyOf(nowWanted), List.copyOf(nowBanned)),
          List.of(
              read().request().get(RequestText.Part.INSTALL),
              read().request().get(RequestText.Part.REMOVE)),
          this::context);
      assertEquals(
          earlier.request().get(RequestText.Part.CRITERIA),
          read().request().get(RequestText.Part.CRITERIA),
          this::context);
      assertTrue(solutions.contains(members), this::context);
      checkAccepted(earlier, members, options);
      checkLeastChange(members, solutions, options);
      checkReasons(members, nowWanted);
      checkTold(before, members, options, ran);
      boolean onlyAdds =
          members.containsAll(locked)
              && options.equals(typed)
              && isCurrent(before)
              && !wanted.equals(nowWanted)
              && banned.equals(nowBanned);
      if (onlyAdds && typed.get(0).equals("--install")) {
        Path copy =
            Files.copy(file, directory.resolve("copy"), StandardCopyOption.REPLACE_EXISTING);
        assertEquals(
            before,
            run("", "lock", lists, "--installed", copy, "--drop", typed.get(1)).out(),
            this::context);
        seen.add("restored");
      }
      wanted = nowWanted;
      banned = nowBanned;
      locked = members;
      checkSettled();
    }

    private boolean isCurrent(String text) {
      return run(text, "lock", lists, "--installed", "-", "--check").status() == 0;
    }

    private List<String> advice(Ran ran) {
      return ran.status() == 2
          ? ADVICE
              .matcher(ran.err())
              .results()
              .flatMap(match -> Stream.of(match.group().split(" ")))
              .toList()
          : List.of();
    }

    private void amend(List<String> options, Set<String> entries, Set<String> bans) {
      for (String option : List.of("--drop", "--install", "--remove")) {
        for (String name : valuesOf(option, options)) {
          entries.remove(name);
          bans.remove(name);
          (option.equals("--install")
                  ? entries
                  : option.equals("--remove") ? bans : new HashSet<String>())
              .add(name);
        }
      }
    }

    private List<String> valuesOf(String option, List<String> options) {
      return IntStream.range(1, options.size())
          .filter(i -> options.get(i - 1).equals(option))
          .mapToObj(options::get)
          .toList();
    }

    private Optional<Pkg> newest(String name) {
      return listed.stream()
          .filter(pkg -> pkg.name().equals(name))
          .max(Comparator.comparingInt(Pkg::version));
    }

    /**
     * Debian takes only candidates, and p2 only the highest version for a root, besides what is
     * locked.
     */
    private List<Set<Pkg>> solutions(Set<String> entries, Set<String> bans, List<String> options) {
      List<String> upgraded = valuesOf("--upgrade", options);
      Set<String> present = Sets.union(entries, Set.copyOf(upgraded));
      Predicate<Pkg> isAllowed =
          pkg ->
              !bans.contains(pkg.name())
                  && (pkg.equals(newest(pkg.name()).orElseThrow())
                      || (locked.contains(pkg)
                          && !(format == Format.P2 && upgraded.contains(pkg.name())))
                      || format == Format.CUDF
                      || (format == Format.P2 && !present.contains(pkg.name())));
      Predicate<Pkg> isNoUpgrade =
          pkg ->
              upgraded.contains(pkg.name())
                  && format != Format.P2
                  && pkg.version() < startVersion(pkg.name());
      return SmallArchive.installations(
              listed.stream().filter(isAllowed.and(isNoUpgrade.negate())).toList())
          .stream()
          .filter(members -> SmallArchive.names(members).containsAll(present))
          .toList();
    }

    private int startVersion(String name) {
      return locked.stream()
          .filter(pkg -> pkg.name().equals(name))
          .findFirst()
          .orElseThrow()
          .version();
    }

    private void checkFailure(Ran ran, List<Set<Pkg>> solutions, List<String> typed) {
      if (ran.status() == 1) {
        assertEquals(List.of(), solutions, this::context);
        seen.add("impossible");
      } else {
        assertTrue(
            ran.status() == 2
                && ran.err().contains("cannot be had")
                && typed.get(0).equals("--upgrade"),
            this::context);
        assertTrue(
            solutions.stream()
                .noneMatch(members -> members.contains(newest(typed.get(1)).orElseThrow())),
            this::context);
      }
    }

    private List<Pkg> heirs(Set<Pkg> members, BiPredicate<Pkg, Pkg> test) {
      return members.stream()
          .filter(
              pkg ->
                  locked.stream()
                      .anyMatch(old -> old.name().equals(pkg.name()) && test.test(old, pkg)))
          .toList();
    }

    /** An option that accepts something is asked for just if there is such a thing. */
    private void checkAccepted(Lock earlier, Set<Pkg> members, List<String> options) {
      boolean goesBack = !heirs(members, (old, pkg) -> pkg.version() < old.version()).isEmpty();
      boolean hasOtherFile =
          read().packages().stream()
              .anyMatch(
                  pkg ->
                      earlier.packages().stream()
                          .anyMatch(
                              old ->
                                  old.key().equals(pkg.key())
                                      && !old.download().file().equals(pkg.download().file())));
      assertEquals(
          List.of(goesBack, hasOtherFile),
          List.of(
              options.contains("--allow-downgrades"), options.contains("--allow-changed-files")),
          this::context);
    }

    /** Of the solutions with all the locked names that the new lock has, none moves fewer. */
    private void checkLeastChange(
        Set<Pkg> members, List<Set<Pkg>> solutions, List<String> options) {
      Set<String> staying =
          Sets.intersection(SmallArchive.names(locked), SmallArchive.names(members));
      for (String name : valuesOf("--upgrade", options)) {
        Pkg best =
            solutions.stream()
                .flatMap(Set::stream)
                .filter(pkg -> pkg.name().equals(name))
                .max(Comparator.comparingInt(Pkg::version))
                .orElseThrow();
        assertTrue(members.contains(best), this::context);
        seen.add("upgraded", locked.contains(best) ? 0 : 1);
      }
      if (options.stream().anyMatch(option -> option.startsWith("--upgrade"))) {
        return;
      }
      List<Pkg> moved = heirs(members, (old, pkg) -> !old.equals(pkg));
      boolean onlyAsksForMore =
          options.stream()
              .noneMatch(option -> option.equals("--drop") || option.equals("--remove"));
      if (solutions.stream().anyMatch(other -> other.containsAll(locked))) {
        assertEquals(List.of(), moved, this::context);
        assertTrue(!onlyAsksForMore || members.containsAll(locked), this::context);
        assertTrue(!solutions.contains(locked) || locked.containsAll(members), this::context);
      }
      // A package that moves brings along what it recommends.
      if (moved.stream().allMatch(pkg -> pkg.recommends().isEmpty())
          && listed.containsAll(locked)) {
        for (Set<Pkg> other : solutions) {
          boolean isBetter =
              SmallArchive.names(other).containsAll(staying)
                  && Sets.intersection(other, locked)
                      .containsAll(Sets.intersection(members, locked))
                  && moved.stream()
                      .anyMatch(
                          pkg ->
                              heirs(other, Pkg::equals).stream()
                                  .anyMatch(kept -> kept.name().equals(pkg.name())))
                  && heirs(other, (old, pkg) -> pkg.version() < old.version()).isEmpty();
          assertFalse(isBetter, () -> other + " moves less\n" + context());
        }
      }
      seen.add("forced move", moved.size());
    }

    /** Every member is asked for, or has a name that one which is there for a reason mentions. */
    private void checkReasons(Set<Pkg> members, Set<String> entries) {
      Set<String> roots = new HashSet<>(entries);
      read().packages().stream()
          .filter(pkg -> pkg.is(LockedPackage.Mark.KEPT))
          .forEach(pkg -> roots.add(pkg.key().name()));
      Iterable<Pkg> reached =
          Traverser.<Pkg>forGraph(
                  owner ->
                      members.stream()
                          .filter(
                              pkg ->
                                  Stream.concat(
                                          owner.depends().stream(), owner.recommends().stream())
                                      .flatMap(List::stream)
                                      .anyMatch(range -> range.name().equals(pkg.name())))
                          .toList())
              .breadthFirst(members.stream().filter(pkg -> roots.contains(pkg.name())).toList());
      assertEquals(members, ImmutableSet.copyOf(reached), this::context);
    }

    /** Both the plan beforehand and the lines afterwards have just the changes. */
    private void checkTold(String before, Set<Pkg> members, List<String> options, Ran ran) {
      Set<String> changed = SmallArchive.names(Sets.symmetricDifference(locked, members));
      assertEquals(changed, namesInRows(ran.err()), this::context);
      Ran plan =
          run(
              before,
              Joined.lists(
                      List.<Object>of("plan", lists, "--installed", "-"),
                      List.<Object>copyOf(options))
                  .toArray());
      assertEquals(changed, namesInRows(plan.succeeded().out()), () -> plan + context());
      Ran ties =
          run(
              before,
              Joined.lists(
                      List.<Object>of("ties", lists, "--installed", "-"),
                      List.<Object>copyOf(options))
                  .toArray());
      assertEquals(0, ties.status(), () -> ties + context());
    }

    private Set<String> namesInRows(String text) {
      return Pattern.compile("(?m)^(?:install|upgrade|downgrade|remove) +([a-f]) ")
          .matcher(text)
          .results()
          .map(row -> row.group(1))
          .collect(toImmutableSet());
    }

    /** A lock that has just been written is valid, and writing it again gives the same bytes. */
    private void checkSettled() throws IOException {
      assertEquals(
          Files.readString(file), run("", "lock", lists, "--installed", file).out(), this::context);
      assertEquals(0, run("", "check", lists, file).status(), this::context);
    }
  }
}
