package org.lexcudf.criteria;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.grammar.CriteriaLexer;
import org.lexcudf.grammar.CriteriaParser;
import org.lexcudf.grammar.StrictParse;

/** Reads criteria into {@link Phrase}s by {@code grammar/Criteria.g4}. */
final class CriteriaGrammar extends StrictParse {
  private static final int MAX_LENGTH = 1 << 16;

  /** The parser recurses once for each level. */
  private static final int MAX_NESTING = 32;

  private static final int MAX_WEIGHT_DIGITS = 100;

  private final String text;

  private CriteriaGrammar(String text) {
    this.text = text;
  }

  static List<Phrase> parse(String text) {
    return new CriteriaGrammar(text).parse();
  }

  private List<Phrase> parse() {
    CriteriaParser parser = watched(new CriteriaParser(tokensWithinLimits()));
    return List.copyOf(Lists.transform(parser.criteria().criterion(), this::phrase));
  }

  private CommonTokenStream tokensWithinLimits() {
    if (text.length() > MAX_LENGTH) {
      throw beyondLimit(MAX_LENGTH, "the criteria are too long", MAX_LENGTH + " characters");
    }
    CommonTokenStream tokens = tokens(new CriteriaLexer(CharStreams.fromString(text)));
    Token tooDeep = firstDeeperThan(MAX_NESTING, "[", "]", tokens);
    if (tooDeep != null) {
      throw beyondLimit(
          tooDeep.getStartIndex(), "the criteria are nested too deeply", MAX_NESTING + " levels");
    }
    return tokens;
  }

  private Phrase phrase(CriteriaParser.CriterionContext context) {
    List<Phrase> arguments = new ArrayList<>();
    char bracket = 0;
    if (context.words() != null) {
      bracket = '(';
      context.words().word().forEach(word -> arguments.add(plainWord(word)));
    } else if (context.arguments() != null) {
      bracket = '[';
      context.arguments().argument().forEach(each -> arguments.add(phrase(each.criterion())));
    }
    char sign = context.sign == null ? 0 : context.sign.getText().charAt(0);
    BigInteger weight =
        context.weight() == null ? BigInteger.ONE : weight(context.weight().NUMBER().getSymbol());
    List<BigInteger> ranks = new ArrayList<>();
    if (context.ranks() != null) {
      context.ranks().NUMBER().forEach(number -> ranks.add(weight(number.getSymbol())));
    }
    Token word = context.WORD().getSymbol();
    Phrase phrase = new Phrase(text, word, sign, bracket, arguments, weight, "", ranks);
    if (!ranks.isEmpty() && !phrase.word().equals("owr")) {
      throw phrase.error(
          "only owr takes weights after a semicolon", "Weigh a criterion like \"-removed[3]\".");
    }
    return phrase;
  }

  private Phrase plainWord(CriteriaParser.WordContext context) {
    Token word = context.WORD().getSymbol();
    String filter = context.FILTER() == null ? "" : context.FILTER().getText();
    return new Phrase(text, word, (char) 0, (char) 0, List.of(), BigInteger.ONE, filter, List.of());
  }

  private BigInteger weight(Token number) {
    if (number.getText().length() > MAX_WEIGHT_DIGITS) {
      throw beyondLimit(
          number.getStartIndex(), "this weight is too large", MAX_WEIGHT_DIGITS + " digits");
    }
    return new BigInteger(number.getText());
  }

  private InputException beyondLimit(int offset, String problem, String limit) {
    return Phrase.error(text, offset, problem, "The limit is " + limit + ".");
  }

  @Override
  protected InputException refusal(Token token) {
    return Phrase.error(
        text,
        token.getStartIndex(),
        "unexpected " + (token.getType() == Token.EOF ? "end" : Printable.quoted(token.getText())),
        "Criteria look like \"-removed,-count(changed),+sum(solution,size)\".");
  }
}
