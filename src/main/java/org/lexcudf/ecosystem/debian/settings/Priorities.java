package org.lexcudf.ecosystem.debian.settings;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.re2j.PatternSyntaxException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.debian.archive.ArchitectureTuple;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Release;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.ecosystem.debian.catalog.Standing;

/** Gives versions their priorities under some preferences. It is for one thread. */
public final class Priorities {
  /** The priority of the default release, which the option -t names too. */
  public static final int TARGET_PIN = 990;

  /** A version's priority, and whether a record that names its package has set that. */
  public record Priority(int pin, boolean byName) {}

  private final String targetRelease;
  private final String nativeArchitecture;
  private final List<Preferences.General> general = new ArrayList<>();
  private final List<Preferences.Specific> specific;

  // Indexes of the specific records: plain ones by their name, and patterns by their start.
  private final ListMultimap<String, Integer> byName = ArrayListMultimap.create();
  private final ListMultimap<String, Integer> byStart = ArrayListMultimap.create();

  /** The lengths of the starts that patterns have. */
  private final BitSet lengths = new BitSet();

  private final IdentityHashMap<@Nullable Release, Integer> ofLists = new IdentityHashMap<>();

  /** The target release is empty if there is none. */
  public Priorities(Preferences preferences, String targetRelease, String nativeArchitecture) {
    this.targetRelease = targetRelease;
    this.nativeArchitecture = nativeArchitecture;
    if (!targetRelease.isEmpty()) {
      general.add(new Preferences.General(target(targetRelease), TARGET_PIN));
    }
    general.addAll(preferences.general);
    specific = preferences.specific;
    for (int i = 0; i < specific.size(); i++) {
      Preferences.Specific record = specific.get(i);
      if (record.pattern() == null) {
        byName.put(record.name(), i);
      } else {
        byStart.put(record.pattern().start(), i);
        lengths.set(record.pattern().start().length());
      }
    }
  }

  private static PinTarget target(String release) {
    try {
      return PinTarget.OfRelease.of(release);
    } catch (PatternSyntaxException e) {
      throw new InputException(
          "the release " + Printable.quoted(release) + " is a malformed pattern");
    }
  }

  /** Whether -t with this word would raise a list. */
  public static boolean selects(String release, Release list) {
    return target(release).selects(list);
  }

  public Priority of(Listing version) {
    if (version.isFromApt()) {
      return new Priority(ofScenario(version), false);
    }
    int pin = version.state().installed() ? ofList(null) : Preferences.NEVER;
    pin = version.release() == null ? pin : Math.max(pin, ofList(version.release()));
    for (Listing repeat : version.repeats()) {
      pin = repeat.release() == null ? pin : Math.max(pin, ofList(repeat.release()));
    }
    Preferences.Specific record =
        specific.isEmpty() || version.isSource() || pin == Preferences.NEVER
            ? null
            : firstRecordFor(version);
    return record == null ? new Priority(pin, false) : new Priority(record.priority(), true);
  }

  /**
   * A scenario does not say what has set a priority. One that is negative forbids a version, and so
   * a target release leaves it alone.
   */
  private int ofScenario(Listing version) {
    int stated = Standing.of(version.stanza()).pin();
    return stated >= 0 && !targetRelease.isEmpty() && Releases.isIn(version, targetRelease)
        ? Math.max(stated, TARGET_PIN)
        : stated;
  }

  /** The first record that selects a list decides, unless any says "never". */
  public int ofList(@Nullable Release list) {
    Integer known = ofLists.get(list);
    if (known == null) {
      List<Integer> pins =
          general.stream()
              .filter(record -> record.target().selects(list))
              .map(Preferences.General::priority)
              .toList();
      int usual = list == null ? Listing.INSTALLED_PIN : list.pin();
      known =
          pins.contains(Preferences.NEVER) ? Preferences.NEVER : Iterables.getFirst(pins, usual);
      ofLists.put(list, known);
    }
    return requireNonNull(known);
  }

  /** The record that sets a version's priority by its name, in words. */
  public Optional<String> pinFor(Listing version) {
    return Optional.ofNullable(firstRecordFor(version))
        .map(
            record ->
                Printable.quoted("Pin: " + record.pin())
                    + " with the priority "
                    + record.priority()
                    + " for "
                    + Printable.of(record.name()));
  }

  private Preferences.@Nullable Specific firstRecordFor(Listing version) {
    String source = version.source();
    int first = specific.size();
    for (String name : ImmutableSet.of(version.name(), source)) {
      for (int index : recordsNear(name)) {
        if (index < first && applies(specific.get(index), version, source)) {
          first = index;
        }
      }
    }
    return first < specific.size() ? specific.get(first) : null;
  }

  /** The indexes of all records that could match a name. */
  private List<Integer> recordsNear(String name) {
    List<Integer> indexes = new ArrayList<>(byName.get(name));
    for (int length = lengths.nextSetBit(0);
        length >= 0 && length <= name.length();
        length = lengths.nextSetBit(length + 1)) {
      indexes.addAll(byStart.get(Ascii.toLowerCase(name.substring(0, length))));
    }
    return indexes;
  }

  private boolean applies(Preferences.Specific record, Listing version, String source) {
    String name = record.ofSource() ? source : version.name();
    if (record.pattern() == null ? !name.equals(record.name()) : !record.pattern().matches(name)) {
      return false;
    }
    List<@Nullable Release> lists = new ArrayList<>();
    version.copies().forEach(copy -> lists.add(copy.release()));
    if (version.state().installed()) {
      lists.add(null);
    }
    return isFor(record.architecture(), version.architecture())
        && record.target().selects(version, lists);
  }

  private boolean isFor(String wanted, String architecture) {
    return wanted.isEmpty()
        ? architecture.equals(nativeArchitecture)
        : ArchitectureTuple.of(architecture)
            .matches(ArchitectureTuple.of(wanted.replace("*", "any")));
  }
}
