package org.lexcudf.ecosystem.debian.control;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.InputException;
import org.lexcudf.base.IntList;
import org.lexcudf.base.NameTable;
import org.lexcudf.base.Place;
import org.lexcudf.base.work.Threads;
import org.lexcudf.text.stanza.Lines;

/** A checked stanza of a Debian control file, whose values are decoded when asked for. */
public final class Stanza {

  private static final int[] NO_NAMES = {};
  private static final long LARGEST_NUMBER = 1_000_000_000_000_000_000L;

  private final KeptBlock block;
  private final byte[] text;
  private final int start;

  /** A bit for each key that it has, by index. */
  private final long keys;

  /** Where its entries start among the block's offsets. */
  private final int firstOffset;

  /** The hashes of its name and of those that it provides, if it is part of a scenario. */
  private final int[] offeredNames;

  Stanza(KeptBlock block, int start, long keys, int firstOffset, IntList scratch) {
    this.block = block;
    this.text = block.text;
    this.start = start;
    this.keys = keys;
    this.firstOffset = firstOffset;
    // Hashing later would have to fetch the text into the processor's cache again.
    if (has(Key.ID)) {
      scratch.clear();
      addNameHashes(Key.PACKAGE, scratch);
      addNameHashes(Key.PROVIDES, scratch);
      offeredNames = scratch.toArray();
    } else {
      offeredNames = NO_NAMES;
    }
  }

  /** Reads and checks a whole control file. */
  public static List<Stanza> readAll(InputStream input, String source, Threads threads) {
    return readAll(input, source, FileKind.PACKAGES, threads);
  }

  public static List<Stanza> readAll(
      InputStream input, String source, FileKind kind, Threads threads) {
    return ControlBlock.read(input, source, kind, NeededFields.ALL, threads);
  }

  /** Reads a package list, of which only some fields may be needed. */
  public static List<Stanza> readAll(
      InputStream input, String source, NeededFields needed, Threads threads) {
    return ControlBlock.read(input, source, FileKind.PACKAGES, needed, threads);
  }

  /** Where the value starts, or 0 if the field is absent. */
  private int offset(Key key) {
    return has(key) ? block.offsets[firstOffset + Long.bitCount(keys & (key.bit() - 1))] : 0;
  }

  public boolean has(Key key) {
    return (keys & key.bit()) != 0;
  }

  public int offeredNameCount() {
    return offeredNames.length;
  }

  /** The hash of its own name for the index 0, and then those of the names that it provides. */
  public int offeredNameHash(int index) {
    return offeredNames[index];
  }

  /** Appends the hash of each name in a word or a relation, without its architecture. */
  public void addNameHashes(Key key, IntList target) {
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
  public String text(Key key) {
    int at = offset(key);
    if (at == 0) {
      return "";
    } else if (key.form == Key.Form.WORD || key.form == Key.Form.LINE) {
      int end = RelationParser.wordEnd(text, at);
      while (text[afterBlanks(text, end)] != '\n') {
        end = RelationParser.wordEnd(text, afterBlanks(text, end) + 1);
      }
      return RelationParser.ascii(text, at, end);
    }
    return joinedLines(at);
  }

  /**
   * The value with a character for each byte, so that {@link #errorAt} can point into it. It has
   * its line feeds, and blanks in place of the comment lines that stand within it.
   */
  public String verbatim(Key key) {
    int from = offset(key);
    if (from == 0) {
      return "";
    }
    int at = Lines.end(text, from) + 1;
    StringBuilder value = new StringBuilder(RelationParser.ascii(text, from, at));
    while (text[at] == '#' || RelationParser.continues(text, at)) {
      int next = Lines.end(text, at) + 1;
      value.append(text[at] == '#' ? " ".repeat(next - at) : RelationParser.ascii(text, at, next));
      at = next;
    }
    return value.toString().stripTrailing();
  }

  /** An error at an index of a {@link #verbatim} value. */
  public InputException errorAt(Key key, int index, String problem) {
    return new InputException(block.place(offset(key) + index), problem, null);
  }

  /** Whether the value is this word. */
  public boolean is(Key key, String word) {
    int at = offset(key);
    return at != 0
        && Lines.startsWith(text, at, word)
        && text[RelationParser.skipBlanks(text, at + word.length())] == '\n';
  }

  /** The text of each clause of some relations. */
  public List<String> clauses(Key... relations) {
    List<String> clauses = new ArrayList<>();
    for (Key key : relations) {
      int at = offset(key);
      while (at != 0 && text[at] != '\n') {
        int end = RelationParser.separator(text, at, ',');
        clauses.add(RelationParser.ascii(text, at, end));
        at = RelationParser.afterSeparator(text, end);
      }
    }
    return clauses;
  }

  /** Enters the text of each clause of a relation in a table, and appends its id there. */
  public void addClauseIds(Key relation, NameTable texts, IntList target) {
    for (int at = offset(relation); at != 0 && text[at] != '\n'; ) {
      int end = RelationParser.separator(text, at, ',');
      target.add(texts.intern(text, at, end, NameTable.hash(text, at, end)));
      at = RelationParser.afterSeparator(text, end);
    }
  }

  /** Any field, by its name in any letter case. If it is repeated, the last counts. */
  public Optional<String> field(String name) {
    int value = valueOf(name);
    return value == 0 ? Optional.empty() : Optional.of(joinedLines(value));
  }

  /** The names of its fields, but for those that were dropped as not needed. */
  public List<String> fieldNames() {
    List<String> names = new ArrayList<>();
    Key.ALL.stream().filter(this::has).forEach(key -> names.add(key.spelling));
    for (int at = start; !Lines.isBlank(text, at); at = Lines.end(text, at) + 1) {
      if (Character.isLetter(text[at])) {
        String line = Lines.trimmed(text, at);
        names.add(line.substring(0, Math.max(0, line.indexOf(':'))).strip());
      }
    }
    return names;
  }

  /** The words of any field, or none if it is absent. */
  public List<String> words(String name) {
    return Splitter.on(CharMatcher.whitespace())
        .omitEmptyStrings()
        .splitToList(field(name).orElse(""));
  }

  /** An error at the value of any field, or at the stanza's start if it has no such field. */
  public InputException error(String field, String problem) {
    int value = valueOf(field);
    return new InputException(block.place(value == 0 ? start : value), problem, null);
  }

  private int valueOf(String name) {
    block.requireKept(name);
    int value = 0;
    for (int at = start; !Lines.isBlank(text, at); at = Lines.end(text, at) + 1) {
      if (ControlBlock.spells(text, at, name)) {
        int colon = afterBlanks(text, at + name.length());
        value = text[colon] == ':' ? RelationParser.skipBlanks(text, colon + 1) : value;
      }
    }
    return value;
  }

  /** Passes blanks, but never the end of the line. */
  static int afterBlanks(byte[] text, int at) {
    while (text[at] == ' ' || text[at] == '\t' || text[at] == '\r') {
      at++;
    }
    return at;
  }

  private String joinedLines(int at) {
    StringBuilder value = new StringBuilder(Lines.trimmed(text, at));
    for (at = Lines.end(text, at) + 1;
        text[at] == '#' || RelationParser.continues(text, at);
        at = Lines.end(text, at) + 1) {
      if (text[at] != '#') {
        value.append(' ').append(Lines.trimmed(text, at));
      }
    }
    return value.toString();
  }

  public boolean flag(Key key) {
    return has(key) && (is(key, "yes") || Truth.of(text(key), false));
  }

  /** What any field says, or the given value if it says neither yes nor no. */
  public boolean flag(String name, boolean otherwise) {
    return Truth.of(field(name).orElse(""), otherwise);
  }

  /** Whether the field is there and has a value. */
  public boolean says(Key key) {
    return has(key) && text[offset(key)] != '\n';
  }

  /** As for apt, only the leading digits count, so "65M" is 65, and no digits are 0. */
  public long number(Key key) {
    int at = offset(key);
    if (at == 0) {
      return 0;
    }
    boolean isNegative = text[at] == '-';
    long number = 0;
    for (at += isNegative ? 1 : 0; text[at] >= '0' && text[at] <= '9'; at++) {
      number = number < LARGEST_NUMBER / 10 ? 10 * number + (text[at] - '0') : LARGEST_NUMBER;
    }
    return isNegative ? -number : number;
  }

  /** The entries of a relation that has no alternatives, such as Conflicts or Provides. */
  public List<Atom> atoms(Key relation) {
    if (!has(relation)) {
      return List.of();
    }
    List<Atom> atoms = new ArrayList<>(2);
    RelationParser.parse(text, offset(relation), atoms);
    return atoms;
  }

  /** The entries of Conflicts and then of Breaks, which a solver has to treat alike. */
  public List<Atom> conflicts() {
    if (!has(Key.CONFLICTS) || !has(Key.BREAKS)) {
      return atoms(has(Key.CONFLICTS) ? Key.CONFLICTS : Key.BREAKS);
    }
    List<Atom> atoms = new ArrayList<>(atoms(Key.CONFLICTS));
    atoms.addAll(atoms(Key.BREAKS));
    return atoms;
  }

  /**
   * Whether a field is the same in another stanza, but for what dpkg rewrites: blanks, letter case,
   * old operators, an epoch of 0, and values that are the default.
   */
  public boolean saysTheSame(Key key, Stanza other) {
    return (!has(key) && !other.has(key))
        || hasSameLine(key, other)
        || bareText(key).equals(other.bareText(key));
  }

  private boolean hasSameLine(Key key, Stanza other) {
    int from = offset(key);
    int otherFrom = other.offset(key);
    if (from == 0 || otherFrom == 0) {
      return false;
    }
    int to = Lines.end(text, from);
    int otherTo = Lines.end(other.text, otherFrom);
    return Arrays.equals(text, from, to, other.text, otherFrom, otherTo)
        && !RelationParser.continues(text, to + 1)
        && !RelationParser.continues(other.text, otherTo + 1);
  }

  private String bareText(Key key) {
    return is(key, "no")
        ? ""
        : Ascii.toLowerCase(CharMatcher.anyOf(" \t=").removeFrom(text(key)).replace("0:", ""));
  }

  public void require(Key key) {
    if (!says(key)) {
      throw error(
          key,
          has(key)
              ? "the field " + key.spelling + " is empty"
              : "this stanza has no " + key.spelling + " field");
    }
  }

  /** The place of a field, or the stanza's start if it has no such field. */
  public Place place(Key key) {
    if (!has(key)) {
      return start();
    }
    Place place = block.place(offset(key));
    if (!Abridger.isNameless(text, offset(key))) {
      return place;
    }
    String name = key.spelling + ": ";
    return new Place(
        place.source(), place.line(), name.length() + 1, name + place.lineText().substring(1));
  }

  public Place start() {
    return block.place(start);
  }

  public InputException error(Key key, String problem) {
    return new InputException(place(key), problem, null);
  }
}
