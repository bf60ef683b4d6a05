package org.lexcudf.ecosystem.debian.settings;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Release;

/** What the Pin field of a preference selects. */
sealed interface PinTarget {
  /** Whether it selects all versions of a list. Null stands for dpkg's status file. */
  boolean selects(@Nullable Release list);

  /** Whether it selects a version, which is in the given lists. */
  default boolean selects(Listing version, List<@Nullable Release> lists) {
    return lists.stream().anyMatch(this::selects);
  }

  /** A version, as in "1.2*". Before a final "*", the text may be a pattern for the whole too. */
  record VersionText(Wildcard whole, @Nullable String start) {
    static VersionText of(String text) {
      String start = text.endsWith("*") ? text.substring(0, text.length() - 1) : null;
      return new VersionText(new Wildcard(requireNonNullElse(start, text)), start);
    }

    boolean matches(@Nullable String version) {
      return version != null
          && (whole.matches(version)
              || (start != null && version.regionMatches(true, 0, start, 0, start.length())));
    }
  }

  /** "Pin: version 1.2*", or the same with "source-version". */
  record OfVersion(VersionText text, boolean ofSource) implements PinTarget {
    @Override
    public boolean selects(@Nullable Release list) {
      return false;
    }

    @Override
    public boolean selects(Listing version, List<@Nullable Release> lists) {
      return text.matches(ofSource ? version.sourceVersion() : version.version());
    }
  }

  /** "Pin: origin HOST". */
  record OfSite(Wildcard site) implements PinTarget {
    @Override
    public boolean selects(@Nullable Release list) {
      return list != null && site.matches(list.site());
    }
  }

  /**
   * "Pin: release a=stable,c=main", or with just a suite, a codename or a version.
   *
   * @param fields by their letters; the empty one stands for the suite or the codename
   */
  record OfRelease(Map<String, Wildcard> fields, @Nullable VersionText version, boolean isAny)
      implements PinTarget {
    /** apt takes dpkg's status file for a suite and a component of this name. */
    private static final Map<String, String> OF_STATUS = Map.of("a", "now", "c", "now");

    static OfRelease of(String text) {
      Map<String, String> written = new HashMap<>();
      if (text.contains("=")) {
        for (String part : Splitter.on(',').trimResults().split(text)) {
          if (part.matches("(?is)[voanlcb]=.+")) {
            written.put(Ascii.toLowerCase(part.substring(0, 1)), part.substring(2));
          }
        }
      } else if (!text.isEmpty()) {
        written.put(Character.isDigit(text.charAt(0)) ? "v" : "", text);
      }
      String version = written.remove("v");
      return new OfRelease(
          Map.copyOf(Maps.transformValues(written, Wildcard::new)),
          version == null ? null : VersionText.of(version),
          text.equals("*"));
    }

    @Override
    public boolean selects(@Nullable Release list) {
      if (isAny || (fields.isEmpty() && version == null)) {
        return isAny || list == null;
      }
      Map<String, String> values = list == null ? OF_STATUS : list.fields();
      for (Map.Entry<String, Wildcard> field : fields.entrySet()) {
        List<String> letters =
            field.getKey().isEmpty() ? List.of("a", "n") : List.of(field.getKey());
        if (letters.stream().map(values::get).noneMatch(field.getValue()::matches)) {
          return false;
        }
      }
      return version == null || version.matches(values.get("v"));
    }
  }
}
