package org.lexcudf.ecosystem.debian.control;

import java.util.List;
import java.util.StringJoiner;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.model.parts.Relation;

/**
 * One alternative of a Debian relation, such as "libc6:any (>= 2.34)".
 *
 * @param architecture the qualifier, or empty
 */
public record Atom(String name, String architecture, Relation relation, String version) {
  public static Atom anyVersion(String name, String architecture) {
    return new Atom(name, architecture, Relation.ANY, "");
  }

  public boolean admits(String offered) {
    return relation == Relation.ANY || relation.holds(DpkgOrder.compare(offered, version), 0);
  }

  /** Whether a version is too low for it. */
  public boolean findsTooOld(String offered) {
    return relation != Relation.ANY && relation.isTooLow(DpkgOrder.compare(offered, version), 0);
  }

  /** Reads the alternatives of one of {@link Stanza#clauses}. */
  public static List<Atom> parse(String clause) {
    return RelationParser.clause(clause);
  }

  public static String format(List<Atom> clause) {
    StringJoiner text = new StringJoiner(" | ");
    for (Atom atom : clause) {
      String symbol = atom.relation.symbol();
      boolean strict = atom.relation == Relation.ABOVE || atom.relation == Relation.BELOW;
      text.add(
          atom.name
              + (atom.architecture.isEmpty() ? "" : ":" + atom.architecture)
              + (atom.relation == Relation.ANY
                  ? ""
                  : " (" + symbol + (strict ? symbol : "") + " " + atom.version + ")"));
    }
    return text.toString();
  }

  public static boolean mentions(List<Atom> atoms, String name) {
    for (Atom atom : atoms) {
      if (atom.name.equals(name)) {
        return true;
      }
    }
    return false;
  }
}
