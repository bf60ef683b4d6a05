package org.lexcudf.ecosystem.opam;

import java.util.Optional;
import java.util.stream.IntStream;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Term;
import org.lexcudf.ecosystem.CallersCriteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Universe;

/**
 * opam's criteria. Under --best-effort they hold its request too: opam marks the packages that it
 * wants, and rewards the marks.
 *
 * @param line that of a dump; the file that opam hands to a solver has none
 */
record OpamCriteria(Optional<String> line) implements CallersCriteria {
  private static final String MARK = "opam-query";

  /** A criterion on the marks, in any dialect and with any weight. */
  private static final String REWARD =
      "[-+]\\s*\\w+\\s*[(\\[][\\w\\s,]*\\b" + MARK + "[\\w\\s,:]*[)\\]](?:\\[\\d+\\])?";

  @Override
  public Optional<String> stated(Document document) {
    return line.map(text -> document.hasTypedRequest() ? withoutRewards(text) : text)
        .filter(text -> !text.isBlank());
  }

  private static String withoutRewards(String text) {
    return text.replaceAll("(?i)" + REWARD + "\\s*,\\s*", "").replaceAll("(?i),?\\s*" + REWARD, "");
  }

  @Override
  public Optional<Criteria> usual(Document document) {
    Universe universe = document.ecosystem().universe();
    boolean isOpams = !document.hasTypedRequest();
    // A person's --upgrade is of the names given, and the criteria for an installation move those.
    String text =
        (isOpams && hasMarks(universe) ? "+count[" + MARK + ",solution]," : "")
            + (isOpams && !document.request().upgrade().isEmpty()
                ? "opam-upgrade"
                : "opam-install");
    return Optional.of(
        Criteria.inOrder(
            Criteria.parse(text).terms().stream()
                .filter(term -> readsOnlyNumbers(term, universe))
                .toArray(Term[]::new)));
  }

  /** Older versions of opam do not declare all the properties. */
  private static boolean readsOnlyNumbers(Term term, Universe universe) {
    return term.quantity().properties().stream().allMatch(name -> isNumber(name, universe));
  }

  private static boolean isNumber(String name, Universe universe) {
    return universe.schema().find(name).filter(property -> property.type().isInteger()).isPresent();
  }

  private static boolean hasMarks(Universe universe) {
    return isNumber(MARK, universe)
        && IntStream.range(0, universe.size())
            .anyMatch(pkg -> universe.integer(pkg, universe.schema().get(MARK)).signum() != 0);
  }
}
