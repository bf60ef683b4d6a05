package org.lexcudf.cudf.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.model.schema.Type;
import org.lexcudf.text.stanza.FieldKeys;
import org.lexcudf.text.stanza.Lines;

/** A schema in the form that the fast lane looks it up in. Keys index {@link Schema#all}. */
public final class PlainSchema {
  public static final int PACKAGE = 0;
  public static final int VERSION = 1;
  public static final int DEPENDS = 2;
  public static final int CONFLICTS = 3;
  public static final int PROVIDES = 4;
  public static final int INSTALLED = 5;
  public static final int KEEP = 7;

  public final FieldKeys keys;
  private final List<String> names = new ArrayList<>();
  public final Type[] types;
  public final boolean[] mandatory;
  public final int mandatoryCount;
  public final byte[][][] words;

  public PlainSchema(Schema schema) {
    int size = schema.all().size();
    types = new Type[size];
    mandatory = new boolean[size];
    words = new byte[size][][];

    int count = 0;
    for (Property property : schema.all()) {
      int key = names.size();
      names.add(property.name());
      types[key] = property.type();
      mandatory[key] = property.isMandatory();
      count += mandatory[key] ? 1 : 0;
      words[key] = new byte[property.words().size()][];
      for (int i = 0; i < words[key].length; i++) {
        words[key][i] = property.words().get(i).getBytes(ISO_8859_1);
      }
    }
    mandatoryCount = count;
    keys = new FieldKeys(names);
  }

  /** Checks a value by its type alone, and answers as the methods of {@link PlainValues} do. */
  public int check(byte[] text, int at, int key) {
    Type type = types[key];
    if (type == Type.STRING) {
      return Lines.end(text, at);
    } else if (type.isInteger()) {
      return PlainValues.integer(text, at, type.minimum());
    } else if (type.isRelation()) {
      int end =
          text[at] != '\n' && (type == Type.VPKGFORMULA || type == Type.VPKGLIST)
              ? ItemAutomaton.end(text, at, type == Type.VPKGFORMULA)
              : PlainValues.NOT_PLAIN;
      return end != PlainValues.NOT_PLAIN ? end : PlainValues.items(text, at, type, null);
    } else if (type == Type.PKGNAME) {
      return PlainValues.name(text, at);
    } else if (type == Type.IDENT) {
      return PlainValues.ident(text, at);
    }
    int index = PlainValues.wordIndex(text, at, words[key]);
    return index == PlainValues.NOT_PLAIN
        ? index
        : PlainValues.lineEnd(text, at + words[key][index].length);
  }

  /**
   * For each key, whether its lines can be dropped. That includes the version, which the universe
   * keeps as a number.
   */
  public boolean[] unused(Set<String> used) {
    boolean[] unused = new boolean[types.length];
    for (int key = 0; key < unused.length; key++) {
      unused[key] = key == VERSION || (key > KEEP && !used.contains(names.get(key)));
    }
    return unused;
  }

  public boolean isAmong(String name, boolean[] chosenKeys) {
    return names.contains(name) && chosenKeys[names.indexOf(name)];
  }
}
