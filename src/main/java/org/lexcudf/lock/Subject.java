package org.lexcudf.lock;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.ecosystem.naming.Bound;
import org.lexcudf.model.Requirement;

/**
 * What an entry is about, whichever versions it asks for.
 *
 * @param names as the entry has them, without an architecture
 * @param packages the ids of the names of the packages that it could mean; none if those have gone
 * @param isBounded whether the entry asks for some versions only
 */
record Subject(List<String> names, Set<Integer> packages, boolean isBounded) {
  static Subject of(Requirement entry, Document document) {
    return of(document.naming().showAsAsked(entry), document);
  }

  static Subject of(String words, Document document) {
    String name = Bound.tryParse(words).map(Bound::name).orElse(words);
    String beforeSlash = name.replaceFirst("(?s)(?<=.)/.*", "");
    RequestParser parser = new RequestParser(document, false);
    Requirement entry =
        parser.knownRequirement(name).orElseGet(() -> parser.recordedRequirement(beforeSlash));
    List<String> names =
        entry.origin().names().stream().map(document.naming().aliases()::showName).toList();
    return new Subject(
        names,
        Arrays.stream(entry.candidates().packages())
            .mapToObj(document.ecosystem().universe()::nameOf)
            .collect(toImmutableSet()),
        names.stream()
            .noneMatch(each -> words.matches("(?i)" + Pattern.quote(each) + "(:[\\w-]+)?")));
  }

  boolean isSameAs(Subject other) {
    return names.equals(other.names)
        && (packages.isEmpty() || other.packages.isEmpty() || packages.equals(other.packages));
  }
}
