package org.lexcudf.criteria;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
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
    Token head,
    char sign,
    char bracket,
    List<Phrase> arguments,
    BigInteger weight,
    String filter,
    List<BigInteger> ranks) {

  String word() {
    return head.getText().toLowerCase(Locale.ROOT);
  }

  /** The word and its arguments, without sign and weight. */
  String name() {
    List<String> words =
        Lists.transform(arguments, each -> each.word() + Printable.of(each.filter));
    return words.isEmpty()
        ? word()
        : word() + bracket + String.join(",", words) + (bracket == '(' ? ')' : ']');
  }

  InputException error(String problem, String mend) {
    return error(source, head.getStartIndex(), problem, mend);
  }

  static InputException error(String source, int offset, String problem, String mend) {
    return new InputException(new Place("criteria", 1, offset + 1, source), problem, mend);
  }

  /** The error for a word that is none of the known ones. */
  InputException unknown(String what, Collection<String> known) {
    return error(
        "unknown " + what + " " + Printable.quoted(word()),
        "Did you mean \""
            + Spelling.nearest(word(), known, Integer.MAX_VALUE).orElseThrow()
            + "\"?");
  }
}
