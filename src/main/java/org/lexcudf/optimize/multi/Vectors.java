package org.lexcudf.optimize.multi;

import com.google.common.collect.Comparators;
import com.google.common.collect.Streams;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Arithmetic on lists that have one number for each cost. */
final class Vectors {
  /** Orders lists of values by their first difference. */
  static final Comparator<Iterable<BigInteger>> IN_TURN =
      Comparators.lexicographical(Comparator.<BigInteger>naturalOrder());

  private Vectors() {}

  static boolean isWithin(List<BigInteger> values, List<BigInteger> limits) {
    return IntStream.range(0, values.size())
        .allMatch(i -> values.get(i).compareTo(limits.get(i)) <= 0);
  }

  static BigInteger dot(List<BigInteger> a, List<BigInteger> b) {
    return times(a, b).stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  static List<BigInteger> times(List<BigInteger> a, List<BigInteger> b) {
    return Streams.zip(a.stream(), b.stream(), BigInteger::multiply).toList();
  }

  static List<BigInteger> minus(List<BigInteger> a, List<BigInteger> b) {
    return Streams.zip(a.stream(), b.stream(), BigInteger::subtract).toList();
  }

  static List<BigInteger> largestFirst(List<BigInteger> values) {
    return values.stream().sorted(Comparator.reverseOrder()).toList();
  }

  static List<BigInteger> with(List<BigInteger> values, int index, BigInteger value) {
    List<BigInteger> copy = new ArrayList<>(values);
    copy.set(index, value);
    return copy;
  }
}
