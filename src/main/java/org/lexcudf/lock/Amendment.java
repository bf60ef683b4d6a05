package org.lexcudf.lock;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.primitives.Ints;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Joined;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.lock.file.LockedPackage.Mark;
import org.lexcudf.lock.solve.EarlierLock;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.request.RequestText.Part;
import org.lexcudf.model.request.RequestText.Switch;

/** Changes a lock's recorded request by what a command names, and by nothing else. */
final class Amendment {
  private static final String ESSENTIAL = "--essential";
  private static final String NO_RECOMMENDS = "--no-install-recommends";

  private final Document asked;
  private final RequestParser parser;
  private final EarlierLock earlier;
  private final Map<String, Subject> subjects = new HashMap<>();

  /** What the command asks, without what the input file does. */
  final Request command;

  private final Set<Requirement> filesEntries;
  private final boolean fromFile;
  private final Entries install;
  private final Entries optional;
  private final Entries remove;
  private final Set<String> prefer;
  private final Set<String> hold;
  private final RequestText recorded;

  /** The options without a value that the request has. */
  private final Set<String> switches = new HashSet<>();

  /** The locked packages that the command drops or bans by name. */
  final Set<Identity> dismissed = new HashSet<>();

  /** Those of them that are no longer to stay for their own sake. */
  final Set<Identity> released = new HashSet<>();

  /** The words of one kind of entry, by the names that they have. */
  private final class Entries {
    private final SetMultimap<List<String>, String> byNames = HashMultimap.create();

    Entries(List<String> words) {
      words.forEach(this::add);
    }

    void add(String words) {
      byNames.put(subject(words).names(), words);
    }

    List<String> about(String words) {
      Subject subject = subject(words);
      return byNames.get(subject.names()).stream()
          .filter(other -> subject(other).isSameAs(subject))
          .sorted()
          .toList();
    }

    /** Takes out some of those about the same as the words, and returns whether there were any. */
    boolean takeOut(String words, Predicate<String> chosen) {
      return byNames
          .get(subject(words).names())
          .removeAll(about(words).stream().filter(chosen).toList());
    }

    List<String> sorted() {
      return byNames.values().stream().sorted().toList();
    }
  }

  /**
   * @throws InputException if the command names what cannot be dropped, or cannot be recorded
   */
  Amendment(Document asked, EarlierLock earlier, RequestText edit) {
    this.asked = asked;
    this.parser = new RequestParser(asked, false);
    this.earlier = earlier;
    Request ofFile = asked.asRead().request();
    this.filesEntries =
        ImmutableSet.copyOf(Iterables.concat(ofFile.install(), ofFile.remove(), ofFile.upgrade()));
    this.command = asked.request().retaining(entry -> !filesEntries.contains(entry));
    boolean startsAnew = earlier.lock.request() == null || edit.has(Switch.FRESH);
    this.recorded = startsAnew ? RequestText.NONE : earlier.lock.recorded();
    this.fromFile =
        startsAnew
            ? !asked.hasTypedRequest() && RecordedRequests.hasOwnRequest(asked.asRead())
            : recorded.has(Switch.FROM_FILE);
    this.install = new Entries(recorded.get(Part.INSTALL));
    this.optional = new Entries(recorded.get(Part.OPTIONAL));
    this.remove = new Entries(recorded.get(Part.REMOVE));
    this.prefer = new LinkedHashSet<>(recorded.get(Part.PREFER));
    this.hold = new TreeSet<>(earlier.lock.recorded().get(Part.HOLD));
    note(ESSENTIAL, recorded.has(Switch.ESSENTIAL));
    note(NO_RECOMMENDS, recorded.has(Switch.NO_RECOMMENDS));
    edit.get(Part.DROP).forEach(this::drop);
    note(ESSENTIAL, command.asksForEssentials());
    note(NO_RECOMMENDS, command.modes().contains(Request.Mode.NO_RECOMMENDS));
    addTyped();
    followRenames(install);
    followRenames(optional);
  }

  /** An upgrade may replace a name by another, and then the entry is for that. */
  private void followRenames(Entries entries) {
    LockSupport support = asked.policy().locks();
    for (String words :
        command.upgradeAll() ? entries.sorted() : Lists.transform(command.upgrade(), this::words)) {
      Optional<Integer> successor = parser.knownRequirement(words).flatMap(support::renamed);
      if (successor.isPresent() && entries.takeOut(words, words::equals)) {
        entries.add(asked.naming().name(successor.get()));
      }
    }
  }

  private void note(String option, boolean isSet) {
    if (isSet) {
      switches.add(option);
    }
  }

  private Subject subject(String words) {
    return subjects.computeIfAbsent(words, unused -> Subject.of(words, asked));
  }

  /**
   * Takes out the first of these that the name has: a hold, a preference or an option; entries; or
   * the mark by which a package stays for its own sake.
   */
  private void drop(String name) {
    List<LockedPackage> packages = earlier.named(name);
    if (hold.remove(name) || prefer.remove(name) || switches.remove(name)) {
      return;
    }
    packages.forEach(pkg -> dismissed.add(pkg.key()));
    boolean isBounded = subject(name).isBounded();
    String words = parser.knownRequirement(name).map(this::words).orElse(name);
    boolean wasEntry = takeOut(name, words::equals) || (!isBounded && takeOut(name, any -> true));
    Predicate<LockedPackage> isReleased =
        pkg -> earlier.match.hasLeft(pkg) || (!wasEntry && Mark.STAYING.stream().anyMatch(pkg::is));
    List<LockedPackage> own = packages.stream().filter(isReleased).toList();
    own.forEach(pkg -> released.add(pkg.key()));
    if (!wasEntry && own.isEmpty()) {
      throw nothingToDrop(name, packages);
    }
  }

  private boolean takeOut(String words, Predicate<String> chosen) {
    return Stream.of(install, optional, remove)
        .map(entries -> entries.takeOut(words, chosen))
        .reduce(false, Boolean::logicalOr);
  }

  private InputException nothingToDrop(String name, List<LockedPackage> packages) {
    List<String> entries =
        Stream.of(install.sorted(), optional.sorted(), remove.sorted(), prefer, hold)
            .flatMap(Collection::stream)
            .toList();
    String advice;
    if (switches.contains("--" + name)) {
      advice = "For the option, write --drop=--" + name;
    } else if (packages.stream().anyMatch(pkg -> pkg.is(Mark.ESSENTIAL))) {
      advice =
          "It is one of the Essential packages; --drop=" + ESSENTIAL + " stops asking for those.";
    } else if (fromFile && isInFilesRequest(name)) {
      advice =
          "The input file's own request has it. Change that, or give a whole request with --installed LOCK --fresh.";
    } else if (!packages.isEmpty()) {
      advice = "It is there for other packages; --remove bans it.";
    } else {
      String all = entries.isEmpty() ? "no entries" : Printable.shortened(entries, ", ");
      advice =
          Spelling.nearest(name, entries, name.length() / 3)
              .map(near -> "Did you mean " + Printable.quoted(near) + "?")
              .orElse("It has " + Printable.of(all) + ".");
    }
    return new InputException(
        "the lock's request has no entry " + Printable.quoted(name) + "\n" + advice);
  }

  private boolean isInFilesRequest(String name) {
    return filesEntries.stream().anyMatch(entry -> subject(words(entry)).isSameAs(subject(name)));
  }

  private void addTyped() {
    Universe universe = asked.ecosystem().universe();
    Predicate<Integer> hasInstalledName = pkg -> universe.isNameInstalled(universe.nameOf(pkg));
    List<Requirement> absent =
        command.upgrade().stream()
            .filter(entry -> meant(entry).stream().noneMatch(hasInstalledName))
            .toList();
    List<Requirement> strict = Joined.lists(command.install(), absent);
    // Old entries go before any new one is added, so that those of one command do not replace each
    // other.
    command.remove().forEach(this::makeWayForBan);
    Joined.lists(strict, command.optional()).forEach(this::makeWayFor);
    Set<String> earlierWords = new HashSet<>(Joined.lists(install.sorted(), optional.sorted()));
    strict.forEach(entry -> add(entry, install, optional, earlierWords));
    command.optional().forEach(entry -> add(entry, optional, install, earlierWords));
    command.remove().forEach(ban -> remove.add(recordable(ban)));
    for (Preference preference : command.preferences()) {
      requireReadsBack(
          meant(parser.preferences(List.of(preference.text())).get(0)).equals(meant(preference)),
          preference.text());
      prefer.add(preference.text());
    }
  }

  private void makeWayForBan(Requirement ban) {
    String words = words(ban);
    for (Entries entries : List.of(install, optional)) {
      entries.takeOut(words, entry -> covers(words, entry));
    }
    if (!subject(words).isBounded()) {
      hold.remove(words);
      earlier.named(words).forEach(pkg -> released.add(pkg.key()));
    }
    for (int pkg : ban.candidates().packages()) {
      earlier.entryOf(pkg).ifPresent(locked -> dismissed.add(locked.key()));
    }
    dismissed.addAll(released);
  }

  /** An entry with a bound takes the place of the earlier ones about its name. */
  private void makeWayFor(Requirement entry) {
    String words = words(entry);
    remove.takeOut(words, ban -> covers(ban, words));
    if (subject(words).isBounded()) {
      Stream.of(install, optional).forEach(entries -> entries.takeOut(words, any -> true));
    }
  }

  /** A bare name adds nothing to an earlier entry, whose bound therefore stays. */
  private void add(Requirement entry, Entries target, Entries other, Set<String> earlierWords) {
    String words = recordable(entry);
    List<String> moved = other.about(words).stream().filter(earlierWords::contains).toList();
    other.takeOut(words, moved::contains);
    moved.forEach(target::add);
    if (target.about(words).stream().noneMatch(earlierWords::contains)) {
      target.add(words);
    }
  }

  private boolean covers(String ban, String entry) {
    Set<Integer> meant = meant(parser.recordedRequirement(entry));
    return !subject(ban).isBounded()
        || (!meant.isEmpty() && meant(parser.recordedRequirement(ban)).containsAll(meant));
  }

  private String words(Requirement entry) {
    return asked.naming().show(entry.origin());
  }

  private String recordable(Requirement entry) {
    requireReadsBack(
        meant(parser.recordedRequirement(words(entry))).equals(meant(entry)), words(entry));
    return words(entry);
  }

  private static void requireReadsBack(boolean readsBack, String words) {
    if (!readsBack) {
      throw new InputException(
          "a lock cannot record %s, which would mean other packages when it is read again; write it with the ecosystem's own versions"
              .formatted(Printable.quoted(words)));
    }
  }

  private static List<Set<Integer>> meant(Preference preference) {
    return Stream.of(true, false)
        .flatMap(wanted -> preference.formula().items(wanted).stream())
        .map(Amendment::meant)
        .toList();
  }

  private static Set<Integer> meant(Requirement entry) {
    return Set.copyOf(Ints.asList(entry.candidates().packages()));
  }

  /**
   * Adds what the system that a first lock starts from asks for, and drops each ban that the
   * solution does not keep to.
   */
  void addSystem(RequestText system, Installation solution) {
    system.get(Part.INSTALL).stream()
        .filter(name -> install.about(name).isEmpty())
        .forEach(install::add);
    system.get(Part.OPTIONAL).stream()
        .filter(name -> optional.about(name).isEmpty())
        .forEach(optional::add);
    hold.addAll(system.get(Part.HOLD));
    for (String ban : remove.sorted()) {
      if (meant(parser.recordedRequirement(ban)).stream().anyMatch(solution::contains)) {
        remove.takeOut(ban, ban::equals);
      }
    }
    note(NO_RECOMMENDS, system.has(Switch.NO_RECOMMENDS));
  }

  /** The new record, given the criteria that the command has, if any. */
  RequestText record(@Nullable Criteria criteria) {
    List<String> own =
        criteria == null ? recorded.get(Part.CRITERIA) : List.of(criteria.text().strip());
    return RequestText.NONE
        .with(Switch.FROM_FILE, fromFile)
        .with(Part.INSTALL, install.sorted())
        .with(Part.OPTIONAL, optional.sorted())
        .with(Part.REMOVE, remove.sorted())
        .with(Part.PREFER, prefer)
        .with(Part.HOLD, hold)
        .with(Switch.ESSENTIAL, switches.contains(ESSENTIAL))
        .with(Switch.NO_RECOMMENDS, switches.contains(NO_RECOMMENDS))
        .with(Part.CRITERIA, Iterables.filter(own, text -> !text.isEmpty()));
  }
}
