package org.lexcudf.ecosystem.registry.version;

import com.google.common.base.CharMatcher;
import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.Comparators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;

/**
 * A version of Semantic Versioning 2.0.0. It may start with "v", and leave out numbers that are 0.
 *
 * @param numbers the major, minor and patch numbers, as many as were written
 * @param prerelease the identifiers after the hyphen, or none for a release
 */
record SemanticVersion(List<Long> numbers, List<String> prerelease, String text)
    implements Version {
  private static final int NUMBERS = 3;

  private static final Pattern FORM =
      Pattern.compile(
          "v?(\\d{1,18}(?:\\.\\d{1,18}){0,2})(?:-([0-9A-Za-z.-]+))?(?:\\+([0-9A-Za-z.-]+))?");
  private static final Splitter DOTS = Splitter.on('.');
  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');
  private static final Comparator<Iterable<String>> PRERELEASE_ORDER =
      Comparators.lexicographical(SemanticVersion::compareIdentifiers);

  static SemanticVersion parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()
        || identifiers(parts.group(2)).contains("")
        || identifiers(parts.group(3)).contains("")) {
      throw new InputException(
          Printable.quoted(text) + " is no semantic version, such as 1.4.2 or 2.0.0-beta.1");
    }
    return new SemanticVersion(
        DOTS.splitToStream(parts.group(1)).map(Long::valueOf).toList(),
        identifiers(parts.group(2)),
        text);
  }

  private static List<String> identifiers(@Nullable String part) {
    return part == null ? List.of() : DOTS.splitToList(part);
  }

  /** The least version that has the numbers. */
  private static SemanticVersion earliest(List<Long> numbers) {
    return new SemanticVersion(numbers, List.of("0"), Joiner.on('.').join(numbers) + "-0");
  }

  /** The least version above all those that start with the same {@code count} numbers. */
  SemanticVersion afterPrefix(int count) {
    List<Long> next = new ArrayList<>(numbers.subList(0, count));
    next.set(count - 1, next.get(count - 1) + 1);
    return earliest(next);
  }

  @Override
  public boolean isPrerelease() {
    return !prerelease.isEmpty();
  }

  /** Whoever writes "below 3.0.0" does not mean to allow 3.0.0-beta. */
  @Override
  public Version exclusiveEnd() {
    return isPrerelease() ? this : earliest(numbers);
  }

  @Override
  public int compareTo(Version version) {
    SemanticVersion other = (SemanticVersion) version;
    for (int place = 0; place < NUMBERS; place++) {
      int order = Long.compare(number(place), other.number(place));
      if (order != 0) {
        return order;
      }
    }
    return isPrerelease() && other.isPrerelease()
        ? PRERELEASE_ORDER.compare(prerelease, other.prerelease)
        : Boolean.compare(other.isPrerelease(), isPrerelease());
  }

  private long number(int place) {
    return place < numbers.size() ? numbers.get(place) : 0;
  }

  /** Numbers are compared by value, and are below words. */
  private static int compareIdentifiers(String first, String second) {
    boolean firstIsNumber = DIGITS.matchesAllOf(first);
    boolean secondIsNumber = DIGITS.matchesAllOf(second);
    if (firstIsNumber && secondIsNumber) {
      return new BigInteger(first).compareTo(new BigInteger(second));
    }
    return firstIsNumber == secondIsNumber
        ? first.compareTo(second)
        : Boolean.compare(secondIsNumber, firstIsNumber);
  }

  @Override
  public String toString() {
    return text;
  }
}
