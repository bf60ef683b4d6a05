package org.lexcudf.ecosystem.registry.version;

import com.google.common.collect.Range;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Semantic versions, with npm's shorthands for ranges. */
final class SemanticScheme implements VersionScheme {
  private static final Pattern WILDCARD = Pattern.compile("(v?\\d+(?:\\.\\d+)?)(?:\\.[xX*]){1,2}");

  @Override
  public SemanticVersion parse(String text) {
    return SemanticVersion.parse(text);
  }

  @Override
  public Optional<Range<Version>> shorthand(String operator, String text) {
    return switch (operator) {
      case "^" -> Optional.of(compatible(parse(text)));
      case "~" -> Optional.of(samePrefix(parse(text), 2));
      case "", "=", "==" -> wildcard(text);
      default -> Optional.empty();
    };
  }

  /** Compatible versions agree up to the first number that is not 0. */
  private static Range<Version> compatible(SemanticVersion lowest) {
    long zeros = lowest.numbers().stream().takeWhile(number -> number == 0).count();
    return samePrefix(lowest, (int) zeros + 1);
  }

  private Optional<Range<Version>> wildcard(String text) {
    if (text.equals("*")) {
      return Optional.of(Range.all());
    }
    Matcher prefix = WILDCARD.matcher(text);
    return prefix.matches() ? Optional.of(samePrefix(parse(prefix.group(1)), 2)) : Optional.empty();
  }

  /** From a version on, those that share its first numbers, or all that it has if it has fewer. */
  private static Range<Version> samePrefix(SemanticVersion lowest, int count) {
    return Range.closedOpen(lowest, lowest.afterPrefix(Math.min(count, lowest.numbers().size())));
  }
}
