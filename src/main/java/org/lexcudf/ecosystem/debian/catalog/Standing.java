package org.lexcudf.ecosystem.debian.catalog;

import com.google.common.primitives.Ints;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;

/**
 * What apt makes of a version, given the other versions of its package and the preferences.
 *
 * @param candidate whether it is the version that apt would choose
 * @param essential whether apt takes the package for Essential, as it does if any version is
 * @param pinnedByName whether a preference that names the package has set the pin
 * @param phasing whether its pin has been lowered since it is still being phased in
 * @param displaced whether it would be the candidate, had the request not named another version
 */
public record Standing(
    int pin,
    boolean candidate,
    boolean essential,
    boolean pinnedByName,
    boolean phasing,
    boolean displaced) {
  /** The standing of a package's only version, which is the most common case. */
  public static final Standing USUAL =
      new Standing(Release.USUAL_PIN, true, false, false, false, false);

  /** Only from this priority on does apt choose a downgrade by itself. */
  public static final int DOWNGRADE_PIN = 1000;

  /** What a scenario says. */
  public static Standing of(Stanza stanza) {
    return new Standing(
        Ints.saturatedCast(stanza.number(Key.PIN)),
        stanza.flag(Key.CANDIDATE),
        stanza.flag(Key.ESSENTIAL),
        false,
        false,
        false);
  }
}
