package org.lexcudf.ecosystem.debian.archive;

/**
 * What a Release file says of the lists that it covers.
 *
 * @param description as apt writes it in a scenario, such as "o=Debian,a=stable,n=trixie"
 * @param pin the priority that apt gives its versions
 */
public record Release(String description, int pin) {
  public static final int USUAL_PIN = 500;

  /** An installed version has this pin too, so such a suite upgrades only what came from it. */
  public static final int AUTOMATIC_UPGRADES_PIN = 100;

  public static final int NOT_AUTOMATIC_PIN = 1;
}
