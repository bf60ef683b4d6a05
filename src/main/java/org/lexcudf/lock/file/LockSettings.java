package org.lexcudf.lock.file;

import java.util.List;
import java.util.Map;
import org.lexcudf.model.parts.Setting;
import org.lexcudf.model.parts.SettingValues;

/**
 * All that decides a lock besides its request and the packages on offer.
 *
 * @param given the architecture, the target release, and how sources are built
 * @param environment what filters see
 */
public record LockSettings(
    SettingValues given,
    List<Pin> preferences,
    boolean installSuggests,
    Map<String, String> environment) {
  public static final LockSettings NONE = ofEnvironment(Map.of());

  /** A record of apt_preferences(5). */
  public record Pin(String packages, String pin, int priority) {}

  public static LockSettings ofEnvironment(Map<String, String> environment) {
    return new LockSettings(SettingValues.NONE, List.of(), false, environment);
  }

  /** It is empty if there is none. */
  public String targetRelease() {
    return given.get(Setting.TARGET_RELEASE).orElse("");
  }
}
