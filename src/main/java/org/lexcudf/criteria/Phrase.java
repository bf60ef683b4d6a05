package org.lexcudf.criteria;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;

/**
 * A criterion as {@code grammar/Criteria.g4} reads it, before its words are looked up.
 *
 * @param sign '+', '-', or 0 for none
 * @param bracket '(' or '[' if there are arguments, else 0
 * @param filter such as ":=/text/" after the name of a field, or empty
 * @param ranks the weights after a semicolon
 */
record Phrase(
    String source,
    int offset,
    char sign,
    String word,
    char bracket,
    List<Phrase> arguments,
    BigInteger weight,
    String filter,
    List<BigInteger> ranks) {

  /** The word and its arguments, without sign and weight. */
  String name() {
    if (arguments.isEmpty()) {
      return word;
    }
    StringJoiner text =
        bracket == '(' ? new StringJoiner(",", "(", ")") : new StringJoiner(",", "[", "]");
    for (Phrase argument : arguments) {
      text.add(argument.word + Printable.of(argument.filter));
    }
    return word + text;
  }

  InputException error(String problem, String mend) {
    return error(source, offset, problem, mend);
  }

  static InputException error(String source, int offset, String problem, String mend) {
    return new InputException(new Place("criteria", 1, offset + 1, source), problem, mend);
  }

  /** The error for a word that is none of the known ones. */
  InputException unknown(String what, Collection<String> known) {
    return error(
        "unknown " + what + " " + Printable.quoted(word),
        "Did you mean \"" + Spelling.nearest(word, known, Integer.MAX_VALUE).orElseThrow() + "\"?");
  }
}
