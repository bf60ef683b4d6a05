package org.lexcudf.cudf;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lexcudf.base.InputException;
import org.lexcudf.cudf.read.CudfDocument;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.cudf.write.CudfWriter;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenarios;

/** Valid documents, and seeded damage to them. */
final class Mutations {
  static final String EVERY_TYPE =
      """
      preamble: x
      property: i: int = [-1], n: nat = [0], p: posint = [1], b: bool = [false], s: string = ["a\\"b"], k: pkgname = [A+], d: ident = [x-1], e: enum[on,off] = [on], v: vpkg = [a > 1], q: veqpkg = [a], l: vpkglist = [], m: veqpkglist = [a = 1, b], f: vpkgformula = [a | b, c], must: int
      univ-checksum: 12ab

      package: a
      version: 1
      must: -12
      n: 7
      p: 3
      b: true
      s: any: text, at all
      k: lib(x)%3a
      d: word
      was-installed: true

      package: 2b
      version: 20
      depends: a != 2 | true, a<=1
      conflicts:\s
      provides: c = 3, d
      installed: true
      keep: feature
      e: off
      v: a >= 2
      q: a = 2
      l: a, b < 3
      m: c
      f: false!
      must: 0

      request: r
      install: a, 2b > 1
      remove: z
      """;

  /** A preamble as apt-cudf and opam write it. */
  private static final String GENERATED =
      Documents.text(
          "preamble; property: s: string = [\"\"], b: bool = [false], i: int, n: nat = [0], p: posint = [1], f: vpkgformula = [true!], l: vpkglist = [] / a 1; i: 2 / request: r");

  private static final List<String> PIECES =
      List.of(
          " ",
          "\n",
          "\n\n",
          "\n ",
          "\t",
          "\r",
          "#",
          ":",
          ",",
          "|",
          "=",
          "!",
          "<",
          ">",
          "0",
          "-",
          "+",
          "_",
          "A",
          "a",
          "true!",
          "false!",
          "[",
          "]",
          "\"",
          "é",
          "99999999999999999999",
          "version: 1\n",
          "\n#\n");

  private Mutations() {}

  private static String valid(Random random) {
    if (random.nextBoolean()) {
      return EVERY_TYPE;
    }
    return random.nextInt(3) == 0 ? GENERATED : Scenarios.random(random, 3).text();
  }

  static String document(Random random, int edits) {
    StringBuilder text = new StringBuilder(valid(random));
    for (int i = 0; i < edits; i++) {
      int at = random.nextInt(text.length());
      if (random.nextInt(3) == 0) {
        at = Math.max(0, text.indexOf("\n", at));
      }
      int removed = random.nextInt(2) * (1 + random.nextInt(3));
      String piece =
          removed > 0 && random.nextBoolean() ? "" : PIECES.get(random.nextInt(PIECES.size()));
      text.replace(at, Math.min(text.length(), at + removed), piece);
    }
    return text.toString();
  }

  /** All that reading gives: the problem and its warnings, or the error. */
  static String outcome(byte[] bytes, ReadOptions options) {
    try {
      CudfDocument document = Documents.read(bytes, options);
      Offers offers = document.problem().universe().offers();
      return CudfWriter.write(document.problem())
          + IntStream.range(0, offers.size())
              .mapToObj(i -> offers.packageAt(i) + "@" + offers.versionAt(i))
              .toList()
          + document.warnings();
    } catch (InputException e) {
      return "ERROR " + e.getMessage();
    }
  }
}
