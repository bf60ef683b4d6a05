package org.lexcudf.ecosystem.debian.control;

import java.util.ArrayList;
import java.util.List;

/** The fields that are read. Any other is checked for its form, and passed over. */
public enum Key {
  PACKAGE("Package", Form.LINE),
  ARCHITECTURE("Architecture", Form.LINE),
  VERSION("Version", Form.LINE),
  ID("APT-ID", Form.NUMBER),
  PIN("APT-Pin", Form.NUMBER),
  CANDIDATE("APT-Candidate", Form.FLAG),
  AUTOMATIC("APT-Automatic", Form.FLAG),
  INSTALLED("Installed", Form.FLAG),
  HOLD("Hold", Form.FLAG),
  ESSENTIAL("Essential", Form.TEXT),
  PROTECTED("Protected", Form.TEXT),
  IMPORTANT("Important", Form.TEXT),
  PHASE("Phased-Update-Percentage", Form.TEXT),
  MULTI_ARCH("Multi-Arch", Form.TEXT),
  PRE_DEPENDS("Pre-Depends", Form.RELATIONS),
  DEPENDS("Depends", Form.RELATIONS),
  RECOMMENDS("Recommends", Form.RELATIONS),
  SUGGESTS("Suggests", Form.RELATIONS),
  CONFLICTS("Conflicts", Form.RELATIONS),
  BREAKS("Breaks", Form.RELATIONS),
  REPLACES("Replaces", Form.RELATIONS),
  PROVIDES("Provides", Form.RELATIONS),
  SOURCE("Source", Form.TEXT),
  SOURCE_VERSION("Source-Version", Form.TEXT),
  PRIORITY("Priority", Form.TEXT),
  SECTION("Section", Form.TEXT),
  SIZE("Size", Form.TEXT),
  INSTALLED_SIZE("Installed-Size", Form.TEXT),
  RELEASE("APT-Release", Form.TEXT),
  STATUS("Status", Form.TEXT),

  BUILD_DEPENDS("Build-Depends", Form.TEXT),
  BUILD_DEPENDS_ARCH("Build-Depends-Arch", Form.TEXT),
  BUILD_DEPENDS_INDEP("Build-Depends-Indep", Form.TEXT),
  BUILD_CONFLICTS("Build-Conflicts", Form.TEXT),
  BUILD_CONFLICTS_ARCH("Build-Conflicts-Arch", Form.TEXT),
  BUILD_CONFLICTS_INDEP("Build-Conflicts-Indep", Form.TEXT),
  EXTRA_SOURCE_ONLY("Extra-Source-Only", Form.TEXT),
  REQUEST("Request", Form.TEXT),
  ARCHITECTURES("Architectures", Form.TEXT),
  INSTALL("Install", Form.TEXT),
  REMOVE("Remove", Form.TEXT),
  UPGRADE_ALL("Upgrade-All", Form.FLAG),
  UPGRADE("Upgrade", Form.FLAG),
  DIST_UPGRADE("Dist-Upgrade", Form.FLAG),
  FORBID_NEW_INSTALL("Forbid-New-Install", Form.FLAG),
  FORBID_REMOVE("Forbid-Remove", Form.FLAG),
  /** It is a flag in a request, and a package's id in an answer. */
  AUTOREMOVE("Autoremove", Form.WORD),
  STRICT_PINNING("Strict-Pinning", Form.FLAG),
  MACHINE("Machine-ID", Form.TEXT),
  PREFERENCES("Preferences", Form.TEXT);

  /** What a value must look like. */
  enum Form {
    WORD,
    NUMBER,
    FLAG,
    /** One word as a rule, though apt takes whatever the line has. */
    LINE,
    RELATIONS,
    TEXT
  }

  static final List<Key> ALL = List.of(values());

  /** The relations of a package that bear on a plan. */
  public static final List<Key> PLAN_RELATIONS =
      List.of(PRE_DEPENDS, DEPENDS, RECOMMENDS, CONFLICTS, BREAKS, REPLACES, PROVIDES);

  private static final int LETTER_MASK = 31;
  private static final List<List<Key>> BY_INITIAL = new ArrayList<>();

  static {
    for (int initial = 0; initial <= LETTER_MASK; initial++) {
      BY_INITIAL.add(new ArrayList<>());
    }
    for (Key key : ALL) {
      startingWith(key.spelling.charAt(0)).add(key);
    }
  }

  final String spelling;
  final Form form;

  Key(String spelling, Form form) {
    this.spelling = spelling;
    this.form = form;
  }

  /** The field's name as Debian writes it. */
  public String spelling() {
    return spelling;
  }

  @SuppressWarnings("EnumOrdinal") // It is only ever an index into ALL and into a stanza's offsets.
  int index() {
    return ordinal();
  }

  long bit() {
    return 1L << index();
  }

  /** The keys that start with a letter, in either case. */
  static List<Key> startingWith(int letter) {
    return BY_INITIAL.get(letter & LETTER_MASK);
  }
}
