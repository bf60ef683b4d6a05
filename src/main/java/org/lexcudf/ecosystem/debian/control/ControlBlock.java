package org.lexcudf.ecosystem.debian.control;

import com.google.common.base.Ascii;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.IntList;
import org.lexcudf.base.LongList;
import org.lexcudf.base.work.Threads;
import org.lexcudf.text.Decoder;
import org.lexcudf.text.Limits;
import org.lexcudf.text.stanza.Block;
import org.lexcudf.text.stanza.BlockPipeline;
import org.lexcudf.text.stanza.BlockReader;
import org.lexcudf.text.stanza.FieldKeys;
import org.lexcudf.text.stanza.Lines;
import org.lexcudf.text.stanza.StanzaCursor;

/** Checks every field of a block of Debian stanzas, and notes where the values lie. */
final class ControlBlock extends StanzaCursor {
  private static final int MAX_DIGITS = 18;

  /** What a scan leaves. With a fault, which is at an offset, there are no stanzas. */
  private record Scanned(KeptBlock kept, List<Stanza> stanzas, @Nullable String fault, int at) {}

  private final Block block;

  /** Of each stanza: where it starts, a bit for each of its keys, and where their values start. */
  private final IntList starts = new IntList();

  private final LongList keySets = new LongList();
  private final IntList offsets = new IntList();

  private final String source;
  private final FileKind kind;
  private final FieldKeys keys;
  private final int[] valueOffsets = new int[Key.ALL.size()];

  /** The first fault, at which the scan ended. */
  private @Nullable String fault;

  private ControlBlock(Block block, String source, FileKind kind, FieldKeys keys) {
    super(block);
    this.block = block;
    this.source = source;
    this.kind = kind;
    this.keys = keys;
  }

  /** Reads a whole control file. */
  static List<Stanza> read(
      InputStream input, String source, FileKind kind, NeededFields needed, Threads threads) {
    FieldKeys keys = new FieldKeys(Key.ALL.stream().map(Key::spelling).toList());
    List<Stanza> stanzas = new ArrayList<>();
    try (BlockPipeline<Scanned> pipeline =
        new BlockPipeline<>(
            new BlockReader(Decoder.decode(input, source), Limits.DEFAULT, needed.afterBytes()),
            threads) {
          @Override
          protected Scanned scan(Block block) {
            return new ControlBlock(block, source, kind, keys).scan(needed);
          }
        }) {

      KeptBlock previous = null;
      for (Scanned scanned = pipeline.next(); scanned != null; scanned = pipeline.next()) {
        scanned.kept().follow(previous);
        previous = scanned.kept();
        previous.requireWhole();
        if (scanned.fault() != null) {
          throw new InputException(previous.place(scanned.at()), scanned.fault(), null);
        }
        stanzas.addAll(scanned.stanzas());
      }
    }
    return stanzas;
  }

  private Scanned scan(NeededFields needed) {
    while (fault == null && findStanza()) {
      scanStanza();
    }
    if (fault != null || !block.isWhole()) {
      return new Scanned(new KeptBlock(block, new int[0], source, null), List.of(), fault, at);
    }
    Set<String> fields = block.isPastMark ? needed.names() : null;
    Block rest = fields == null ? block : abridged(fields);
    KeptBlock kept = new KeptBlock(rest, offsets.toArray(), source, fields);
    List<Stanza> stanzas = new ArrayList<>(starts.size());
    IntList scratch = new IntList();
    for (int i = 0, first = 0; i < starts.size(); i++) {
      stanzas.add(new Stanza(kept, starts.get(i), keySets.get(i), first, scratch));
      first += Long.bitCount(keySets.get(i));
    }
    return new Scanned(kept, stanzas, null, at);
  }

  private Block abridged(Set<String> neededNames) {
    Abridger abridger = new Abridger(text, neededNames);
    for (int i = 0, first = 0; i < starts.size(); i++) {
      abridger.passTo(starts.get(i));
      starts.set(i, abridger.length());
      abridger.moveStanza(offsets.array(), first, Long.bitCount(keySets.get(i)));
      first += Long.bitCount(keySets.get(i));
    }
    abridger.passTo(block.length);
    return block.copyOfStart(abridger.length());
  }

  private void scanStanza() {
    int start = at;
    long seen = 0;

    for (int previous = 0; fault == null && !Lines.isBlank(text, at); ) {
      int index = keys.at(text, at, previous);
      boolean isSpelledAsUsual = index != FieldKeys.UNKNOWN;
      index = isSpelledAsUsual ? index : otherKey();
      if (fault != null) {
        break;
      } else if (index == FieldKeys.UNKNOWN || !kind.reads(index)) {
        passOtherField();
        continue;
      }
      int afterColon = isSpelledAsUsual ? at + keys.length(index) : afterName() + 1;
      if ((seen >>> index & 1) != 0 && !mayRepeat(Key.ALL.get(index), afterColon)) {
        fault =
            "the field " + Key.ALL.get(index).spelling + " appears twice; is a blank line missing?";
      } else {
        seen |= 1L << index;
        previous = index;
        scanValue(Key.ALL.get(index), afterColon);
      }
    }
    starts.add(start);
    keySets.add(seen);
    for (long left = seen; left != 0; left &= left - 1) {
      offsets.add(valueOffsets[Long.numberOfTrailingZeros(left)]);
    }
  }

  /**
   * Of a repeated field the last counts, as for apt. A second name or id, though, means that two
   * stanzas have run together, and one of them would be lost. dpkg builds no source that has any
   * field twice.
   */
  private boolean mayRepeat(Key key, int afterColon) {
    return switch (key) {
      case PACKAGE, ID, INSTALL, REMOVE ->
          Lines.trimmed(text, afterColon).equals(Lines.trimmed(text, valueOffsets[key.index()]));
      default -> kind != FileKind.SOURCES;
    };
  }

  /** Keys have any case, and blanks may follow them. A line must be a field or a comment. */
  private int otherKey() {
    int end = endOfName();
    if (text[at] != '#' && (end == at || text[afterName()] != ':')) {
      fault = "expected a field, such as \"Package: name\"";
      return FieldKeys.UNKNOWN;
    }
    List<Key> alike = Key.startingWith(text[at]);
    for (int i = 0; i < alike.size(); i++) {
      Key key = alike.get(i);
      if (key.spelling.length() == end - at && spells(text, at, key.spelling)) {
        return key.index();
      }
    }
    return FieldKeys.UNKNOWN;
  }

  private int endOfName() {
    int end = at;
    while ((text[end] & 0xff) > ' ' && text[end] != ':') {
      end++;
    }
    return end;
  }

  /** Where the colon of the current line should be. */
  private int afterName() {
    return Stanza.afterBlanks(text, endOfName());
  }

  /**
   * Careless tools leave a line of blanks in a description, which for apt ends no stanza. It is
   * made a comment here, unless a new stanza follows it.
   */
  private void passOtherField() {
    int start = at;
    passLines();
    if (text[at] != '\n' && Lines.isBlank(text, at) && spells(text, start, "Description")) {
      joinRestOfStanza();
    }
  }

  private void joinRestOfStanza() {
    int end = at;
    for (; end < block.length && text[end] != '\n'; end = Lines.end(text, end) + 1) {
      if (spells(text, end, "Package:")) {
        return;
      }
    }
    for (int next = at; next < end; next = Lines.end(text, next) + 1) {
      if (Lines.isBlank(text, next)) {
        text[next] = '#';
      }
    }
  }

  /** Whether a line starts with a word, in any letter case. */
  static boolean spells(byte[] text, int at, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (Ascii.toLowerCase((char) text[at + i]) != Ascii.toLowerCase(word.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private void scanValue(Key key, int afterColon) {
    int value = RelationParser.skipBlanks(text, afterColon);
    valueOffsets[key.index()] = value;
    int end =
        switch (kind.formOf(key)) {
          case TEXT, LINE -> value;
          case RELATIONS -> RelationParser.parse(text, value, null);
          case WORD, NUMBER, FLAG -> wordValue(key.form, value);
        };
    if (end < 0) {
      at = ~end;
      fault = key.spelling + " should be " + describe(key.form);
    } else {
      // A text has not been looked at yet; any other value has been passed up to its line feed.
      at = end;
      passLines();
    }
  }

  /** Returns the index of the line feed after the value, or the complement of a fault's index. */
  private int wordValue(Key.Form form, int from) {
    int to = RelationParser.wordEnd(text, from);
    boolean fits = to > from;
    if (form == Key.Form.FLAG) {
      fits =
          (to - from == 3 && Lines.startsWith(text, from, "yes"))
              || (to - from == 2 && Lines.startsWith(text, from, "no"));
    }
    if (!fits || (form == Key.Form.NUMBER && !isNumber(from, to))) {
      return ~from;
    }
    int end = RelationParser.skipBlanks(text, to);
    return text[end] == '\n' ? end : ~end;
  }

  private boolean isNumber(int from, int to) {
    int firstDigit = text[from] == '-' ? from + 1 : from;
    for (int i = firstDigit; i < to; i++) {
      if (text[i] < '0' || text[i] > '9') {
        return false;
      }
    }
    return to > firstDigit && to - from <= MAX_DIGITS;
  }

  private void passLines() {
    do {
      nextLine();
    } while (text[at] <= ' ' && RelationParser.continues(text, at));
  }

  private static String describe(Key.Form form) {
    return switch (form) {
      case FLAG -> "yes or no";
      case NUMBER -> "a whole number";
      case RELATIONS -> "a list such as \"a (>= 1.0) | b, c\"";
      case WORD, LINE, TEXT -> "one word";
    };
  }
}
