package org.lexcudf.cudf.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.cudf.Formula;
import org.lexcudf.cudf.Item;
import org.lexcudf.cudf.ItemRequest;
import org.lexcudf.model.schema.Type;
import org.lexcudf.text.stanza.Lines;

/** The fast lane for the request, whose lists can name every installed package. */
public final class PlainRequest {
  private PlainRequest() {}

  /** The request that starts at the offset, or null to leave the stanza to the grammar. */
  public static @Nullable ItemRequest parse(byte[] text, int from) {
    if (!Lines.startsWith(text, from, "request: ")) {
      return null;
    }
    Map<String, List<List<Item>>> lists = new HashMap<>();
    for (int at = Lines.end(text, from) + 1;
        !Lines.isBlank(text, at);
        at = Lines.end(text, at) + 1) {
      if (text[at] == '#') {
        continue;
      }
      int colon = PlainValues.nameEnd(text, at);
      String key = Lines.decode(text, at, colon);
      if (!Lines.startsWith(text, colon, ": ")
          || !StanzaDecoder.REQUEST_KEYS.contains(key)
          || key.equals("request")
          || lists.containsKey(key)) {
        return null;
      }
      Formula.Collector items = new Formula.Collector();
      int value = PlainValues.skipSpaces(text, colon + 1);
      if (PlainValues.items(text, value, Type.VPKGLIST, items) == PlainValues.NOT_PLAIN) {
        return null;
      }
      lists.put(key, items.formula().clauses());
    }
    return StanzaDecoder.requestOf(lists);
  }
}
