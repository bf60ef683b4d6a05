package org.lexcudf.ecosystem.debian.catalog;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.naming.DpkgOrder;

/**
 * Puts the listings of several files in order, and makes one of those that are the same build. As
 * for apt, two builds of one version stay apart, such as an archive's and one that was made
 * locally.
 */
public final class Versions {
  /** The fields by which apt tells builds apart, besides the size of the file. */
  private static final List<Key> TELLING_FIELDS =
      List.of(
          Key.INSTALLED_SIZE,
          Key.PRE_DEPENDS,
          Key.DEPENDS,
          Key.CONFLICTS,
          Key.BREAKS,
          Key.REPLACES,
          Key.MULTI_ARCH);

  private static final List<Key> DECISIVE_FIELDS =
      ImmutableList.<Key>builder()
          .addAll(Key.PLAN_RELATIONS)
          .add(Key.MULTI_ARCH, Key.ESSENTIAL)
          .addAll(EnumSet.range(Key.BUILD_DEPENDS, Key.BUILD_CONFLICTS_INDEP))
          .build();

  /** Two lists give one version different values of a field, so that their order matters. */
  private record Disagreement(Listing counted, Listing ignored, Key field) {
    String describe() {
      return counted.stanza().place(field)
          + ": "
          + Printable.of(counted.name() + " " + counted.version())
          + " is also at "
          + ignored.stanza().place(field)
          + ", where its "
          + field.spelling()
          + " field differs; the one that is read last counts for a plan, so the order of the lists matters";
    }
  }

  private final List<Listing> merged = new ArrayList<>();
  private final List<Disagreement> disagreements = new ArrayList<>();

  /** Where listings differ and nothing else decides, a later one counts before an earlier one. */
  public Versions(List<Listing> listings) {
    for (List<Listing> siblings : byPackage(sorted(listings))) {
      int first = merged.size();
      Listing installed = null;
      for (int i = 0; i < siblings.size(); i++) {
        if (siblings.get(i).isFromDpkg()) {
          installed = siblings.get(i);
        } else {
          add(siblings.get(i), first);
        }
      }
      if (installed != null) {
        addInstalled(installed, first);
      }
    }
  }

  /**
   * By name, architecture and version. That makes the ids of packages, and with them the choice
   * among equally good plans, the same however apt or the files have ordered them.
   */
  public static List<Listing> sorted(List<Listing> listings) {
    List<Listing> sorted = new ArrayList<>(listings);
    sorted.sort(Versions::compare);
    return sorted;
  }

  private static int compare(Listing a, Listing b) {
    int order = a.name().compareTo(b.name());
    order = order != 0 ? order : a.architecture().compareTo(b.architecture());
    order = order != 0 ? order : DpkgOrder.compare(a.version(), b.version());
    return order != 0 ? order : Integer.compare(rankAmongEquals(a), rankAmongEquals(b));
  }

  /**
   * dpkg's build comes first, so that to replace it is an upgrade. A scenario's builds follow, with
   * the candidate last among them, and then those of lists.
   */
  private static int rankAmongEquals(Listing listing) {
    if (listing.isFromApt()) {
      return (listing.stanza().flag(Key.CANDIDATE) ? 3 : 1) + (listing.state().installed() ? 1 : 0);
    }
    return listing.isFromDpkg() ? 0 : 5;
  }

  /** Cuts sorted listings into the versions of each name and architecture. */
  public static List<List<Listing>> byPackage(List<Listing> sorted) {
    List<List<Listing>> packages = new ArrayList<>(sorted.size());
    for (int first = 0, end = 1; first < sorted.size(); end++) {
      if (end == sorted.size() || !areSiblings(sorted.get(first), sorted.get(end))) {
        packages.add(sorted.subList(first, end));
        first = end;
      }
    }
    return packages;
  }

  private static boolean areSiblings(Listing a, Listing b) {
    return a.name().equals(b.name()) && a.architecture().equals(b.architecture());
  }

  /** Whether two listings are of one package and version, though perhaps of two builds. */
  public static boolean areAlike(Listing a, Listing b) {
    return areSiblings(a, b) && DpkgOrder.compare(a.version(), b.version()) == 0;
  }

  /** Adds a listing, or merges it with the same build. Earlier siblings start at {@code first}. */
  private void add(Listing later, int first) {
    for (int i = merged.size() - 1; i >= first && areAlike(merged.get(i), later); i--) {
      Listing earlier = merged.get(i);
      if (i == merged.size() - 1) {
        noteDisagreement(later, earlier);
      }
      if (isSameBuild(earlier, later)) {
        merged.remove(i);

        merged.add(
            earlier.isFromApt() || earlier.state().installed()
                ? earlier.mergedWith(later)
                : later.mergedWith(earlier));
        return;
      }
    }
    merged.add(later);
  }

  /** dpkg records no file size, so it may match several builds. The last of them is taken. */
  private void addInstalled(Listing installed, int first) {
    int at = merged.size();
    for (; at > first && compare(merged.get(at - 1), installed) > 0; at--) {
      Listing listed = merged.get(at - 1);
      if (areAlike(listed, installed) && isSameBuild(listed, installed)) {
        merged.set(at - 1, listed.mergedWith(installed));
        return;
      }
    }
    merged.add(at, installed);
  }

  /**
   * A scenario lacks the fields that tell builds apart, so its stanza matches any from a list. Two
   * stanzas of a scenario never match, since apt has already found them to differ.
   */
  private static boolean isSameBuild(Listing a, Listing b) {
    if (a.isFromApt() || b.isFromApt()) {
      return a.isFromApt() != b.isFromApt();
    }
    for (Key field : TELLING_FIELDS) {
      if (!a.stanza().saysTheSame(field, b.stanza())) {
        return false;
      }
    }
    long size = a.stanza().number(Key.SIZE);
    long otherSize = b.stanza().number(Key.SIZE);
    return (size == 0 || otherSize == 0 || size == otherSize)
        && a.stanza().is(Key.ARCHITECTURE, "all") == b.stanza().is(Key.ARCHITECTURE, "all");
  }

  private void noteDisagreement(Listing later, Listing earlier) {
    boolean isDecided =
        earlier.state().installed() || later.state().installed() || earlier.isFromApt();
    if (!isDecided && later.releasePin() == earlier.releasePin()) {
      differingRelation(later, earlier)
          .ifPresent(field -> disagreements.add(new Disagreement(later, earlier, field)));
    }
  }

  /** The first field in which two builds differ, of those that bear on a plan. */
  public static Optional<Key> differingRelation(Listing a, Listing b) {
    for (Key field : DECISIVE_FIELDS) {
      if (!a.stanza().saysTheSame(field, b.stanza())) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }

  /** One listing for each build, in order. */
  public List<Listing> listings() {
    return Collections.unmodifiableList(merged);
  }

  /** One warning for all repeats of a version whose relations differ from those that count. */
  public Optional<String> warning() {
    return disagreements.stream()
        .findFirst()
        .map(first -> Printable.firstOf(disagreements.size(), first.describe()));
  }
}
