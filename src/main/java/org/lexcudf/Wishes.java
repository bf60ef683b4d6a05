package org.lexcudf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Joined;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.ecosystem.RequestText;
import org.lexcudf.lock.LockEdit;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Request;

/**
 * A request in the ecosystem's own words, such as {@code "ocaml < 5"} or {@code "wine32:i386"}, for
 * {@link CudfProblem#ask}. It is immutable: each method returns an extended copy.
 */
public final class Wishes {
  /** A request as text. */
  private record Words(RequestText entries, List<String> preferences, LockEdit edit) {
    static final Words NONE = new Words(RequestText.NONE, List.of());

    Words(RequestText entries, List<String> preferences) {
      this(entries, preferences, LockEdit.NONE);
    }

    Words plus(Words more) {
      return new Words(
          entries.plus(more.entries),
          Joined.lists(preferences, more.preferences),
          edit.plus(more.edit));
    }
  }

  private static final Wishes NONE = new Wishes(null, Words.NONE, Words.NONE);

  /** The document whose request these extend, if any. Its request may say more than words can. */
  private final @Nullable Document source;

  private final Words all;

  /** What was added to the request of the source. */
  private final Words added;

  private Wishes(@Nullable Document source, Words all, Words added) {
    this.source = source;
    this.all = all;
    this.added = added;
  }

  static Wishes of(Document document, LockEdit edit) {
    List<String> preferences =
        document.request().preferences().stream().map(Preference::text).toList();
    return new Wishes(document, new Words(RequestText.of(document), preferences, edit), Words.NONE);
  }

  LockEdit lockEdit() {
    return all.edit();
  }

  /** The document with these wishes in place of its request. */
  Document askedOf(Document document) {
    RequestParser parser = new RequestParser(document, false);
    if (source != null && source.hasSameUniverse(document)) {
      return source
          .extending(parser.request(added.entries()))
          .preferring(parser.preferences(added.preferences()));
    }
    return document
        .replacing(parser.request(all.entries()))
        .preferring(parser.preferences(all.preferences()));
  }

  /** The wishes that ask only for a consistent installation. */
  public static Wishes none() {
    return NONE;
  }

  /** Also installs a match of each requirement. */
  public Wishes install(String... requirements) {
    return plus(new RequestText(List.of(requirements), List.of(), List.of(), List.of()));
  }

  /** Also removes all matches of each requirement. */
  public Wishes remove(String... requirements) {
    return plus(new RequestText(List.of(), List.of(requirements), List.of(), List.of()));
  }

  /** Also upgrades each to a single version that is no lower than before. */
  public Wishes upgrade(String... requirements) {
    return plus(new RequestText(List.of(), List.of(), List.of(requirements), List.of()));
  }

  /**
   * Also upgrades all that is installed, as far as it can go. That ranks before a solver's own
   * criteria.
   */
  public Wishes upgradeAll() {
    return plus(RequestText.UPGRADE_ALL);
  }

  /** Also installs each p2 unit if it can be had. Other ecosystems refuse such wishes. */
  public Wishes optional(String... requirements) {
    return plus(new RequestText(List.of(), List.of(), List.of(), List.of(requirements)));
  }

  /** Also installs Debian's Essential packages. Other ecosystems refuse that wish. */
  public Wishes essential() {
    return plus(RequestText.ESSENTIAL);
  }

  /**
   * Also removes Debian's automatic packages that nothing needs. Other ecosystems refuse that wish.
   */
  public Wishes autoremove() {
    return plus(RequestText.of(Request.Mode.AUTOREMOVE));
  }

  /** Installs no Debian package that is only recommended. Other ecosystems refuse that wish. */
  public Wishes withoutRecommends() {
    return plus(RequestText.of(Request.Mode.NO_RECOMMENDS));
  }

  /**
   * Also meets ordered choices, such as {@code "gnome implies (evolution else thunderbird)"}. Each
   * must be met, and as well as can be.
   */
  public Wishes prefer(String... formulas) {
    return plus(new Words(RequestText.NONE, List.of(formulas)));
  }

  /**
   * Also takes each entry, ban or hold out of the request of the lock that the problem starts from.
   */
  public Wishes drop(String... names) {
    return plus(new LockEdit(List.of(names), false, false, false));
  }

  /**
   * Takes the place of the request of the lock that the problem starts from, and does not add to
   * it.
   */
  public Wishes fresh() {
    return plus(new LockEdit(List.of(), true, false, false));
  }

  /** Accepts older versions than those of the lock that the problem starts from. */
  public Wishes allowingDowngrades() {
    return plus(new LockEdit(List.of(), false, true, false));
  }

  /** Accepts another checksum for a version of the lock that the problem starts from. */
  public Wishes allowingChangedFiles() {
    return plus(new LockEdit(List.of(), false, false, true));
  }

  private Wishes plus(LockEdit more) {
    return plus(new Words(RequestText.NONE, List.of(), more));
  }

  private Wishes plus(RequestText more) {
    return plus(new Words(more, List.of()));
  }

  private Wishes plus(Words more) {
    return new Wishes(source, all.plus(more), added.plus(more));
  }

  /** Whether the Essential packages are to be installed. */
  public boolean includesEssential() {
    return all.entries().essential();
  }

  /** Whether all that is installed is to be upgraded. */
  public boolean upgradesAll() {
    return all.entries().upgradeAll();
  }

  /** What is to be installed. */
  public List<String> toInstall() {
    return all.entries().install();
  }

  /** What is to be installed if it can be had. */
  public List<String> toInstallOptionally() {
    return all.entries().optional();
  }

  /** What is to be removed. */
  public List<String> toRemove() {
    return all.entries().remove();
  }

  /** What is to be upgraded. */
  public List<String> toUpgrade() {
    return all.entries().upgrade();
  }

  /** The ordered choices. */
  public List<String> preferences() {
    return all.preferences();
  }

  /** Two are equal if they have the same words. */
  @Override
  @SuppressWarnings("exports") // Callers need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Wishes wishes && all.equals(wishes.all);
  }

  @Override
  public int hashCode() {
    return all.hashCode();
  }

  @Override
  public String toString() {
    return "install "
        + toInstall()
        + ", remove "
        + toRemove()
        + ", upgrade "
        + toUpgrade()
        + (upgradesAll() ? ", upgrade all" : "")
        + (toInstallOptionally().isEmpty() ? "" : ", optional " + toInstallOptionally())
        + (includesEssential() ? ", essential" : "")
        + (all.entries().modes().contains(Request.Mode.AUTOREMOVE) ? ", autoremove" : "")
        + (all.entries().modes().contains(Request.Mode.NO_RECOMMENDS) ? ", without Recommends" : "")
        + (preferences().isEmpty() ? "" : ", prefer " + preferences())
        + (lockEdit().drop().isEmpty() ? "" : ", drop " + lockEdit().drop())
        + (lockEdit().fresh() ? ", fresh" : "");
  }
}
