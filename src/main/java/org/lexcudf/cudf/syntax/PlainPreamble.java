package org.lexcudf.cudf.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.cudf.Formula;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.model.schema.Type;
import org.lexcudf.model.schema.Value;
import org.lexcudf.text.stanza.Lines;

/**
 * The fast lane for the preamble, which every scan waits for. It knows the types and defaults that
 * generators write, and leaves anything else to the grammar.
 */
public final class PlainPreamble {
  private PlainPreamble() {}

  /** The schema of the preamble that starts at the offset, or null if it is not plain. */
  public static @Nullable Schema parse(byte[] text, int from) {
    int second = Lines.end(text, from) + 1;
    if (!Lines.startsWith(text, from, "preamble: ")
        || !Lines.startsWith(text, second, "property: ")
        || text[Lines.end(text, second) + 1] != '\n') {
      return null;
    }
    String line = Lines.decode(text, second + "property: ".length(), Lines.end(text, second));
    List<Property> declared = new ArrayList<>();
    for (int start = 0, end = 0; end < line.length(); start = end + ", ".length()) {
      end = line.indexOf(", ", start);
      end = end < 0 ? line.length() : end;
      Property property = declaration(line.substring(start, end));
      if (property == null) {
        return null;
      }
      declared.add(property);
    }
    return new Schema(declared);
  }

  private static @Nullable Property declaration(String text) {
    int colon = text.indexOf(": ");
    int equals = text.endsWith("]") ? text.indexOf(" = [") : text.length();
    if (colon <= 0 || equals <= colon + 1) {
      return null;
    }
    for (int i = 0; i < colon; i++) {
      if (!PlainValues.fitsIdent(text.charAt(i), i == 0)) {
        return null;
      }
    }
    String name = text.substring(0, colon);
    Type type = Type.named(text.substring(colon + 2, equals)).orElse(null);
    if (type == null || type == Type.ENUM) {
      return null;
    } else if (equals == text.length()) {
      return new Property(name, type, null);
    }
    Value value = usualDefault(type, text.substring(equals + " = [".length(), text.length() - 1));
    return value == null ? null : new Property(name, type, value);
  }

  private static @Nullable Value usualDefault(Type type, String text) {
    if (type.isInteger() && (text.equals("1") || (text.equals("0") && type != Type.POSINT))) {
      return new Value.Numeric(Long.parseLong(text));
    } else if (type == Type.STRING && text.equals("\"\"")) {
      return new Value.Text("");
    } else if (type == Type.BOOL && (text.equals("true") || text.equals("false"))) {
      return new Value.Text(text);
    }
    return (type == Type.VPKGFORMULA && text.equals("true!"))
            || (type == Type.VPKGLIST && text.isEmpty())
        ? Formula.TRUE
        : null;
  }
}
