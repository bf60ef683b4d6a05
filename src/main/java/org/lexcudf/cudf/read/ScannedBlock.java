package org.lexcudf.cudf.read;

import java.util.Arrays;
import org.lexcudf.base.IntList;
import org.lexcudf.base.LongList;
import org.lexcudf.base.NameTable;
import org.lexcudf.cudf.ItemSink;
import org.lexcudf.cudf.syntax.PlainSchema;
import org.lexcudf.cudf.syntax.PlainValues;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.schema.Type;
import org.lexcudf.text.stanza.Block;
import org.lexcudf.text.stanza.FieldKeys;
import org.lexcudf.text.stanza.Lines;
import org.lexcudf.text.stanza.StanzaCursor;

/**
 * The fast lane: checks every field of a block's plain package stanzas, and notes where the values
 * lie. A plain stanza is strict CUDF with one line to a field. Any other is noted for the grammar.
 */
final class ScannedBlock extends StanzaCursor implements ItemSink {
  // The cells of a stanza's row. An offset of 0 means that the field is absent.
  static final int START = 0;
  static final int LINE = 1;
  static final int NAME = 2;
  static final int NAME_END = 3;
  static final int NAME_HASH = 4;
  static final int VERSION = 5;
  static final int DEPENDS = 6;
  static final int CONFLICTS = 7;
  static final int FIRST_EXTRA = 8;
  static final int INSTALLED = 9;
  static final int KEEP = 10;
  static final int PROVIDES_END = 11;
  private static final int ROW = 12;

  private static final int TYPICAL_STANZA_BYTES = 400;

  final Block block;
  private final PlainSchema schema;
  private final int[] lastSeenIn;
  private int[] rows;
  private int stanzaCount;

  /** Three cells for each provided item: its name's start, end and hash. */
  private final IntList provides = new IntList();

  /** The version of each provided item, or 0 if it has none. */
  private final LongList providedVersions = new LongList();

  ScannedBlock(Block block, PlainSchema schema) {
    super(block);
    this.block = block;
    this.schema = schema;
    this.lastSeenIn = new int[schema.types.length];
    this.rows = new int[ROW * (1 + block.length / TYPICAL_STANZA_BYTES)];
  }

  ScannedBlock scan(boolean fastLane) {
    while (findStanza()) {
      int row = ROW * stanzaCount++;
      if (row == rows.length) {
        rows = Arrays.copyOf(rows, 2 * row);
      }
      rows[row + START] = at;
      rows[row + LINE] = line;
      if (!(fastLane && scanPackage(row))) {
        rows[row + NAME] = 0;
        skipStanza();
      }
      rows[row + PROVIDES_END] = providedVersions.size();
    }
    return this;
  }

  private boolean scanPackage(int row) {
    byte[] text = this.text;
    FieldKeys keys = schema.keys;
    int mandatorySeen = 0;
    int key = keys.at(text, at, 0);
    if (key != PlainSchema.PACKAGE) {
      return false;
    }
    while (key != FieldKeys.UNKNOWN) {
      int value = at + keys.length(key);
      if (text[value] != ' ' || lastSeenIn[key] == stanzaCount) {
        return false;
      }
      lastSeenIn[key] = stanzaCount;
      mandatorySeen += schema.mandatory[key] ? 1 : 0;
      value = PlainValues.skipSpaces(text, value + 1);
      int end;
      if (key <= PlainSchema.KEEP) {
        end = scanCoreField(row, key, value);
      } else {
        end = schema.check(text, value, key);
        if (rows[row + FIRST_EXTRA] == 0) {
          rows[row + FIRST_EXTRA] = at;
        }
      }
      if (end == PlainValues.NOT_PLAIN) {
        return false;
      }
      at = end + 1;
      line++;
      key = text[at] == '\n' ? FieldKeys.UNKNOWN : keys.at(text, at, key);
    }
    return mandatorySeen == schema.mandatoryCount && Lines.isBlank(text, at);
  }

  private int scanCoreField(int row, int key, int value) {
    switch (key) {
      case PlainSchema.PACKAGE -> {
        int end = PlainValues.nameEnd(text, value);
        rows[row + NAME] = value;
        rows[row + NAME_END] = end;
        rows[row + NAME_HASH] = NameTable.hash(text, value, end);
        return end == value ? PlainValues.NOT_PLAIN : PlainValues.lineEnd(text, end);
      }
      case PlainSchema.PROVIDES -> {
        return PlainValues.items(text, value, Type.VEQPKGLIST, this);
      }
      case PlainSchema.VERSION -> rows[row + VERSION] = value;
      case PlainSchema.DEPENDS -> rows[row + DEPENDS] = value;
      case PlainSchema.CONFLICTS -> rows[row + CONFLICTS] = value;
      case PlainSchema.INSTALLED -> rows[row + INSTALLED] = text[value] == 't' ? 1 : 0;
      case PlainSchema.KEEP ->
          rows[row + KEEP] = PlainValues.wordIndex(text, value, schema.words[key]);
      default -> {}
    }
    return schema.check(text, value, key);
  }

  @Override
  public void item(byte[] text, int nameFrom, int nameTo, Relation relation, long version) {
    provides.add(nameFrom);
    provides.add(nameTo);
    provides.add(NameTable.hash(text, nameFrom, nameTo));
    providedVersions.add(version);
  }

  int stanzaCount() {
    return stanzaCount;
  }

  int cell(int stanza, int cell) {
    return rows[ROW * stanza + cell];
  }

  boolean isPlain(int stanza) {
    return cell(stanza, NAME) != 0;
  }

  void prefetchNames(NameTable names) {
    for (int stanza = 0; stanza < stanzaCount; stanza++) {
      names.prefetch(cell(stanza, NAME_HASH));
    }
    for (int item = 0; item < providedVersions.size(); item++) {
      names.prefetch(provides.get(3 * item + 2));
    }
  }

  void addTo(CudfUniverseBuilder builder, int stanza) {
    int row = ROW * stanza;
    NameTable names = builder.names;
    builder.add(
        names.intern(text, rows[row + NAME], rows[row + NAME_END], rows[row + NAME_HASH]),
        PlainValues.numberAt(text, rows[row + VERSION]),
        rows[row + INSTALLED] != 0,
        CudfUniverseBuilder.KEEPS.get(rows[row + KEEP]));
    int first = stanza == 0 ? 0 : rows[row - ROW + PROVIDES_END];
    for (int item = first; item < rows[row + PROVIDES_END]; item++) {
      int i = 3 * item;
      int name = names.intern(text, provides.get(i), provides.get(i + 1), provides.get(i + 2));
      long version = providedVersions.get(item);
      builder.offers.provide(name, version != 0, version);
    }
  }
}
