package org.lexcudf.ecosystem.debian.source;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.lexcudf.base.InputException;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.model.parts.Relation;

/**
 * Reads one of the comma-separated parts of a field such as Build-Depends. An alternative may be
 * restricted to some architectures and profiles, as in "gcc (>= 12) [linux-any] &lt;!nocheck&gt;".
 */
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

  /** A word of a restriction, which "!" negates. */
  private record Term(String word, boolean negated) {}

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

  /** The alternatives that apply to a build. A conflict must not have more than one. */
  List<Atom> parse(boolean mayHaveAlternatives, Predicate<String> isHost, List<String> profiles) {
    List<Atom> alternatives = new ArrayList<>(1);
    do {
      Atom atom = atom();
      boolean suitsHost = !take('[') || suitsHost(terms(']', "an architecture"), isHost);
      if (takeProfiles(profiles) && suitsHost) {
        alternatives.add(atom);
      }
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
      return Atom.anyVersion(name, qualifier);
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

  /** Policy forbids mixing plain and negated terms. As in dpkg, the first match decides. */
  private static boolean suitsHost(List<Term> architectures, Predicate<String> isHost) {
    for (Term term : architectures) {
      if (isHost.test(term.word())) {
        return !term.negated();
      }
    }
    return architectures.stream().anyMatch(Term::negated);
  }

  /** Reads the lists of profiles, and tells whether there is none or all terms of one hold. */
  private boolean takeProfiles(List<String> active) {
    List<Boolean> hold = new ArrayList<>(0);
    while (take('<')) {
      List<Term> terms = terms('>', "a build profile");
      hold.add(terms.stream().allMatch(term -> active.contains(term.word()) != term.negated()));
    }
    return hold.isEmpty() || hold.contains(true);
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
