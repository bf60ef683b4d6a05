package org.lexcudf.ecosystem.debian.archive;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Joined;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.Escapes;
import org.lexcudf.ecosystem.debian.catalog.BuildNeeds;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.ecosystem.naming.AptWords;
import org.lexcudf.ecosystem.naming.Bound;
import org.lexcudf.ecosystem.naming.FixAdvice;
import org.lexcudf.ecosystem.naming.Instruction;
import org.lexcudf.ecosystem.naming.Lifting;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.ecosystem.naming.UnknownNames;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.request.Fact;

/**
 * Debian's names and versions, such as "wine32:i386", "libc6 (>= 2.36)", "curl/trixie-backports" or
 * "src:curl".
 */
public final class DebianNaming extends Naming {

  private final DebianArchive archive;

  /** Whether a name means a source even without its prefix. */
  private final boolean aboutSources;

  /** What takes the hold off a name. */
  private final Function<String, Instruction> release;

  public DebianNaming(
      Universe universe,
      DebianArchive archive,
      boolean aboutSources,
      Function<String, Instruction> release) {
    super(universe);
    this.release = release;
    this.archive = archive;
    this.aboutSources = aboutSources;
  }

  @Override
  public Requirement parse(String text) {
    Bound bound = Bound.parse(text);
    // The names in JSON and in solutions are CUDF's, and people paste them.
    String word = folded(Escapes.decode(bound.name()));
    int slash = isKnown(word) ? -1 : word.indexOf('/');
    String qualified = slash < 0 ? word : word.substring(0, slash);
    String suite = slash < 0 ? "" : word.substring(slash + 1);
    if (aboutSources && !qualified.startsWith(BuildNeeds.PREFIX)) {
      qualified = BuildNeeds.PREFIX + qualified;
    }
    boolean isSource = namesSource(qualified);
    int colon = qualified.indexOf(':', isSource ? BuildNeeds.PREFIX.length() : 0);
    String name = colon < 0 ? qualified : qualified.substring(0, colon);
    String qualifier = colon < 0 ? "" : qualified.substring(colon + 1);
    if (!isKnown(name) && archive.matcher().hasNoListFor(qualifier)) {
      throw new InputException(
          "no package has or provides the name "
              + Printable.quoted(name)
              + ", and no list has packages for "
              + Printable.quoted(qualifier)
              + "\nA system gets those by \"dpkg --add-architecture\" and \"apt-get update\".");
    } else if (!isKnown(name)) {
      throw isSource
          ? unknownSource(name)
          : UnknownNames.error(slash < 0 ? bound.name() : qualified, nearestNames(name));
    } else if (slash >= 0) {
      requireSuite(name, suite);
    }
    Bound plain = new Bound(name, bound.limits());
    return new RequestedName(archive.matcher(), plain, qualifier, suite, true, bound.toString())
        .requirement();
  }

  /** Names are read in lower case, but someone may copy one from a list that has capitals. */
  private String folded(String word) {
    String lower = Ascii.toLowerCase(word);
    return !isKnown(word) && isKnown(lower) ? lower : word;
  }

  /** A package may be called "src" too, and then be named with an architecture. */
  private boolean namesSource(String word) {
    return word.startsWith(BuildNeeds.PREFIX)
        && (aboutSources
            || archive
                .catalog()
                .versionsOf("src", word.substring(BuildNeeds.PREFIX.length()))
                .isEmpty());
  }

  private List<Listing> offering(String name) {
    List<Listing> inCatalog = Lists.transform(archive.catalog().offering(name), Deb::listing);
    return Joined.lists(inCatalog, archive.hidden().offering(name));
  }

  private boolean isKnown(String name) {
    return !archive.catalog().offering(name).isEmpty()
        || !archive.hidden().offering(name).isEmpty();
  }

  private InputException unknownSource(String name) {
    if (archive.catalog().debs().stream().noneMatch(Deb::isSource)) {
      return new InputException(
          Printable.quoted(name)
              + " asks for a source package, and the inputs have none\nAdd a Sources file, a .dsc or a debian/control with --repo.");
    }
    // People often know a source by a package that it builds.
    Stream<String> builders =
        archive.catalog().named(name.substring(BuildNeeds.PREFIX.length())).stream()
            .map(deb -> BuildNeeds.PREFIX + deb.listing().source());
    List<String> nearest =
        Stream.concat(
                builders.filter(this::isKnown),
                nearestNames(name).stream().filter(near -> near.startsWith(BuildNeeds.PREFIX)))
            .distinct()
            .toList();
    return UnknownNames.error(name, nearest);
  }

  /** As for apt, providers count only if no package has the name. */
  private void requireSuite(String name, String suite) {
    List<Listing> all = offering(name);
    List<Listing> own = all.stream().filter(listing -> listing.name().equals(name)).toList();
    List<Listing> versions = own.isEmpty() ? all : own;
    if (versions.stream().noneMatch(listing -> Releases.isIn(listing, suite))) {
      List<String> suites = Lists.transform(Releases.usualNames(versions.stream()), Printable::of);
      throw new InputException(
          "no version of "
              + Printable.quoted(name)
              + " is known to be in the suite "
              + Printable.quoted(suite)
              + "\n"
              + (suites.isEmpty()
                  ? "Suites come from Release files, and none names a suite for it."
                  : "It is in " + Printable.shortened(suites, ", ") + "."));
    }
  }

  @Override
  protected Iterable<String> allNames() {
    return archive.catalog().allNames();
  }

  @Override
  public FixAdvice advice() {
    return new FixAdvice() {
      @Override
      public boolean hidesVersionsOf(int pkg) {
        return !archive.hidden().versionsOf(archive.catalog().deb(pkg)).isEmpty();
      }

      @Override
      public Optional<Instruction> callersEntry(Fact.Kind kind, int pkg) {
        return Optional.of(AptWords.entry(kind, name(pkg), version(pkg)));
      }

      @Override
      public Lifting lifting(int pkg, Keep keep) {
        if (keep.equals(DebianKeeps.HOLD)) {
          return Lifting.by(release.apply(name(pkg)));
        }
        return keep.equals(DebianKeeps.FORBID_REMOVE)
            ? Lifting.BY_REQUEST
            : Lifting.BY_REQUEST.ofVital();
      }
    };
  }
}
