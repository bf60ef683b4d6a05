package org.lexcudf.ecosystem.debian.archive;

import com.google.common.base.Ascii;
import java.util.List;
import org.lexcudf.model.parts.Setting;
import org.lexcudf.model.parts.SettingValues;

/**
 * The machine that packages are chosen for.
 *
 * @param architecture the native one, or empty if it is not given
 */
public record Platform(String architecture, BuildSettings build) {
  static Platform of(SettingValues given) {
    return new Platform(
        given.get(Setting.ARCHITECTURE).orElse(""),
        new BuildSettings(
            given.get(Setting.HOST_ARCHITECTURE).orElse(""),
            List.copyOf(given.words().get(Setting.PROFILES)),
            BuildSettings.Targets.valueOf(Ascii.toUpperCase(given.get(Setting.ONLY).orElse("all"))),
            given.get(Setting.FIRST_ALTERNATIVE).isPresent()));
  }

  /** What a lock records of it. Lists that are only for all architectures have no native one. */
  public SettingValues settings() {
    return SettingValues.NONE
        .with(Setting.ARCHITECTURE, architecture.equals("all") ? "" : architecture)
        .with(Setting.HOST_ARCHITECTURE, build.hostArchitecture())
        .with(Setting.PROFILES, build.profiles())
        .with(
            Setting.ONLY,
            build.targets() == BuildSettings.Targets.ALL
                ? ""
                : Ascii.toLowerCase(build.targets().name()))
        .with(Setting.FIRST_ALTERNATIVE, build.firstAlternative() ? "true" : "");
  }

  public Platform withArchitecture(String other) {
    return new Platform(other, build);
  }

  /** The architecture that sources are built for. */
  public String hostArchitecture() {
    return build.hostArchitecture().isEmpty() ? architecture : build.hostArchitecture();
  }

  public boolean isCrossBuild() {
    return !hostArchitecture().equals(architecture);
  }

  /** The same platform, with what it leaves open taken from another. */
  public Platform orElse(Platform other) {
    return new Platform(
        architecture.isEmpty() ? other.architecture : architecture,
        build.equals(BuildSettings.DEFAULT) ? other.build : build);
  }
}
