package org.lexcudf.ecosystem.debian;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.InputException;
import org.lexcudf.base.IntList;
import org.lexcudf.model.NameTable;
import org.lexcudf.text.Lines;

/** A checked stanza of a Debian control file, whose values are decoded when asked for. */
final class Stanza {
  private static final int[] NO_OFFERS = {};

  private final ControlBlock block;
  private final byte[] text;
  private final int start;

  /** A bit for each key that it has, by index. */
  private final long keys;

  /** Where the values start, in the order of the keys. */
  private final int[] offsets;

  int[] offers = NO_OFFERS;

  Stanza(ControlBlock block, int start, long keys, int[] offsets) {
    this.block = block;
    this.text = block.block.text;
    this.start = start;
    this.keys = keys;
    this.offsets = offsets;
  }

  /** Where the value starts, or 0 if the field is absent. */
  private int offset(Key key) {
    return has(key) ? offsets[Long.bitCount(keys & (key.bit() - 1))] : 0;
  }

  boolean has(Key key) {
    return (keys & key.bit()) != 0;
  }

  /** Notes the hashes of its name and of those that it provides, while its text is in the cache. */
  void noteOffers(IntList scratch) {
    scratch.clear();
    addNameHashes(Key.PACKAGE, scratch);
    addNameHashes(Key.PROVIDES, scratch);
    offers = scratch.toArray();
  }

  /** Appends the hash of each name in a word or a relation, without its architecture. */
  void addNameHashes(Key key, IntList target) {
    for (int at = offset(key); at != 0 && text[at] != '\n'; ) {
      int end = RelationParser.wordEnd(text, at);
      int colon = at;
      while (colon < end && text[colon] != ':') {
        colon++;
      }
      target.add(NameTable.hash(text, at, colon));
      at = RelationParser.afterSeparator(text, RelationParser.separator(text, end, '|'));
    }
  }

  /** The value, with its lines joined by spaces, or empty. */
  String text(Key key) {
    int at = offset(key);
    if (at == 0) {
      return "";
    } else if (key.form == Key.Form.WORD) {
      return RelationParser.ascii(text, at, RelationParser.wordEnd(text, at));
    }
    return joinedLines(at);
  }

  /** Whether the value is this word. */
  boolean is(Key key, String word) {
    int at = offset(key);
    return at != 0
        && Lines.startsWith(text, at, word)
        && text[RelationParser.skipBlanks(text, at + word.length())] == '\n';
  }

  /** Appends the text of each clause of a relation. */
  void addClauses(Key key, List<String> target) {
    for (int at = offset(key); at != 0 && text[at] != '\n'; ) {
      int end = RelationParser.separator(text, at, ',');
      target.add(RelationParser.ascii(text, at, end));
      at = RelationParser.afterSeparator(text, end);
    }
  }

  /** Any field, by its name in any letter case. */
  Optional<String> field(String name) {
    for (int at = start; !Lines.isBlank(text, at); at = Lines.end(text, at) + 1) {
      int colon = at + name.length();
      if (colon < Lines.end(text, at)
          && text[colon] == ':'
          && name.equalsIgnoreCase(RelationParser.ascii(text, at, colon))) {
        return Optional.of(joinedLines(RelationParser.skipBlanks(text, colon + 1)));
      }
    }
    return Optional.empty();
  }

  private String joinedLines(int at) {
    StringBuilder value = new StringBuilder(Lines.trimmed(text, at));
    for (at = Lines.end(text, at) + 1;
        RelationParser.continues(text, at);
        at = Lines.end(text, at) + 1) {
      value.append(' ').append(Lines.trimmed(text, at));
    }
    return value.toString();
  }

  boolean flag(Key key) {
    int at = offset(key);
    return at != 0 && "yYtT".indexOf(text[at]) >= 0;
  }

  long number(Key key) {
    return has(key) ? Long.parseLong(text(key)) : 0;
  }

  List<List<Atom>> relations(Key... keys) {
    List<List<Atom>> clauses = new ArrayList<>();
    for (Key key : keys) {
      if (has(key)) {
        RelationParser.parse(text, offset(key), clauses);
      }
    }
    return clauses;
  }

  List<Atom> atoms(Key... keys) {
    List<Atom> atoms = new ArrayList<>();
    for (List<Atom> clause : relations(keys)) {
      atoms.addAll(clause);
    }
    return atoms;
  }

  void require(Key key) {
    if (!has(key)) {
      throw error(key, "this stanza has no " + key.spelling + " field");
    }
  }

  /** An error at a field, or at the stanza's start if it has no such field. */
  InputException error(Key key, String problem) {
    return new InputException(block.place(has(key) ? offset(key) : start), problem, null);
  }
}
