package org.lexcudf.ecosystem.debian.source;

import java.util.List;
import java.util.function.Predicate;
import org.lexcudf.ecosystem.debian.control.Atom;

/**
 * One alternative of a build relation, such as "gcc (>= 12) [linux-any] &lt;!nocheck&gt;".
 *
 * @param architectures where it applies, or none if that is everywhere
 * @param profiles it applies if all terms of one of these lists hold, or if there is no list
 */
record RestrictedAtom(Atom atom, List<Term> architectures, List<List<Term>> profiles) {
  /** A word of a restriction, which "!" negates. */
  record Term(String word, boolean negated) {}

  boolean applies(Predicate<String> isHost, List<String> activeProfiles) {
    Predicate<Term> holds = term -> activeProfiles.contains(term.word()) != term.negated();
    return appliesToHost(isHost)
        && (profiles.isEmpty() || profiles.stream().anyMatch(all -> all.stream().allMatch(holds)));
  }

  /**
   * Policy allows no mix of plain and negated terms. As in dpkg, the first that matches decides.
   */
  private boolean appliesToHost(Predicate<String> isHost) {
    for (Term term : architectures) {
      if (isHost.test(term.word())) {
        return !term.negated();
      }
    }
    return architectures.isEmpty() || architectures.stream().anyMatch(Term::negated);
  }
}
