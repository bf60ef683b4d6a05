package org.lexcudf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.request.RequestText.Part;
import org.lexcudf.model.request.RequestText.Switch;

/**
 * A request in the ecosystem's own words, such as {@code "ocaml < 5"} or {@code "wine32:i386"}, for
 * {@link CudfProblem#ask}. It is immutable: each method returns an extended copy.
 */
public final class Wishes {
  private static final Wishes NONE = new Wishes(null, RequestText.NONE, RequestText.NONE);

  /** The document whose request these extend, if any. Its request may say more than words can. */
  private final @Nullable Document source;

  private final RequestText all;

  /** What was added to the request of the source. */
  private final RequestText added;

  private Wishes(@Nullable Document source, RequestText all, RequestText added) {
    this.source = source;
    this.all = all;
    this.added = added;
  }

  static Wishes of(Document document, RequestText lockEdit) {
    return new Wishes(document, RequestParser.wordsOf(document).plus(lockEdit), RequestText.NONE);
  }

  RequestText lockEdit() {
    return all.lockEdit();
  }

  /** The document with these wishes in place of its request. */
  Document askedOf(Document document) {
    return source != null && source.hasSameUniverse(document)
        ? new RequestParser(source, false).extending(added)
        : new RequestParser(document, false).replacing(all);
  }

  /** The wishes that ask only for a consistent installation. */
  public static Wishes none() {
    return NONE;
  }

  /** Also installs a match of each requirement. */
  public Wishes install(String... requirements) {
    return plus(Part.INSTALL, requirements);
  }

  /** Also removes all matches of each requirement. */
  public Wishes remove(String... requirements) {
    return plus(Part.REMOVE, requirements);
  }

  /** Also upgrades each to a single version that is no lower than before. */
  public Wishes upgrade(String... requirements) {
    return plus(Part.UPGRADE, requirements);
  }

  /**
   * Also upgrades all that is installed, as far as it can go. That ranks before a solver's own
   * criteria.
   */
  public Wishes upgradeAll() {
    return plus(Switch.UPGRADE_ALL);
  }

  /** Also installs each p2 unit if it can be had. Other ecosystems refuse such wishes. */
  public Wishes optional(String... requirements) {
    return plus(Part.OPTIONAL, requirements);
  }

  /** Also installs Debian's Essential packages. Other ecosystems refuse that wish. */
  public Wishes essential() {
    return plus(Switch.ESSENTIAL);
  }

  /**
   * Also removes Debian's automatic packages that nothing needs. Other ecosystems refuse that wish.
   */
  public Wishes autoremove() {
    return plus(Switch.AUTOREMOVE);
  }

  /** Installs no Debian package that is only recommended. Other ecosystems refuse that wish. */
  public Wishes withoutRecommends() {
    return plus(Switch.NO_RECOMMENDS);
  }

  /**
   * Also meets ordered choices, such as {@code "gnome implies (evolution else thunderbird)"}. Each
   * must be met, and as well as can be.
   */
  public Wishes prefer(String... formulas) {
    return plus(Part.PREFER, formulas);
  }

  /**
   * Also takes each entry, ban or hold out of the request of the lock that the problem starts from.
   */
  public Wishes drop(String... names) {
    return plus(Part.DROP, names);
  }

  /**
   * Takes the place of the request of the lock that the problem starts from, and does not add to
   * it.
   */
  public Wishes fresh() {
    return plus(Switch.FRESH);
  }

  /** Accepts older versions than those of the lock that the problem starts from. */
  public Wishes allowingDowngrades() {
    return plus(Switch.ALLOW_DOWNGRADES);
  }

  /** Accepts another checksum for a version of the lock that the problem starts from. */
  public Wishes allowingChangedFiles() {
    return plus(Switch.ALLOW_CHANGED_FILES);
  }

  private Wishes plus(Part part, String[] words) {
    return new Wishes(source, all.with(part, List.of(words)), added.with(part, List.of(words)));
  }

  private Wishes plus(Switch flag) {
    return new Wishes(source, all.with(flag, true), added.with(flag, true));
  }

  /** Whether the Essential packages are to be installed. */
  public boolean includesEssential() {
    return all.has(Switch.ESSENTIAL);
  }

  /** Whether all that is installed is to be upgraded. */
  public boolean upgradesAll() {
    return all.has(Switch.UPGRADE_ALL);
  }

  /** What is to be installed. */
  public List<String> toInstall() {
    return all.get(Part.INSTALL);
  }

  /** What is to be installed if it can be had. */
  public List<String> toInstallOptionally() {
    return all.get(Part.OPTIONAL);
  }

  /** What is to be removed. */
  public List<String> toRemove() {
    return all.get(Part.REMOVE);
  }

  /** What is to be upgraded. */
  public List<String> toUpgrade() {
    return all.get(Part.UPGRADE);
  }

  /** The ordered choices. */
  public List<String> preferences() {
    return all.get(Part.PREFER);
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
    return "install %s, remove %s, upgrade %s".formatted(toInstall(), toRemove(), toUpgrade())
        + (upgradesAll() ? ", upgrade all" : "")
        + (toInstallOptionally().isEmpty() ? "" : ", optional " + toInstallOptionally())
        + (includesEssential() ? ", essential" : "")
        + (all.has(Switch.AUTOREMOVE) ? ", autoremove" : "")
        + (all.has(Switch.NO_RECOMMENDS) ? ", without Recommends" : "")
        + (preferences().isEmpty() ? "" : ", prefer " + preferences())
        + (all.get(Part.DROP).isEmpty() ? "" : ", drop " + all.get(Part.DROP))
        + (all.has(Switch.FRESH) ? ", fresh" : "");
  }
}
