package org.lexcudf.ecosystem.debian.control;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.text.Decoder;

/** Takes the text out of a file with an inline OpenPGP signature, which it does not check. */
public final class ClearSigned {
  private static final String START = "-----BEGIN PGP SIGNED MESSAGE-----";
  private static final String SIGNATURE = "-----BEGIN PGP SIGNATURE-----";
  private static final String DASH_ESCAPE = "- ";

  private ClearSigned() {}

  public static boolean isSigned(Source source) {
    return source.firstStanza().startsWith(START);
  }

  /** The source's text without any signature. Each line keeps its number. */
  public static InputStream text(Source source) {
    if (!isSigned(source)) {
      return source.stream();
    }
    List<String> lines = lines(source);
    int first = Iterables.indexOf(lines, line -> line.startsWith(START));
    while (first < lines.size() && !lines.get(first).isBlank()) {
      first++;
    }
    int end = Iterables.indexOf(lines, line -> line.startsWith(SIGNATURE));
    if (end < first) {
      throw new InputException(
          source.firstStanza().place(source),
          "this signed text is not followed by its signature; is the file cut short?",
          null);
    }
    StringBuilder text = new StringBuilder("\n".repeat(first));
    for (String line : lines.subList(first, end)) {
      text.append(line.startsWith(DASH_ESCAPE) ? line.substring(DASH_ESCAPE.length()) : line)
          .append('\n');
    }
    return new ByteArrayInputStream(text.toString().getBytes(ISO_8859_1));
  }

  private static List<String> lines(Source source) {
    try {
      return Splitter.on('\n').splitToList(new String(source.stream().readAllBytes(), ISO_8859_1));
    } catch (IOException e) {
      throw Decoder.atStart(source.name(), e);
    }
  }
}
