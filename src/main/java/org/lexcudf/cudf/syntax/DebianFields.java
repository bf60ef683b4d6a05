package org.lexcudf.cudf.syntax;

import java.util.List;
import java.util.Locale;

/** The fields that tell a stanza of Debian's from one of CUDF with capital letters. */
public final class DebianFields {
  /** Debian heeds these in any letter case, and a solution that ignores them is wrong. */
  private static final List<String> RULES = List.of("pre-depends", "breaks", "multi-arch");

  /** CUDF that is made of Debian's packages has such properties too, but in lower case. */
  private static final List<String> OTHERS =
      List.of(
          "architecture",
          "status",
          "essential",
          "protected",
          "important",
          "suggests",
          "enhances",
          "replaces",
          "source",
          "section",
          "priority",
          "maintainer",
          "description",
          "homepage",
          "filename",
          "size",
          "installed-size",
          "md5sum",
          "sha1",
          "sha256",
          "sha512");

  private DebianFields() {}

  /** Whether a key that no preamble declares is Debian's, as it is written. */
  public static boolean include(String writtenKey) {
    String key = writtenKey.toLowerCase(Locale.ROOT);
    return RULES.contains(key) || (OTHERS.contains(key) && !key.equals(writtenKey));
  }
}
