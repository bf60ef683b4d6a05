package org.lexcudf.locking;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.lock.LockedRequest;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/**
 * Puts a request into the words that a lock keeps, and compares it with those of the earlier lock.
 */
final class RequestRecord {
  private final Document document;
  private final Request request;
  private final Universe universe;
  private final RequestParser parser;

  RequestRecord(Document document) {
    this.document = document;
    this.request = document.request();
    this.universe = document.ecosystem().universe();
    this.parser = new RequestParser(document, false);
  }

  /**
   * An upgrade is not recorded, unless it installs something. There is no record of a file's own
   * request, nor of one whose words would be read otherwise later, as a preference on CUDF's
   * versions would.
   */
  Optional<LockedRequest> words(String criteria) {
    List<Requirement> install = new ArrayList<>(request.install());
    request.upgrade().stream()
        .filter(entry -> !hasInstalledName(entry, universe.installed()))
        .forEach(install::add);
    List<String> preferences = Lists.transform(request.preferences(), Preference::text);
    boolean readsBack =
        !Continuation.hasFilesRequest(document)
            && Stream.of(install, request.optional(), request.remove())
                .flatMap(List::stream)
                .allMatch(this::readsBack)
            && request.preferences().stream().allMatch(this::readsBack);
    return readsBack
        ? Optional.of(
            new LockedRequest(
                words(install),
                words(request.optional()),
                words(request.remove()),
                preferences,
                request.asksForEssentials(),
                request.modes().contains(Request.Mode.NO_RECOMMENDS),
                criteria))
        : Optional.empty();
  }

  private boolean readsBack(Requirement entry) {
    return parser
        .knownRequirement(word(entry))
        .filter(again -> meant(again).equals(meant(entry)))
        .isPresent();
  }

  private boolean readsBack(Preference preference) {
    return meant(parser.preferences(List.of(preference.text())).get(0)).equals(meant(preference));
  }

  private static List<Set<Integer>> meant(Preference preference) {
    return Stream.of(true, false)
        .flatMap(wanted -> preference.formula().items(wanted).stream())
        .map(RequestRecord::meant)
        .toList();
  }

  private static Set<Integer> meant(Requirement entry) {
    return Set.copyOf(Ints.asList(entry.candidates().packages()));
  }

  private String word(Requirement entry) {
    return document.naming().show(entry.origin());
  }

  private List<String> words(List<Requirement> entries) {
    return entries.stream().map(this::word).distinct().sorted().toList();
  }

  /** A warning for someone who meant to add to the earlier request, and has replaced it. */
  Optional<String> losses(LockedRequest before, Installation installation) {
    Predicate<Requirement> isRemoved = Continuation.coveredBy(request.remove());
    List<String> lost = new ArrayList<>();
    for (String text : before.install()) {
      parser
          .knownRequirement(text)
          .filter(
              entry ->
                  !entry.candidates().isEmpty()
                      && !isRemoved.test(entry)
                      && !hasInstalledName(entry, installation))
          .ifPresent(entry -> lost.add(Printable.of(text)));
    }
    if (before.essential() && !request.asksForEssentials()) {
      lost.add("the Essential set");
    }
    return lost.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "this request replaces the earlier lock's, and no longer asks for "
                + Printable.shortened(lost, ", "));
  }

  private boolean hasInstalledName(Requirement entry, Installation installation) {
    return Arrays.stream(entry.candidates().packages())
        .map(universe::nameOf)
        .distinct()
        .anyMatch(name -> installation.containsName(universe, name));
  }
}
