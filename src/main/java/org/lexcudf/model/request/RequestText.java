package org.lexcudf.model.request;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A request in an ecosystem's own words, as a person, a program or a lock gives it. */
public record RequestText(
    ImmutableListMultimap<Part, String> parts, ImmutableSet<Switch> switches) {
  public static final RequestText NONE =
      new RequestText(ImmutableListMultimap.of(), ImmutableSet.of());

  /** The parts that have values. */
  public enum Part {
    INSTALL,
    REMOVE,
    UPGRADE,
    /** What to install if it can be had. */
    OPTIONAL,
    PREFER,
    /** The entries, holds and packages that an earlier lock is to let go of. */
    DROP,
    /** In a lock, the names that stay as they are, installed or not. */
    HOLD,
    /** In a lock, the user's own criteria. */
    CRITERIA
  }

  /** The parts that are only on or off. */
  public enum Switch {
    UPGRADE_ALL,
    /** What every system has is to be installed. */
    ESSENTIAL,
    AUTOREMOVE,
    NO_RECOMMENDS,
    /** The request of an earlier lock is not added to, but replaced. */
    FRESH,
    ALLOW_DOWNGRADES,
    ALLOW_CHANGED_FILES,
    /** In a lock, the input file's own request is a part of this one. */
    FROM_FILE
  }

  public List<String> get(Part part) {
    return parts.get(part);
  }

  public boolean has(Switch flag) {
    return switches.contains(flag);
  }

  public RequestText with(Part part, Iterable<String> words) {
    return Iterables.isEmpty(words)
        ? this
        : plus(
            new RequestText(
                ImmutableListMultimap.<Part, String>builder().putAll(part, words).build(),
                ImmutableSet.of()));
  }

  public RequestText with(Switch flag, boolean isSet) {
    return isSet ? plus(new RequestText(ImmutableListMultimap.of(), ImmutableSet.of(flag))) : this;
  }

  public RequestText plus(RequestText more) {
    return new RequestText(
        ImmutableListMultimap.<Part, String>builder().putAll(parts).putAll(more.parts).build(),
        Sets.union(switches, more.switches).immutableCopy());
  }

  /** Whether it has entries, which replace a file's request. Preferences and modes add to it. */
  public boolean hasEntries() {
    return !Collections.disjoint(
            parts.keySet(), List.of(Part.INSTALL, Part.REMOVE, Part.UPGRADE, Part.OPTIONAL))
        || has(Switch.ESSENTIAL)
        || has(Switch.UPGRADE_ALL);
  }

  public Set<Request.Mode> modes() {
    return Stream.of(Request.Mode.values())
        .filter(mode -> has(Switch.valueOf(mode.name())))
        .collect(toImmutableSet());
  }

  /** Just what it says of an earlier lock. */
  public RequestText lockEdit() {
    Set<Switch> ofLocks = Set.of(Switch.FRESH, Switch.ALLOW_DOWNGRADES, Switch.ALLOW_CHANGED_FILES);
    return new RequestText(
            ImmutableListMultimap.of(), Sets.intersection(switches, ofLocks).immutableCopy())
        .with(Part.DROP, get(Part.DROP));
  }
}
