package org.lexcudf.locking;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
                recorded.essential() || amendment.asksForEssentials()));
    List<Requirement> keptOut =
        recorded.remove().stream()
            .flatMap(text -> parser.knownRequirement(text).stream())
            .filter(
                entry ->
                    !isCoveredBy(entry, amendment.upgrade())
                        && !isCoveredBy(entry, amendment.remove()))
            .toList();
    Set<String> preferred = new LinkedHashSet<>(recorded.prefer());
    amendment.preferences().forEach(preference -> preferred.remove(preference.text()));
    return earlier
        .retaining(entry -> !isCoveredBy(entry, amendment.remove()))
        .plus(new Request(List.of(), keptOut, List.of()))
        .plus(amendment)
        .withPreferences(
            ImmutableList.copyOf(
                Iterables.concat(
                    parser.preferences(List.copyOf(preferred)), amendment.preferences())));
  }

  /** Whether one of the others means all that an entry does. */
  static boolean isCoveredBy(Requirement entry, List<Requirement> others) {
    List<Integer> meant = Ints.asList(entry.candidates().packages());
    return !meant.isEmpty()
        && others.stream()
            .anyMatch(
                other -> Set.copyOf(Ints.asList(other.candidates().packages())).containsAll(meant));
  }
}
