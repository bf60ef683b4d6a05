package org.lexcudf.pb.format;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Optional;

/** Recognises other formats by a line that was refused, so that the error can name them. */
final class ForeignFormats {
  private static final ImmutableMap<String, String> BY_LINE =
      ImmutableMap.<String, String>builder()
          .put("[ae]( +[0-9]+)+", "QDIMACS (a quantified formula)")
          .put("p +gcnf\\b.*", "group-oriented CNF")
          .put("p +inccnf\\b.*", "incremental CNF")
          .put("p +knf\\b.*", "KNF (CNF with cardinality constraints)")
          .put("p +(edge|col)\\b.*", "a DIMACS graph")
          .put("x *-?[0-9]+( +-?[0-9]+)* +0", "CNF with XOR clauses")
          .put(".*(==>|<==).*", "OPB with reified constraints")
          .put("(?i)\\\\.*|(min|max)imi[sz]e\\b.*|subject to", "the LP format")
          .put("(NAME|ROWS|OBJSENSE)\\b.*", "MPS")
          .put("\\((set-|declare-).*", "SMT-LIB")
          .put("a[ai]g( +[0-9]+){5,}", "AIGER")
          .put("<[?A-Za-z].*", "XML")
          .put("(package|preamble|request):.*", "CUDF")
          .buildOrThrow();
  private static final int ENOUGH = 200;

  private ForeignFormats() {}

  static Optional<String> of(String line) {
    String start = Ascii.truncate(line.strip(), ENOUGH, "");
    return BY_LINE.entrySet().stream()
        .filter(entry -> start.matches(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
