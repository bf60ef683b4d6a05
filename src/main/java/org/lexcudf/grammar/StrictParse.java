package org.lexcudf.grammar;

import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;

/** Ends a parse at its first syntax error, where ANTLR would print it and carry on. */
@NullMarked
public abstract class StrictParse extends BaseErrorListener {
  protected StrictParse() {}

  /** Words the error. */
  protected abstract InputException refusal(Token token);

  /** Each grammar has a token for any stray character, so a lexer has nothing to report. */
  protected static CommonTokenStream tokens(Lexer lexer) {
    lexer.removeErrorListeners();
    return new CommonTokenStream(lexer);
  }

  protected final <P extends Parser> P watched(P parser) {
    parser.removeErrorListeners();
    parser.addErrorListener(this);
    return parser;
  }

  @Override
  public final void syntaxError(
      Recognizer<?, ?> recognizer,
      Object offending,
      int line,
      int column,
      String message,
      @Nullable RecognitionException cause) {
    throw refusal((Token) offending);
  }

  /**
   * The first opening bracket beyond a depth, or null. Brackets are counted as tokens, so those in
   * quotes play no part.
   */
  protected static @Nullable Token firstDeeperThan(
      int maxDepth, String open, String close, CommonTokenStream tokens) {
    tokens.fill();
    int depth = 0;
    for (Token token : tokens.getTokens()) {
      if (token.getText().equals(close)) {
        depth--;
      } else if (token.getText().equals(open) && ++depth > maxDepth) {
        return token;
      }
    }
    return null;
  }
}
