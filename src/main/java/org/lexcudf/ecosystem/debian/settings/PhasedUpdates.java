package org.lexcudf.ecosystem.debian.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.naming.DpkgOrder;

/**
 * Which updates are not yet for this machine. The random draw is the same as apt's, so both hold
 * back the same updates.
 */
public final class PhasedUpdates {
  private static final int EVERYONE = 100;

  /** The modulus and multiplier of C++'s minstd_rand. */
  private static final long MODULUS = Integer.MAX_VALUE;

  private static final long MULTIPLIER = 48_271;

  private PhasedUpdates() {}

  /** Whether a version has not yet gone out to everyone. */
  public static boolean isPhasing(Listing version) {
    return percentage(version) < EVERYONE;
  }

  private static int percentage(Listing version) {
    return version.stanza().has(Key.PHASE)
        ? requireNonNullElse(Ints.tryParse(version.stanza().text(Key.PHASE)), EVERYONE)
        : EVERYONE;
  }

  /**
   * Whether the candidate of an installed name has to wait.
   *
   * @param versions all versions of its name, also those that pinning hides
   * @param machine as for {@link #isWithheld}
   */
  public static boolean mustWait(
      Listing candidate,
      Listing installed,
      List<Listing> versions,
      @Nullable String machine,
      AptSettings settings) {
    return versions.stream().noneMatch(deb -> isSecurityFix(deb, installed, candidate))
        && isWithheld(candidate, machine, settings);
  }

  /**
   * Whether a version has not reached a machine.
   *
   * @param machine its ID; empty if it has none, and so gets every update; or null if it is not
   *     known, and so has to wait for every one
   */
  public static boolean isWithheld(
      Listing version, @Nullable String machine, AptSettings settings) {
    if (!isPhasing(version) || isSet("Always", settings)) {
      return false;
    }
    return machine == null
        || isSet("Never", settings)
        || (!machine.isEmpty()
            && System.getenv("SOURCE_DATE_EPOCH") == null
            && draw(version.source() + "-" + version.sourceVersion() + "-" + machine)
                > percentage(version)
            && !settings.isChroot.get());
  }

  private static boolean isSet(String when, AptSettings settings) {
    String option = when + "-Include-Phased-Updates";
    return settings.flag("APT::Get::" + option, settings.flag("Update-Manager::" + option, false));
  }

  private static boolean isSecurityFix(Listing deb, Listing installed, Listing candidate) {
    return DpkgOrder.compare(deb.version(), installed.version()) > 0
        && DpkgOrder.compare(deb.version(), candidate.version()) <= 0
        && Releases.text(deb).matches("(.*[, ])?a=[^, ]*-security([, ].*)?");
  }

  /** From 0 to 100, as GNU's uniform_int_distribution gets it from a minstd_rand. */
  private static int draw(String seed) {
    long state =
        Math.max(1, Integer.toUnsignedLong(seedSequence(seed.getBytes(UTF_8))[3]) % MODULUS);
    long width = (MODULUS - 2) / (EVERYONE + 1);
    do {
      state = state * MULTIPLIER % MODULUS;
    } while (state - 1 >= width * (EVERYONE + 1));
    return (int) ((state - 1) / width);
  }

  /** The four words that C++'s seed_seq generates; see [rand.util.seedseq] in the standard. */
  private static int[] seedSequence(byte[] seed) {
    int[] words = {0x8b8b8b8b, 0x8b8b8b8b, 0x8b8b8b8b, 0x8b8b8b8b};
    int rounds = Math.max(seed.length + 1, words.length);
    for (int k = 0; k < rounds; k++) {
      int first = 1_664_525 * fold(words[k & 3] ^ words[(k + 1) & 3] ^ words[(k - 1) & 3]);
      int second = first + (k == 0 ? seed.length : (k & 3) + (k <= seed.length ? seed[k - 1] : 0));
      words[(k + 1) & 3] += first;
      words[(k + 2) & 3] += second;
      words[k & 3] = second;
    }
    for (int k = rounds; k < rounds + words.length; k++) {
      int first = 1_566_083_941 * fold(words[k & 3] + words[(k + 1) & 3] + words[(k - 1) & 3]);
      int second = first - (k & 3);
      words[(k + 1) & 3] ^= first;
      words[(k + 2) & 3] ^= second;
      words[k & 3] = second;
    }
    return words;
  }

  private static int fold(int word) {
    return word ^ (word >>> 27);
  }
}
