package org.lexcudf.lock;

import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.lock.solve.EarlierLock;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.request.RequestText.Part;
import org.lexcudf.model.request.RequestText.Switch;

/** Reads the words that a lock has recorded. */
final class RecordedRequests {
  private RecordedRequests() {}

  /** The document with the recorded request. An entry whose name has gone means no package. */
  static Document ask(RequestText recorded, Document document) {
    RequestParser parser = new RequestParser(document, false);
    Function<Part, List<Requirement>> entries =
        part -> recorded.get(part).stream().map(parser::recordedRequirement).toList();
    List<Requirement> install = entries.apply(Part.INSTALL);
    Request request =
        Request.EMPTY
            .withEntries(
                install, entries.apply(Part.REMOVE), List.of(), entries.apply(Part.OPTIONAL))
            .inModes(recorded.modes())
            .demanding(
                recorded.has(Switch.ESSENTIAL)
                    ? document.policy().requests().essentials()
                    : List.of());
    Document file = document.asRead();
    if (recorded.has(Switch.FROM_FILE) && !hasOwnRequest(file)) {
      throw new InputException(
          "the lock answers the request of its input file, and this file has none\nGive that file, or a new request with --fresh.");
    }
    return (recorded.has(Switch.FROM_FILE) ? file.extending(request) : file.replacing(request))
        .preferring(
            recorded.get(Part.PREFER).stream()
                .map(words -> read(words, () -> parser.preferences(List.of(words)).get(0)))
                .toList());
  }

  static Optional<Criteria> criteria(RequestText recorded, Document document) {
    try {
      Optional<Criteria> criteria =
          recorded.get(Part.CRITERIA).stream().findFirst().map(Criteria::parse);
      criteria.ifPresent(each -> each.check(document.ecosystem().universe()));
      return criteria;
    } catch (InputException e) {
      String cause = e.problem().lines().findFirst().orElse("");
      throw new InputException(
          "the lock's criteria cannot be used: " + cause + "\nGive others with -c.");
    }
  }

  static boolean hasOwnRequest(Document file) {
    return file.request().asksForPackages() || file.policy().requests().upgradesAll();
  }

  /** Refuses an entry that would take packages out of the lock since it can no longer be read. */
  static void requireEntries(RequestText recorded, Document document, EarlierLock earlier) {
    RequestParser parser = new RequestParser(document, false);
    LockSupport support = document.policy().locks();
    for (String words : Iterables.concat(recorded.get(Part.INSTALL), recorded.get(Part.OPTIONAL))) {
      int[] meant = read(words, () -> parser.requirement(words)).candidates().packages();
      if (!Arrays.stream(meant).allMatch(support::hasVanished)) {
        continue;
      }
      for (int pkg : meant) {
        LockedPackage gone = earlier.entryOf(pkg).filter(earlier.match::hasLeft).orElse(null);
        if (gone != null) {
          throw refusal(words, "no list has it any more" + Refusals.whereToGet(List.of(gone)));
        }
      }
    }
  }

  private static <T> T read(String words, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException e) {
      throw refusal(words, e.problem());
    }
  }

  private static InputException refusal(String words, String cause) {
    return new InputException(
        "the lock asks for %s, but %s\nTo do without it, add --drop %s"
            .formatted(Printable.quoted(words), cause, Printable.shellWord(Printable.of(words))));
  }
}
