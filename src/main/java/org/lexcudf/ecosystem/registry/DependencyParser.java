package org.lexcudf.ecosystem.registry;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableRangeSet;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.registry.Dependency.Alternative;
import org.lexcudf.ecosystem.registry.version.Version;
import org.lexcudf.ecosystem.registry.version.VersionScheme;

/**
 * Reads names, versions, and requirements such as "a >= 1.2, < 2 || ^3 | b". A single bar separates
 * names, and a double one the ranges of a name.
 */
record DependencyParser(VersionScheme scheme) {
  private static final Pattern NAME = Pattern.compile("[^\\s,|()<>=!^~]+");
  private static final Pattern VERSION = Pattern.compile("[^\\s,|()<>=]+");
  private static final Pattern LIMIT =
      Pattern.compile("[\\s,]*+(>=|<=|==|!=|[=<>^~]|)\\s*+(" + VERSION + ")");
  private static final Pattern REPEATED_NAME = Pattern.compile("[\\s,]*+(" + NAME + ")");
  private static final Splitter NAMES = Splitter.onPattern("(?<!\\|)\\|(?!\\|)").trimResults();
  private static final Splitter RANGES = Splitter.on("||").trimResults();
  private static final ImmutableRangeSet<Version> ALL = ImmutableRangeSet.of(Range.<Version>all());

  /** Refuses a name that no requirement could spell. */
  static void checkName(String text) {
    if (!NAME.matcher(text).matches()) {
      throw new InputException(
          Printable.quoted(text) + " is no name, which is one word without any of ,|()<>=!^~");
    }
  }

  /** Refuses a version that no requirement could spell, or that the scheme cannot read. */
  Version version(String text) {
    if (!VERSION.matcher(text).matches()) {
      throw new InputException(
          Printable.quoted(text) + " is no version, which is one word without any of ,|()<>=");
    }
    return scheme.parse(text);
  }

  Dependency dependency(String text) {
    try {
      return new Dependency(
          text.strip(), NAMES.splitToStream(text).map(this::alternative).toList());
    } catch (InputException e) {
      throw new InputException("in " + Printable.quoted(text) + ", " + e.getMessage());
    }
  }

  private Alternative alternative(String text) {
    Matcher name = NAME.matcher(text);
    if (!name.lookingAt()) {
      throw new InputException("a name is missing; write it as in \"a >= 1.2, < 2 || >= 3 | b\"");
    }
    String ranges = text.substring(name.end());
    if (ranges.isEmpty()) {
      return new Alternative(name.group(), ALL);
    }
    RangeSet<Version> versions = TreeRangeSet.create();
    RANGES.split(ranges).forEach(range -> versions.addAll(range(range, name.group())));
    return new Alternative(name.group(), ImmutableRangeSet.copyOf(versions));
  }

  /** The versions within all the limits. The name may stand again before each of those. */
  private RangeSet<Version> range(String text, String name) {
    RangeSet<Version> versions = TreeRangeSet.create(ALL);
    Matcher limit = LIMIT.matcher(text);
    int at = 0;
    do {
      if (!limit.region(afterName(text, at, name), text.length()).lookingAt()) {
        throw new InputException(
            "a limit such as \">= 1.2\" has to follow "
                + Printable.quoted((name + " " + text.substring(0, at)).strip()));
      }
      versions.removeAll(limit(limit.group(1), limit.group(2)).complement());
      at = limit.end();
    } while (at < text.length());
    return versions;
  }

  /** Where a limit starts, which is after the name if that is repeated. */
  private static int afterName(String text, int from, String name) {
    Matcher word = REPEATED_NAME.matcher(text).region(from, text.length());
    return word.lookingAt() && word.group(1).equals(name) ? word.end() : from;
  }

  private ImmutableRangeSet<Version> limit(String operator, String text) {
    Optional<Range<Version>> shorthand = scheme.shorthand(operator, text);
    if (shorthand.isPresent()) {
      return ImmutableRangeSet.of(shorthand.get());
    }
    return switch (operator) {
      case "=", "==" -> ImmutableRangeSet.of(Range.singleton(scheme.parse(text)));
      case "!=" -> ImmutableRangeSet.of(Range.singleton(scheme.parse(text))).complement();
      case ">=" -> ImmutableRangeSet.of(Range.atLeast(scheme.parse(text)));
      case ">" -> ImmutableRangeSet.of(Range.greaterThan(scheme.parse(text)));
      case "<=" -> ImmutableRangeSet.of(Range.atMost(scheme.parse(text)));
      case "<" -> ImmutableRangeSet.of(Range.lessThan(scheme.parse(text).exclusiveEnd()));
      case "" ->
          throw new InputException(
              Printable.quoted(text)
                  + " needs an operator such as = or >= if it is a version, or a requirement of its own if it is a name");
      default -> throw new InputException(operator + " is only for semantic versions");
    };
  }
}
