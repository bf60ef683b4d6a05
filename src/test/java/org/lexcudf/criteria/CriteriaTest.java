package org.lexcudf.criteria;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.base.InputException;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Problem;
import org.lexcudf.testing.Documents;

class CriteriaTest {
  /** The levels without the names of their terms, which are as they were written. */
  private static String meaning(String criteria) {
    return Criteria.parse(criteria)
        .levels()
        .toString()
        .replaceAll("Term\\[name=.*?, quantity", "Term[");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          paranoid # -removed,-changed
          '' # paranoid
          TRENDY # -removed, -notuptodate, -unsat_recommends(solution), -new
          -unsatrecommends(solution) # -unsat_recommends
          -sum(size) # -sum(solution,size)
          -count[size:,true] # -sum(added,size)
          -count[size,changed] # -sum(added,size)
          +count[size:,false] # +sum(solution,size)
          -count[size,request],-count[size,new] # -sum(request,size),-sum(new,size)
          -nunsat[recommends:,true] # -unsat_recommends
          -lex[-removed,-lexagregate[+new,-changed]] # -removed,+new,-changed
          -lexsemiagregate[-removed,-new,-changed] # -removed,-new,-changed
          +lex[-removed,+new] # +removed,-new
          -agregate[-removed[3],+new][2] # -agregate[-removed[6],+new[2]]
          -lexleximax[-removed,-new,-changed] # -removed,leximax[-new,-changed]
          -leximin[+new,+changed] # -leximax[-new,-changed]
          +sum(solution,opam-query),none,paranoid # +sum(opam-query),-removed,-changed
          """)
  void dialectsMeanTheSame(String one, String other) {
    assertEquals(meaning(other), meaning(one));
    assertNotEquals(meaning("-versionchanged"), meaning(one));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          -removed,-chnaged # 11 # Did you mean "changed"?
          paranoia # 1 # Did you mean "paranoid"?
          -count(solutoin) # 8 # Did you mean "solution"?
          -count[size,ture] # 13 # Did you mean "true"?
          removed # 1 # Did you mean "-removed"?
          -count # 2 # count(changed)
          -removed(new) # 2 # takes 0 arguments
          -removed, # 10 # unexpected end
          -removed;-new # 9 # unexpected ";"
          -agregate[-lex[-new]] # 12 # no single value
          """)
  void aWrongCriterionGetsItsColumnAndAMend(String criteria, int column, String mend) {
    InputException error = assertThrows(InputException.class, () -> Criteria.parse(criteria));
    assertEquals(column, error.place().orElseThrow().column());
    assertTrue(error.getMessage().contains(mend), error.getMessage());
  }

  /** A lookahead that always holds leaves the expression to Java's matcher. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          x[[:digit:]]y        # x7y # xdy
          x[^[:digit:]z]y      # xdy # x7y
          x[[:^word:]]y        # x-y # xwy
          x[][:xdigit:]]y      # xFy # xiy
          x[:digit:]y          # xdy # x7y
          \\Q[[:digit:]]\\E    # [[:digit:]] # 7
          a&&b                 # a&&b # ab
          """)
  void posixClassesAreReadAsSuch(String regex, String match, String other) {
    Predicate<String> pattern = FieldPattern.compile(regex);
    assertTrue(pattern.test(match) && !pattern.test(other));
  }

  @Test
  void nestingIsLimited() {
    assertEquals(1, Criteria.parse("-lex[".repeat(30) + "-new" + "]".repeat(30)).levels().size());
    assertThrows(InputException.class, () -> Criteria.parse("-lex[".repeat(10_000)));
  }

  @Test
  void onlyACallersPropertyMayBeUndeclaredAndNoneMistyped() {
    Problem problem =
        Documents.problem(
            Documents.text(
                "preamble; property: by: string = [\"\"] / a 1; size: 4 / request; install: a"));
    Universe universe = problem.universe();
    assertEquals(
        List.of("the document does not declare \"version-lag\", so criteria on it measure 0"),
        Criteria.parse("-sum(version-lag)").check(universe));
    assertEquals("0", Documents.measures(Documents.solve(problem, "-sum(version-lag)")));
    assertThrows(InputException.class, () -> Criteria.parse("-sum(size)").check(universe));
    assertThrows(InputException.class, () -> Criteria.parse("-sum(by)").check(universe));
  }

  @Test
  void aVeryLongUnknownWordGetsAMendToo() {
    for (String criteria : List.of("-" + "x".repeat(300), "-count(" + "x".repeat(300) + ")")) {
      InputException error = assertThrows(InputException.class, () -> Criteria.parse(criteria));
      assertTrue(error.getMessage().contains("Did you mean"), error.getMessage());
    }
  }
}
