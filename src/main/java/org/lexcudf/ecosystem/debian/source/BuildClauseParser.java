package org.lexcudf.ecosystem.debian.source;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.InputException;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.source.RestrictedAtom.Term;
import org.lexcudf.model.parts.Relation;

/** Reads one of the comma-separated parts of a field such as Build-Depends. */
final class BuildClauseParser {
  private static final CharMatcher NAME =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('A', 'Z'))
          .or(CharMatcher.inRange('0', '9'))
          .or(CharMatcher.anyOf("+-._"))
          .precomputed();
  private static final CharMatcher VERSION = NAME.or(CharMatcher.anyOf(":~")).precomputed();
  private static final CharMatcher OPERATOR = CharMatcher.anyOf("<=>");

  /** As in other fields, a lone "<" or ">" is an old spelling of "<=" or ">=". */
  private static final Map<String, Relation> OPERATORS =
      Map.ofEntries(
          Map.entry("<<", Relation.BELOW),
          Map.entry("<=", Relation.AT_MOST),
          Map.entry("<", Relation.AT_MOST),
          Map.entry("=", Relation.EQUAL),
          Map.entry(">=", Relation.AT_LEAST),
          Map.entry(">", Relation.AT_LEAST),
          Map.entry(">>", Relation.ABOVE));

  private final Stanza stanza;
  private final Key field;
  final String text;

  /** Where the text starts in the field's value. */
  private final int offset;

  private int at;

  private BuildClauseParser(Stanza stanza, Key field, String text, int offset) {
    this.stanza = stanza;
    this.field = field;
    this.text = text;
    this.offset = offset;
  }

  /** A parser for each part of a field. dpkg allows a comma with nothing after it. */
  static List<BuildClauseParser> ofField(Stanza stanza, Key field) {
    List<BuildClauseParser> parts = new ArrayList<>();
    int offset = 0;
    for (String text : Splitter.on(',').split(stanza.verbatim(field))) {
      if (!text.isBlank()) {
        parts.add(new BuildClauseParser(stanza, field, text, offset));
      }
      offset += text.length() + 1;
    }
    return parts;
  }

  /** The alternatives. A conflict has none, and so is read as a list of one. */
  List<RestrictedAtom> parse(boolean mayHaveAlternatives) {
    List<RestrictedAtom> alternatives = new ArrayList<>(1);
    do {
      Atom atom = atom();
      List<Term> architectures = take('[') ? terms(']', "an architecture") : List.of();
      alternatives.add(new RestrictedAtom(atom, architectures, profiles()));
    } while (mayHaveAlternatives && take('|'));
    skipBlanks();
    if (at < text.length()) {
      throw text.charAt(at) == '|'
          ? stanza.errorAt(field, offset + at, field.spelling() + " cannot have alternatives")
          : expected("a comma");
    }
    return alternatives;
  }

  private Atom atom() {
    String name = word(NAME, "the name of a package");
    String qualifier = take(':') ? word(NAME, "an architecture, \"any\" or \"native\"") : "";
    if (!take('(')) {
      return new Atom(name, qualifier, Relation.ANY, "");
    }
    skipBlanks();
    int start = at;
    Relation relation = OPERATORS.get(run(OPERATOR));
    if (relation == null) {
      at = start;
      throw expected("one of <<, <=, =, >= and >>");
    }
    String version = word(VERSION, "a version");
    if (!take(')')) {
      throw expected("\")\"");
    }
    return new Atom(name, qualifier, relation, version);
  }

  private List<List<Term>> profiles() {
    List<List<Term>> lists = new ArrayList<>(0);
    while (take('<')) {
      lists.add(terms('>', "a build profile"));
    }
    return lists;
  }

  private List<Term> terms(char closing, String what) {
    List<Term> terms = new ArrayList<>();
    do {
      boolean negated = take('!');
      String expectation = terms.isEmpty() || negated ? what : what + " or \"" + closing + "\"";
      terms.add(new Term(word(NAME, expectation), negated));
    } while (!take(closing));
    return terms;
  }

  private String word(CharMatcher letters, String what) {
    skipBlanks();
    String word = run(letters);
    if (word.isEmpty()) {
      throw expected(what);
    }
    return word;
  }

  private String run(CharMatcher letters) {
    int start = at;
    while (at < text.length() && letters.matches(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean take(char wanted) {
    skipBlanks();
    boolean found = at < text.length() && text.charAt(at) == wanted;
    if (found) {
      at++;
    }
    return found;
  }

  private void skipBlanks() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private InputException expected(String what) {
    return stanza.errorAt(field, offset + at, "expected " + what + " in " + field.spelling());
  }
}
