package org.lexcudf.cudf.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.Formula;
import org.lexcudf.cudf.Item;
import org.lexcudf.grammar.CudfValueLexer;
import org.lexcudf.grammar.CudfValueParser;
import org.lexcudf.grammar.StrictParse;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Type;
import org.lexcudf.model.schema.Value;
import org.lexcudf.text.stanza.Lines;

/** Reads one field's value by {@code grammar/CudfValue.g4}, and checks it against its type. */
public final class ValueGrammar extends StrictParse {
  /** The reference library's integers have 63 bits. */
  private static final int STRICT_BITS = 62;

  private final Field field;
  private final Leniency leniency;
  private String expected = "";

  public ValueGrammar(Field field, Leniency leniency) {
    this.field = field;
    this.leniency = leniency;
  }

  public Value value(Property property) {
    Type type = property.type();
    if (type == Type.STRING) {
      return new Value.Text(Lines.trimmed((field.value() + "\n").getBytes(UTF_8), 0));
    }
    CudfValueParser parser = parser(describe(property));
    if (type.isInteger()) {
      return integer(parser.integerValue().INTEGER().getSymbol(), type);
    }
    if (type == Type.VPKGFORMULA) {
      CudfValueParser.FormulaContext formula = parser.formulaValue().formula();
      if (formula == null) {
        leniency.warn(
            Leniency.Kind.EMPTY_FORMULA,
            field.place(),
            "an empty formula should be written \"true!\"");
        return Formula.TRUE;
      }
      return formula(formula);
    }
    if (type.isRelation()) {
      CudfValueParser.ListValueContext value = parser.listValue();
      return list(value.list() == null ? List.of() : value.list().item(), type, value.getStart());
    }
    return word(parser.wordValue().name(), property);
  }

  List<Property> declarations() {
    List<Property> declared = new ArrayList<>();
    CudfValueParser parser = parser("declarations such as \"size: nat = [0], source: string\"");
    for (CudfValueParser.DeclarationContext context : parser.declarationsValue().declaration()) {
      Property property = declaration(context);
      declared.add(
          context.defaultValue() == null
              ? property
              : property.withDefault(defaultValue(context.defaultValue(), property)));
    }
    return declared;
  }

  private Property declaration(CudfValueParser.DeclarationContext context) {
    Token typeName = context.type().WORD().getSymbol();
    Type type = Type.named(typeName.getText()).orElse(null);
    if (type == null) {
      List<String> types = Arrays.stream(Type.values()).map(Type::toString).toList();
      throw new InputException(
          placeOf(typeName),
          "unknown type " + Printable.quoted(typeName.getText()),
          StanzaDecoder.suggestion(typeName.getText(), types, 2)
              .orElse("The types are " + String.join(", ", types) + "."));
    }
    List<String> words = List.copyOf(Lists.transform(context.type().word(), this::ident));
    if (words.isEmpty() == (type == Type.ENUM)) {
      throw new InputException(
          placeOf(typeName), "an enum, and no other type, lists its words", "Write \"enum[a,b]\".");
    }
    return new Property(ident(context.word()), type, words, null);
  }

  private Value defaultValue(CudfValueParser.DefaultValueContext context, Property property) {
    Type type = property.type();
    Token start = context.getStart();
    expected = type == Type.STRING ? "a string in double quotes" : describe(property);
    if ((type == Type.STRING) != (context.STRING() != null)) {
      throw refusal(start);
    }
    if (type == Type.STRING) {
      return new Value.Text(unquote(start.getText()));
    }
    CudfValueParser.FormulaContext formula = context.formula();
    if (type == Type.VPKGFORMULA && formula != null) {
      return formula(formula);
    }
    List<CudfValueParser.ItemContext> items = new ArrayList<>();
    if (formula != null) {
      for (CudfValueParser.ClauseContext clause : formula.clause()) {
        items.addAll(clause.item());
      }
      if (items.isEmpty() || items.size() != formula.clause().size()) {
        throw refusal(start);
      }
    }
    if (type.isRelation() && type != Type.VPKGFORMULA) {
      return list(items, type, start);
    }
    if (items.size() != 1 || items.get(0).relation != null) {
      throw refusal(start);
    }
    if (!type.isInteger()) {
      return word(items.get(0).name(), property);
    }
    if (start.getType() != CudfValueLexer.INTEGER || !start.equals(context.getStop())) {
      throw refusal(start);
    }
    return integer(start, type);
  }

  private Value integer(Token token, Type type) {
    long number = number(token);
    if (number < type.minimum()) {
      throw refusal(token);
    }
    return new Value.Numeric(number);
  }

  private long number(Token token) {
    long number;
    try {
      number = Long.parseLong(token.getText());
    } catch (NumberFormatException e) {
      throw new InputException(placeOf(token), "this number does not fit in 64 bits", null);
    }
    if (number >> STRICT_BITS != number >> (STRICT_BITS + 1)) {
      leniency.allow(placeOf(token), "this number does not fit in 63 bits");
    }
    return number;
  }

  private Value word(CudfValueParser.NameContext context, Property property) {
    if (property.type() == Type.PKGNAME) {
      return new Value.Text(name(context));
    }
    String word = ident(context);
    if (property.type() != Type.IDENT && !property.words().contains(word)) {
      throw refusal(context.getStart());
    }
    return new Value.Text(word);
  }

  private String ident(ParserRuleContext context) {
    String word = lowerCase(context);
    for (int i = 0; i < word.length(); i++) {
      if (!PlainValues.fitsIdent(word.charAt(i), i == 0)) {
        throw refusal(context.getStart());
      }
    }
    return word;
  }

  private String lowerCase(ParserRuleContext context) {
    return leniency.lowerCase(context.getText(), () -> placeOf(context.getStart()));
  }

  private Formula formula(CudfValueParser.FormulaContext context) {
    if (context.clause().isEmpty()) {
      return lowerCase(context).equals("true!") ? Formula.TRUE : Formula.FALSE;
    }
    List<List<Item>> clauses = new ArrayList<>();
    for (CudfValueParser.ClauseContext clause : context.clause()) {
      clauses.add(List.copyOf(Lists.transform(clause.item(), this::item)));
    }
    return new Formula(clauses);
  }

  private Formula list(List<CudfValueParser.ItemContext> contexts, Type type, Token start) {
    if (type.isSingleItem() && contexts.size() != 1) {
      throw refusal(contexts.isEmpty() ? start : contexts.get(1).getStart());
    }
    List<Item> items = new ArrayList<>();
    for (CudfValueParser.ItemContext context : contexts) {
      Item item = item(context);
      if (type.isEqualityOnly()
          && item.relation() != Relation.ANY
          && item.relation() != Relation.EQUAL) {
        throw new InputException(
            placeOf(context.relation),
            field.key() + " takes no range of versions",
            "Write \"name = version\" for one version, or the name alone for all.");
      }
      items.add(item);
    }
    return Formula.ofList(items);
  }

  private Item item(CudfValueParser.ItemContext context) {
    String name = name(context.name());
    if (context.relation == null) {
      return Item.any(name);
    }
    Token token = context.INTEGER().getSymbol();
    long version = number(token);
    // The reference library lets a plain 0 pass here.
    if (version <= 0 && (token.getText().startsWith("-") || !leniency.isStrict())) {
      leniency.warn(
          Leniency.Kind.LOW_VERSION,
          placeOf(token),
          "versions start at 1, but this one is " + version);
    }
    return new Item(name, Relation.ofSymbol(context.relation.getText()), version);
  }

  private String name(CudfValueParser.NameContext context) {
    String name = context.getText();
    Token start = context.getStart();
    if (context.getStop().getStopIndex() - start.getStartIndex() + 1 != name.length()) {
      throw new InputException(placeOf(start), "a name cannot hold a blank", "Is a comma missing?");
    }
    for (int i = 0; i < name.length(); i++) {
      if (!PlainValues.fitsName(name.charAt(i))) {
        String problem =
            "CUDF names hold no \""
                + name.charAt(i)
                + "\", but "
                + Printable.quoted(name)
                + " does";
        leniency.warn(Leniency.Kind.ODD_NAME, field.place(start.getStartIndex() + i), problem);
        break;
      }
    }
    return name;
  }

  private CudfValueParser parser(String what) {
    expected = what;
    return watched(
        new CudfValueParser(tokens(new CudfValueLexer(CharStreams.fromString(field.value())))));
  }

  private static String unquote(String quoted) {
    StringBuilder text = new StringBuilder();
    int at = 1;
    while (at < quoted.length() - 1) {
      at += quoted.charAt(at) == '\\' ? 1 : 0;
      text.append(quoted.charAt(at++));
    }
    return text.toString();
  }

  private static String describe(Property property) {
    return switch (property.type()) {
      case INT -> "a whole number";
      case NAT -> "a whole number, 0 or more";
      case POSINT -> "a whole number, 1 or more";
      case BOOL, ENUM -> "one of " + String.join(", ", property.words());
      case STRING -> "any text";
      case PKGNAME -> "a name of letters, digits and + - . / @ ( ) %";
      case IDENT -> "a lower-case word";
      case VPKG, VEQPKG -> "one item, such as \"a = 2\"";
      case VPKGLIST, VEQPKGLIST -> "items separated by commas, such as \"a, b = 2\"";
      case VPKGFORMULA -> "a formula such as \"a >= 2 | b, c\", or true! or false! alone";
    };
  }

  private Place placeOf(Token token) {
    return field.place(token.getStartIndex());
  }

  @Override
  protected InputException refusal(Token token) {
    String found =
        token.getType() == Token.EOF ? "end of the value" : Printable.quoted(token.getText());
    return new InputException(
        placeOf(token),
        "unexpected " + found + " in " + Printable.quoted(field.key()),
        "Expected " + expected + ".");
  }
}
