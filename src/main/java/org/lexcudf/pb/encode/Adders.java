package org.lexcudf.pb.encode;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.ConstraintSink;
import org.lexcudf.pb.Lit;

/** Bounds a sum by clauses alone, through a network of binary adders (Warners, 1998). */
final class Adders {
  private Adders() {}

  static void atMostIf(
      ConstraintSink sink,
      int condition,
      IntList literals,
      List<BigInteger> weights,
      BigInteger bound) {
    List<IntList> columns = new ArrayList<>();
    for (int i = 0; i < literals.size(); i++) {
      BigInteger weight = weights.get(i);
      for (int bit = weight.getLowestSetBit(); bit < weight.bitLength(); bit++) {
        if (weight.testBit(bit)) {
          column(columns, bit).add(literals.get(i));
        }
      }
    }
    IntList bits = new IntList();
    for (int bit = 0; bit < Math.max(columns.size(), bound.bitLength()); bit++) {
      bits.add(addUp(sink, columns, bit));
    }
    // The sum is too large if it has a 1 where the bound has a 0, and all of the bound's 1s above.
    IntList clause = IntList.of(Lit.not(condition));
    for (int bit = bits.size() - 1; bit >= 0; bit--) {
      clause.add(Lit.not(bits.get(bit)));
      if (!bound.testBit(bit)) {
        sink.addClause(clause);
        clause.removeLast();
      }
    }
  }

  private static IntList column(List<IntList> columns, int bit) {
    while (columns.size() <= bit) {
      columns.add(new IntList());
    }
    return columns.get(bit);
  }

  /** Reduces a column to one literal, with the carries going to the next. */
  private static int addUp(ConstraintSink sink, List<IntList> columns, int bit) {
    IntList column = column(columns, bit);
    int next = 0;
    while (column.size() - next > 1) {
      int a = column.get(next++);
      int b = column.get(next++);
      int c = next < column.size() ? column.get(next++) : Lit.FALSE;
      column.add(parity(sink, a, b, c));
      column(columns, bit + 1).add(majority(sink, a, b, c));
    }
    return column.isEmpty() ? Lit.FALSE : column.last();
  }

  private static int parity(ConstraintSink sink, int a, int b, int c) {
    int parity = sink.newLiteral();
    for (int values = 0; values < 8; values++) {
      int odd = Integer.bitCount(values) & 1;
      sink.addClause(
          a ^ (values & 1), b ^ ((values >> 1) & 1), c ^ (values >> 2), parity ^ odd ^ 1);
    }
    return parity;
  }

  private static int majority(ConstraintSink sink, int a, int b, int c) {
    int majority = sink.newLiteral();
    for (int sign = 0; sign < 2; sign++) {
      sink.addClause(a ^ sign, b ^ sign, Lit.not(majority) ^ sign);
      sink.addClause(a ^ sign, c ^ sign, Lit.not(majority) ^ sign);
      sink.addClause(b ^ sign, c ^ sign, Lit.not(majority) ^ sign);
    }
    return majority;
  }
}
