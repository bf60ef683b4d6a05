package org.lexcudf.lock;

import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.LockSupport;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.lock.file.LockedRequest;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;

/** Reads the words that a lock has recorded. */
final class RecordedRequests {
  private RecordedRequests() {}

  /** The document with the recorded request. An entry whose name has gone means no package. */
  static Document ask(LockedRequest recorded, Document document) {
    RequestParser parser = new RequestParser(document, false);
    Function<List<String>, List<Requirement>> entries =
        words -> words.stream().map(parser::recordedRequirement).toList();
    Request request =
        Request.EMPTY
            .withEntries(
                entries.apply(recorded.install()),
                entries.apply(recorded.remove()),
                List.of(),
                entries.apply(recorded.optional()))
            .inModes(recorded.noRecommends() ? Set.of(Request.Mode.NO_RECOMMENDS) : Set.of())
            .demanding(
                recorded.essential() ? document.ecosystem().policy().essentials() : List.of());
    Document file = document.asRead();
    if (recorded.fromFile() && !hasOwnRequest(file)) {
      throw new InputException(
          "the lock answers the request of its input file, and this file has none\nGive that file, or a new request with --fresh.");
    }
    return (recorded.fromFile() ? file.extending(request) : file.replacing(request))
        .preferring(
            recorded.prefer().stream()
                .map(words -> read(words, () -> parser.preferences(List.of(words)).get(0)))
                .toList());
  }

  static Optional<Criteria> criteria(LockedRequest recorded) {
    try {
      return Optional.of(recorded.criteria()).filter(text -> !text.isEmpty()).map(Criteria::parse);
    } catch (InputException e) {
      throw new InputException(
          "the lock's criteria cannot be read: " + e.problem() + "\nGive others with -c.");
    }
  }

  static boolean hasOwnRequest(Document file) {
    return file.request().asksForPackages() || file.ecosystem().policy().upgradesAll();
  }

  /** Refuses an entry that would take packages out of the lock since it can no longer be read. */
  static void requireEntries(LockedRequest recorded, Document document, EarlierLock earlier) {
    RequestParser parser = new RequestParser(document, false);
    LockSupport support = document.ecosystem().policy().locks();
    for (String words : Iterables.concat(recorded.install(), recorded.optional())) {
      int[] meant = read(words, () -> parser.requirement(words)).candidates().packages();
      Optional<LockedPackage> gone =
          Arrays.stream(meant).allMatch(support::hasVanished)
              ? Arrays.stream(meant)
                  .boxed()
                  .flatMap(pkg -> earlier.entryOf(pkg).stream())
                  .filter(earlier.match::hasLeft)
                  .findFirst()
              : Optional.empty();
      if (gone.isPresent()) {
        throw refusal(
            words,
            "no list has it any more" + Refusals.whereToGet(List.of(gone.get()), earlier.lock));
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
        "the lock asks for "
            + Printable.quoted(words)
            + ", but "
            + cause
            + "\nTo do without it, add --drop "
            + Printable.shellWord(Printable.of(words)));
  }
}
