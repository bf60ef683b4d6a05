package org.lexcudf.ecosystem;

import com.google.common.primitives.Longs;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.model.Relation;

/**
 * A name with a bound on its version, as a person types it: "a", "a >= 1.2", "a=1.2", or with
 * Debian's brackets and operators, "a (<< 1.2)".
 */
public record Bound(String name, Relation relation, String version) {
  private static final Pattern FORM =
      Pattern.compile(
          "(=?[^\\s=!<>]*[^\\s=!<>(])\\s*(?:(\\()?\\s*(!=|>=|<=|==|>>|<<|=|>|<)\\s*\"?([^\\s=!<>()\",|]+)\"?\\s*(\\))?)?");

  public static Bound parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches() || (form.group(2) == null) != (form.group(5) == null)) {
      throw new InputException(
          Printable.quoted(text) + " is neither NAME nor a bound such as 'NAME >= VERSION'");
    }
    String operator = form.group(3);
    return operator == null
        ? new Bound(form.group(1), Relation.ANY, "")
        : new Bound(
            form.group(1), Relation.ofSymbol(operator.replaceFirst("(.)\\1", "$1")), form.group(4));
  }

  public boolean admits(String offered, Comparator<String> order) {
    return relation == Relation.ANY || relation.holds(order.compare(offered, version), 0);
  }

  /** The version as a whole number, which is what CUDF has. */
  public long cudfVersion() {
    Long number = relation == Relation.ANY ? Long.valueOf(0) : Longs.tryParse(version);
    if (number == null) {
      throw new InputException(
          Printable.quoted(version) + " is no CUDF version; those are whole numbers");
    }
    return number;
  }

  @Override
  public String toString() {
    return Printable.of(
        relation == Relation.ANY ? name : name + " " + relation.symbol() + " " + version);
  }
}
