package org.lexcudf.ecosystem.debian.policy;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Request;

/** A request that names a version which pinning hides, as "apt-get install NAME=VERSION" does. */
record VersionWorkaround(AptAttempt asked, Requirement entry, Listing version)
    implements Workaround {
  /** Each try has to read the packages anew. */
  private static final int MAX_TRIES = 3;

  /** The hidden versions of the entries that are nearest to their candidates. */
  static List<Workaround> nearest(
      AptAttempt asked, DebianArchive archive, List<Requirement> entries) {
    return entries.stream()
        .filter(entry -> !entry.candidates().isEmpty() && !entry.candidates().hasSeveralNames())
        .<Workaround>flatMap(
            entry ->
                nearestFirst(archive.catalog().deb(entry.candidates().packages()[0]), archive)
                    .map(version -> new VersionWorkaround(asked, entry.asAsked(), version)))
        .limit(MAX_TRIES)
        .toList();
  }

  /** Older versions come first, since pinning hides newer ones on purpose. None is a downgrade. */
  private static Stream<Listing> nearestFirst(Deb wanted, DebianArchive archive) {
    Deb installed = wanted.installedSibling();
    List<Listing> ascending =
        archive.hidden().versionsOf(wanted).stream()
            .filter(hidden -> hidden.pin() >= 0)
            .filter(
                hidden ->
                    installed == null
                        || DpkgOrder.compare(hidden.version(), installed.version()) > 0)
            .sorted(Comparator.comparing(Listing::version, DpkgOrder::compare))
            .toList();
    Predicate<Listing> isOlder =
        hidden -> DpkgOrder.compare(hidden.version(), wanted.version()) < 0;
    return Stream.concat(
        Lists.reverse(ascending).stream().filter(isOlder),
        ascending.stream().filter(isOlder.negate()));
  }

  @Override
  public Document document() {
    if (asked.isOfScenario()) {
      return asked.choosing(version).document();
    }
    Requirement other = asked.entryFor(version);
    Request request = asked.request().map(each -> each == entry ? other : each);
    return new AptAttempt(asked.policy(), request).document();
  }

  @Override
  public Advice advice(Installation solution) {
    Identity identity = asked.catalog().identity(version);
    return new Advice(
        Set.of(Lever.VERSION), List.of(asked.instructionFor(version)), List.of(identity));
  }

  @Override
  public boolean addsTo(List<Advice> earlier) {
    return earlier.isEmpty();
  }
}
