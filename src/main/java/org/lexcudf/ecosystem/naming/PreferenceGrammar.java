package org.lexcudf.ecosystem.naming;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.Printable;
import org.lexcudf.grammar.PreferenceLexer;
import org.lexcudf.grammar.PreferenceParser;
import org.lexcudf.grammar.StrictParse;
import org.lexcudf.model.Choice;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Requirement;

/** Reads a preference by {@code grammar/Preference.g4}, with items in an ecosystem's words. */
public final class PreferenceGrammar extends StrictParse {
  private static final int MAX_LENGTH = 1 << 16;

  /** The parser recurses for each level. */
  private static final int MAX_NESTING = 100;

  private final String text;
  private final Function<String, Requirement> items;

  public PreferenceGrammar(String text, Function<String, Requirement> items) {
    this.text = CharMatcher.anyOf("\t\r\n").replaceFrom(text, ' ');
    this.items = items;
  }

  public Preference parse() {
    if (text.length() > MAX_LENGTH) {
      throw error(
          MAX_LENGTH, "the preference is too long", "The limit is " + MAX_LENGTH + " characters.");
    }
    CommonTokenStream tokens = tokens(new PreferenceLexer(CharStreams.fromString(text)));
    Token tooDeep = firstDeeperThan(MAX_NESTING, "(", ")", tokens);
    if (tooDeep != null) {
      throw error(
          tooDeep.getStartIndex(),
          "the preference is nested too deeply",
          "The limit is " + MAX_NESTING + " levels.");
    }
    PreferenceParser parser = watched(new PreferenceParser(tokens));
    return new Preference(choice(parser.preference().choice()), Printable.of(text.strip()));
  }

  private Choice choice(PreferenceParser.ChoiceContext context) {
    return Choice.of(
        Choice.Operator.ELSE, context.implication().stream().map(this::implication).toList());
  }

  private Choice implication(PreferenceParser.ImplicationContext context) {
    List<Choice> parts =
        new ArrayList<>(context.disjunction().stream().map(this::disjunction).toList());
    parts.subList(0, parts.size() - 1).replaceAll(Choice::negated);
    return Choice.of(Choice.Operator.OR, parts);
  }

  private Choice disjunction(PreferenceParser.DisjunctionContext context) {
    return Choice.of(
        Choice.Operator.OR, context.conjunction().stream().map(this::conjunction).toList());
  }

  private Choice conjunction(PreferenceParser.ConjunctionContext context) {
    return Choice.of(Choice.Operator.AND, context.negation().stream().map(this::negation).toList());
  }

  /** Two negations do not cancel, since they leave a single degree. */
  private Choice negation(PreferenceParser.NegationContext context) {
    Choice inner = context.item() == null ? choice(context.choice()) : item(context.item());
    int negations = context.NOT().size();
    if (negations == 0) {
      return inner;
    }
    return negations % 2 == 1 ? inner.negated() : inner.negated().negated();
  }

  private Choice item(PreferenceParser.ItemContext context) {
    PreferenceParser.BoundContext bound = context.bound();
    String limit =
        bound == null ? "" : " " + bound.RELATION().getText() + " " + unquoted(bound.version);
    return Choice.of(items.apply(unquoted(context.name) + limit));
  }

  private static String unquoted(Token token) {
    String word = token.getText();
    return token.getType() == PreferenceLexer.QUOTED ? word.substring(1, word.length() - 1) : word;
  }

  @Override
  protected InputException refusal(Token token) {
    return error(
        token.getStartIndex(),
        "unexpected " + (token.getType() == Token.EOF ? "end" : Printable.quoted(token.getText())),
        "A preference looks like 'gnome implies (evolution else thunderbird)'. Quote a name that is a keyword.");
  }

  private InputException error(int offset, String problem, String mend) {
    return new InputException(new Place("preference", 1, offset + 1, text), problem, mend);
  }
}
