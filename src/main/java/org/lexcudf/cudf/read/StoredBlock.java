package org.lexcudf.cudf.read;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Place;
import org.lexcudf.cudf.syntax.PlainSchema;
import org.lexcudf.cudf.syntax.PlainValues;
import org.lexcudf.model.schema.Property;
import org.lexcudf.text.stanza.Lines;

/** What is kept of a scanned block: its text, and where each plain stanza's values lie. */
final class StoredBlock {
  // The cells of a stanza's row. An offset of 0 means that the field is absent.
  private static final int START = 0;
  private static final int LINE = 1;
  private static final int DEPENDS = 2;
  private static final int CONFLICTS = 3;
  private static final int FIRST_EXTRA = 4;
  private static final int ROW = 5;

  /** What the cell DEPENDS holds for a stanza that the grammar has read. */
  private static final int NOT_PLAIN = -1;

  final byte[] text;
  private final int[] rows;
  private final long firstLine;

  /** By key of the schema, whether its lines were left out; or null if none were. */
  private final boolean @Nullable [] dropped;

  private final PlainSchema schema;

  /** If there are no keys to drop, the block's text is shared as it is. */
  StoredBlock(
      ScannedBlock scanned, PlainSchema schema, boolean @Nullable [] dropped, long firstLine) {
    this.firstLine = firstLine;
    this.schema = schema;
    this.dropped = dropped;
    this.rows = new int[ROW * scanned.stanzaCount()];
    for (int stanza = 0, row = 0; row < rows.length; stanza++, row += ROW) {
      rows[row + START] = scanned.cell(stanza, ScannedBlock.START);
      rows[row + LINE] = scanned.cell(stanza, ScannedBlock.LINE);
      rows[row + DEPENDS] =
          scanned.isPlain(stanza) ? scanned.cell(stanza, ScannedBlock.DEPENDS) : NOT_PLAIN;
      rows[row + CONFLICTS] = scanned.cell(stanza, ScannedBlock.CONFLICTS);
      rows[row + FIRST_EXTRA] = scanned.cell(stanza, ScannedBlock.FIRST_EXTRA);
    }
    this.text = dropped == null ? scanned.block.text : compact(scanned.block.text, dropped);
  }

  /**
   * Moves the lines that stay towards the start, and returns a copy of just those. Of a stanza that
   * is not plain, only the first line stays, for messages.
   */
  private byte[] compact(byte[] whole, boolean[] dropped) {
    int length = 0;
    for (int row = 0; row < rows.length; row += ROW) {
      int at = rows[row + START];
      rows[row + START] = length;
      int key = 0;
      for (boolean more = true; more; ) {
        int end = Lines.end(whole, at) + 1;
        boolean plain = rows[row + DEPENDS] != NOT_PLAIN;
        key = plain ? schema.keys.at(whole, at, key) : key;
        more = plain && whole[end] > ' ';
        for (int cell = row + DEPENDS; cell < row + ROW; cell++) {
          boolean pointsIntoLine = rows[cell] > 0 && rows[cell] >= at && rows[cell] < end;
          if (pointsIntoLine) {
            rows[cell] += length - at;
          }
        }
        if (!dropped[key]) {
          System.arraycopy(whole, at, whole, length, end - at);
          length += end - at;
        }
        at = end;
      }
      whole[length++] = '\n';
    }
    return Arrays.copyOf(whole, length);
  }

  boolean isPlain(int stanza) {
    return rows[ROW * stanza + DEPENDS] != NOT_PLAIN;
  }

  Place place(String source, int stanza) {
    int start = rows[ROW * stanza + START];
    return new Place(
        source,
        firstLine + rows[ROW * stanza + LINE],
        1,
        Lines.decode(text, start, Lines.end(text, start)));
  }

  /** Where a plain stanza's value of a property starts, or 0 if it gives none. */
  int valueOffset(int stanza, Property property) {
    if (property == Property.DEPENDS || property == Property.CONFLICTS) {
      return rows[ROW * stanza + (property == Property.DEPENDS ? DEPENDS : CONFLICTS)];
    }
    boolean isCore = property == Property.PROVIDES || property == Property.WAS_INSTALLED;
    String key = property.name();
    if (dropped != null && !isCore && schema.isAmong(key, dropped)) {
      throw new IllegalStateException("the property " + key + " was not kept");
    }
    int lineStart = rows[ROW * stanza + (isCore ? START : FIRST_EXTRA)];
    if (lineStart == 0 && !isCore) {
      return 0;
    }
    // Each line of a plain stanza starts with a letter, and the line after it does not.
    for (; text[lineStart] > ' '; lineStart = Lines.end(text, lineStart) + 1) {
      if (Lines.startsWith(text, lineStart, key) && text[lineStart + key.length()] == ':') {
        return PlainValues.skipSpaces(text, lineStart + key.length() + 1);
      }
    }
    return 0;
  }
}
