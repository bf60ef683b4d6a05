package org.lexcudf.ecosystem.p2.metadata;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.p2.expression.TextCursor;
import org.lexcudf.ecosystem.p2.expression.UnitVersion;
import org.lexcudf.ecosystem.p2.expression.VersionRange;
import org.lexcudf.model.parts.Relation;

/**
 * Reads the part of p2's query language that requirements use: comparisons of a unit's id and
 * version and of its capabilities, joined by {@code && || !}. Anything else is an error.
 */
final class MatchExpression {
  private static final List<String> OPERATORS = List.of("==", "!=", "<=", ">=", "~=", "<", ">");

  /** A test of a unit and, inside "exists" or "all", of one of its capabilities. */
  private interface Test {
    boolean holds(Unit unit, @Nullable Capability capability);
  }

  private record Comparison(boolean ofCapability, String member, String operator, Object value)
      implements Test {
    @Override
    public boolean holds(Unit unit, @Nullable Capability capability) {
      Capability subject = ofCapability ? requireNonNull(capability) : null;
      UnitVersion version = subject == null ? unit.version() : subject.version();
      if (value instanceof VersionRange range) {
        return range.contains(version);
      }
      String text = subject == null ? unit.id() : textOf(subject);
      int order =
          value instanceof UnitVersion other
              ? version.compareTo(other)
              : text.compareTo(value.toString());
      return Relation.ofSymbol(operator.replace("==", "=")).holds(order, 0);
    }

    private String textOf(Capability capability) {
      return member.equals("name") ? capability.name() : capability.namespace();
    }
  }

  private record Junction(boolean all, List<Test> parts) implements Test {
    @Override
    public boolean holds(Unit unit, @Nullable Capability capability) {
      for (Test part : parts) {
        if (part.holds(unit, capability) != all) {
          return !all;
        }
      }
      return all;
    }
  }

  private record Exists(Test body) implements Test {
    @Override
    public boolean holds(Unit unit, @Nullable Capability unused) {
      for (Capability capability : unit.capabilities()) {
        if (body.holds(unit, capability)) {
          return true;
        }
      }
      return false;
    }
  }

  private final TextCursor text;
  private final List<Object> parameters = new ArrayList<>();
  private @Nullable String variable;

  private MatchExpression(String match) {
    text = new TextCursor(match, "match expression");
  }

  /**
   * The parameters are a list such as "['a', version('1.0')]", or empty.
   *
   * @throws IllegalArgumentException with the expression and what is wrong with it
   */
  static Selector parse(String match, String parameters) {
    MatchExpression reader = new MatchExpression(match);
    if (!parameters.isBlank()) {
      reader.readParameters(new TextCursor(parameters, "match parameters"));
    }
    Test test = reader.junction(false);
    reader.text.expectEnd();
    String shown = match + (parameters.isBlank() ? "" : " with " + parameters);
    return asNamed(test).orElseGet(() -> new Selector.Query(shown, unit -> test.holds(unit, null)));
  }

  private void readParameters(TextCursor list) {
    list.expect("[");
    while (!list.skip("]")) {
      parameters.add(literal(list));
      list.skip(",");
    }
    list.expectEnd();
  }

  private Test junction(boolean all) {
    List<Test> parts = new ArrayList<>();
    do {
      parts.add(all ? text.nested(this::operand) : junction(true));
    } while (text.skip(all ? "&&" : "||"));
    return parts.size() == 1 ? parts.get(0) : new Junction(all, parts);
  }

  private Test operand() {
    if (text.skip("!")) {
      return not(text.nested(this::operand));
    } else if (text.skip("(")) {
      Test inner = junction(false);
      text.expect(")");
      return inner;
    }
    text.skip("this.");
    if (variable == null && text.skip("providedCapabilities.")) {
      return quantified();
    }
    boolean ofCapability = variable != null && text.skip(variable + ".");
    String member =
        oneOf(ofCapability ? List.of("namespace", "name", "version") : List.of("id", "version"));
    String operator = oneOf(OPERATORS);
    Object value = text.skip("$") ? parameter() : literal(text);
    if (member.equals("version") && value instanceof String string) {
      value = operator.equals("~=") ? VersionRange.parse(string) : UnitVersion.parse(string);
    }
    boolean fitsMember = member.equals("version") != (value instanceof String);
    boolean fitsOperator = operator.equals("~=") == (value instanceof VersionRange);
    if (!fitsMember || !fitsOperator) {
      throw text.error("a value that fits " + member + " " + operator);
    }
    return new Comparison(ofCapability, member, operator, value);
  }

  private Test quantified() {
    boolean all = oneOf(List.of("exists", "all")).equals("all");
    text.expect("(");
    variable = text.run(Character::isJavaIdentifierPart, "a variable");
    text.expect("|");
    Test body = junction(false);
    text.expect(")");
    variable = null;
    return all ? not(new Exists(not(body))) : new Exists(body);
  }

  private static Test not(Test test) {
    return (unit, capability) -> !test.holds(unit, capability);
  }

  private String oneOf(List<String> tokens) {
    for (String token : tokens) {
      if (text.skip(token)) {
        return token;
      }
    }
    throw text.error(String.join(" or ", tokens));
  }

  private Object parameter() {
    long index = text.number();
    if (index >= parameters.size()) {
      throw text.error("a parameter that is given");
    }
    return parameters.get((int) index);
  }

  private static Object literal(TextCursor text) {
    boolean isVersion = text.skip("version(");
    if (!isVersion && !text.skip("range(")) {
      return text.quoted();
    }
    String argument = text.quoted();
    text.expect(")");
    return isVersion ? UnitVersion.parse(argument) : VersionRange.parse(argument);
  }

  /** The usual shape says no more than a name and a range do, which are indexed and read better. */
  private static Optional<Selector> asNamed(Test test) {
    if (!(test instanceof Exists exists
        && exists.body() instanceof Junction junction
        && junction.all())) {
      return Optional.empty();
    }
    Map<String, Object> stated = new HashMap<>();
    for (Test part : junction.parts()) {
      if (!(part instanceof Comparison each && each.ofCapability())
          || stated.put(each.member() + each.operator(), each.value()) != null) {
        return Optional.empty();
      }
    }
    Object name = stated.remove("name==");
    Object namespace = stated.remove("namespace==");
    boolean withLow = !stated.containsKey("version>");
    boolean withHigh = stated.containsKey("version<=");
    UnitVersion low = (UnitVersion) stated.remove(withLow ? "version>=" : "version>");
    UnitVersion high = (UnitVersion) stated.remove(withHigh ? "version<=" : "version<");
    if (name == null || namespace == null || !stated.isEmpty()) {
      return Optional.empty();
    }
    VersionRange range =
        new VersionRange(requireNonNullElse(low, UnitVersion.LEAST), withLow, high, withHigh);
    return Optional.of(new Selector.Named(namespace.toString(), name.toString(), range));
  }
}
