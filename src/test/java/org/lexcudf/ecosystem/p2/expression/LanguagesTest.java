package org.lexcudf.ecosystem.p2.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import org.eclipse.equinox.p2.metadata.Version;
import org.eclipse.equinox.p2.metadata.expression.ExpressionUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Versions, ranges and filters, against p2's own. */
class LanguagesTest {
  private static final List<String> VERSIONS =
      List.of(
          "0.0.0",
          "0",
          "0.0.0.a",
          "0.0.1",
          "1",
          "1.0.0",
          "1.0.0.A",
          "1.0.0.a",
          "1.0.0.a-1",
          "1.2",
          "1.2.5",
          "1.10",
          "raw:-M",
          "raw:M",
          "raw:1",
          "raw:1.2",
          "raw:1.2pM",
          "raw:1.2p0",
          "raw:1.0.0.''",
          "raw:1.0.0.m",
          "raw:1.'a'",
          "raw:1.\"a\"'b'",
          "raw:1.<2.3>",
          "raw:1.<2pM>",
          "raw:1.{a,^b}",
          "raw:1.{^a,b}",
          "raw:1.3/format(n.n):1.3");

  @Test
  void versionsAreOrderedAsP2Does() {
    for (List<String> pair : Lists.cartesianProduct(VERSIONS, VERSIONS)) {
      assertEquals(
          Integer.signum(Version.create(pair.get(0)).compareTo(Version.create(pair.get(1)))),
          Integer.signum(UnitVersion.parse(pair.get(0)).compareTo(UnitVersion.parse(pair.get(1)))),
          pair.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.0.0",
        "[1,1.2.5]",
        "(1,1.2.5)",
        "[0.0.0,1.0.0.a)",
        "raw:[1.2,1.3]",
        "raw:[-M,-M]",
        "raw:1.2",
        "raw:(1.'a',M]"
      })
  void rangesHoldWhatP2Says(String range) {
    for (String version : VERSIONS) {
      assertEquals(
          org.eclipse.equinox.p2.metadata.VersionRange.create(range)
              .isIncluded(Version.create(version)),
          VersionRange.parse(range).contains(UnitVersion.parse(version)),
          version);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(os=linux)",
        "(os=Linux)",
        "(os~=LI nux)",
        "(os=*)",
        "(no=*)",
        "(!(no=x))",
        "(os=li*x)",
        "(os=*nu*)",
        "(os=lin*nux)",
        "(os>=m)",
        "(os<=m)",
        "( & (os=linux) (| (ws=a\\*b) (ws=x)))",
        "(ws=a\\*c)",
        "(v=17)",
        "(v>=9)",
        "(v<=1.8)"
      })
  void filtersPassWhatP2Does(String filter) {
    assertEquals(
        ExpressionUtil.parseLDAP(filter)
            .match(Map.of("os", "linux", "ws", "a*b", "v", Version.create("17"))),
        new LdapFilter(filter)
            .matches(Map.of("os", "linux", "ws", "a*b", "v", UnitVersion.parse("17"))::get));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.",
        "1..2",
        "a",
        "1.2.3.4.5",
        "1.2.3.",
        "-1",
        "99999999999",
        "4294967295",
        "18446744073709551615",
        "raw:",
        "raw:1.<2",
        "raw:'a",
        "[2,1]",
        "[1,2",
        "[1]",
        "[1,2]x"
      })
  void malformedVersionsAreRefused(String text) {
    assertThrows(IllegalArgumentException.class, () -> VersionRange.parse(text));
  }
}
