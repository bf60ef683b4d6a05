package org.lexcudf.lock.file;

import java.util.List;
import java.util.Map;
import org.lexcudf.model.Platform;

/**
 * All that decides a lock besides its request and the packages on offer.
 *
 * @param targetRelease empty if there is none
 * @param environment what filters see
 */
public record LockSettings(
    Platform platform,
    String targetRelease,
    List<Pin> preferences,
    boolean installSuggests,
    Map<String, String> environment) {
  public static final LockSettings NONE = ofEnvironment(Map.of());

  /** A record of apt_preferences(5). */
  public record Pin(String packages, String pin, int priority) {}

  public static LockSettings ofEnvironment(Map<String, String> environment) {
    return new LockSettings(Platform.UNSPECIFIED, "", List.of(), false, environment);
  }
}
