package org.lexcudf.ecosystem.debian.catalog;

import com.google.common.base.Joiner;
import java.util.Map;

/**
 * Where a list comes from, in the terms of apt's preferences.
 *
 * @param fields by the letters that apt calls them by, in its order: "v" for the version, "o" for
 *     the origin, "a" for the suite, "n" for the codename, "l" for the label, "c" for the component
 *     and "b" for the architecture. One that is not known is absent.
 * @param site the host of its address, or empty
 * @param pin the priority that apt gives its versions if no preference says otherwise
 * @param hasFile whether a Release file covers the list
 * @param base the address that its files' paths start from, or empty
 * @param isSourced whether apt's sources name the list, and so give it a rank among the others
 */
public record Release(
    Map<String, String> fields,
    String site,
    int pin,
    boolean hasFile,
    String base,
    boolean isSourced) {
  public static final int USUAL_PIN = 500;

  /** An installed version has this pin too, so such a suite upgrades only what came from it. */
  public static final int AUTOMATIC_UPGRADES_PIN = 100;

  public static final int NOT_AUTOMATIC_PIN = 1;

  /** The release of a list of which nothing is known. */
  public static final Release UNKNOWN = new Release(Map.of(), "", USUAL_PIN, false);

  public Release(Map<String, String> fields, String site, int pin, boolean hasFile) {
    this(fields, site, pin, hasFile, "", false);
  }

  public Release at(String address, boolean sourced) {
    return new Release(fields, site, pin, hasFile, address, sourced);
  }

  /** As apt writes it in a scenario, such as "o=Debian,a=stable,n=trixie,c=main,b=amd64". */
  public String description() {
    return Joiner.on(',').withKeyValueSeparator('=').join(fields);
  }
}
