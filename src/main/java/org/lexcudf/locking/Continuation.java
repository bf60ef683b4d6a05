package org.lexcudf.locking;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.lexcudf.base.InputException;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.ecosystem.RequestText;
import org.lexcudf.lock.Lock;
import org.lexcudf.lock.LockedRequest;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;

/**
 * The request for a lock that follows an earlier one.
 *
 * @param criteria those of the earlier lock if it had its own and its request goes on; or else
 *     empty
 * @param knowsNeeds whether the request says what is needed, which it cannot if it only changes a
 *     lock that has no record of its own request
 */
record Continuation(Document document, String criteria, boolean knowsNeeds) {
  /**
   * A request that installs something is the whole of what is wanted. Any other amends the earlier
   * one.
   */
  static Continuation of(Document asked, Lock earlier) {
    Request request = asked.request();
    boolean installs = !request.install().isEmpty() || !request.optional().isEmpty();
    LockedRequest recorded = earlier.request();
    if (installs || recorded == null || hasFilesRequest(asked)) {
      return new Continuation(asked, "", installs);
    }
    try {
      return new Continuation(asked.replacing(amended(recorded, asked)), recorded.criteria(), true);
    } catch (InputException e) {
      throw new InputException(
          "the lock's request cannot be repeated, so give a whole new one with --install: "
              + e.getMessage());
    }
  }

  /** Whether the request is one that the input file states, and not one that the user typed. */
  static boolean hasFilesRequest(Document document) {
    return !document.hasTypedRequest()
        && document.request().withPreferences(List.of()).asksForPackages();
  }

  private static Request amended(LockedRequest recorded, Document asked) {
    Request amendment = asked.request();
    RequestParser parser = new RequestParser(asked, false);
    Request earlier =
        parser.request(
            new RequestText(
                recorded.install(),
                List.of(),
                List.of(),
                recorded.optional(),
                recorded.essential() || amendment.asksForEssentials(),
                false,
                recorded.noRecommends() ? Set.of(Request.Mode.NO_RECOMMENDS) : Set.of()));
    Predicate<Requirement> isRemoved = coveredBy(amendment.remove());
    List<Requirement> keptOut =
        recorded.remove().stream()
            .flatMap(text -> parser.knownRequirement(text).stream())
            .filter(isRemoved.or(coveredBy(amendment.upgrade())).negate())
            .toList();
    Set<String> preferred = new LinkedHashSet<>(recorded.prefer());
    amendment.preferences().forEach(preference -> preferred.remove(preference.text()));
    return earlier
        .retaining(isRemoved.negate())
        .plus(new Request(List.of(), keptOut, List.of()))
        .plus(amendment)
        .withPreferences(
            ImmutableList.copyOf(
                Iterables.concat(
                    parser.preferences(List.copyOf(preferred)), amendment.preferences())));
  }

  /** A test for whether some entries together mean all that another does. */
  static Predicate<Requirement> coveredBy(List<Requirement> entries) {
    BitSet meant = new BitSet();
    entries.forEach(entry -> Arrays.stream(entry.candidates().packages()).forEach(meant::set));
    return other ->
        !other.candidates().isEmpty()
            && Arrays.stream(other.candidates().packages()).allMatch(meant::get);
  }
}
