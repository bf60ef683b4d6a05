package org.lexcudf.cudf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** The "%5f" escapes by which any name becomes a CUDF name. */
public final class Escapes {
  private Escapes() {}

  /** Leaves letters, digits and "+-." as they are. */
  public static String encode(String name) {
    int plain = 0;
    while (plain < name.length() && isPlain(name.charAt(plain))) {
      plain++;
    }
    if (plain == name.length()) {
      return name;
    }
    StringBuilder escaped = new StringBuilder(name.length() + 8).append(name, 0, plain);
    for (byte c : name.substring(plain).getBytes(UTF_8)) {
      if (isPlain(c)) {
        escaped.append((char) c);
      } else {
        escaped.append('%').append(HexFormat.of().toHexDigits(c));
      }
    }
    return escaped.toString();
  }

  private static boolean isPlain(int c) {
    return (c >= 'a' && c <= 'z')
        || (c >= '0' && c <= '9')
        || c == '-'
        || c == '.'
        || c == '+'
        || (c >= 'A' && c <= 'Z');
  }

  /** A "%" that starts no escape stands for itself. */
  public static String decode(String name) {
    if (name.indexOf('%') < 0) {
      return name;
    }
    byte[] bytes = name.getBytes(UTF_8);
    int length = 0;
    int at = 0;
    while (at < bytes.length) {
      boolean escape =
          bytes[at] == '%'
              && at + 2 < bytes.length
              && HexFormat.isHexDigit(bytes[at + 1])
              && HexFormat.isHexDigit(bytes[at + 2]);
      bytes[length++] =
          escape
              ? (byte)
                  (16 * HexFormat.fromHexDigit(bytes[at + 1])
                      + HexFormat.fromHexDigit(bytes[at + 2]))
              : bytes[at];
      at += escape ? 3 : 1;
    }
    return new String(bytes, 0, length, UTF_8);
  }
}
