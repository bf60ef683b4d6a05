package org.lexcudf.ecosystem.debian.lists;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;

/** Tells the native architecture where nobody has named it. */
public final class NativeArchitecture {
  /** What it is taken to be if all packages are for all architectures. */
  public static final String NONE = "all";

  /** Debian's names for the processors that Java calls otherwise. */
  private static final Map<String, String> DEBIAN_NAMES =
      Map.ofEntries(
          Map.entry("x86_64", "amd64"),
          Map.entry("aarch64", "arm64"),
          Map.entry("x86", "i386"),
          Map.entry("arm", "armhf"),
          Map.entry("ppc64le", "ppc64el"),
          Map.entry("loongarch64", "loong64"));

  private NativeArchitecture() {}

  /**
   * The architecture of the installed dpkg, or else the first that is listed.
   *
   * @param host that of a cross build, which is the last resort; or empty
   * @param takesAny whether any of a directory's architectures will do, since each gets its turn
   */
  public static String of(
      List<DebianRepository> repositories, List<Stanza> status, String host, boolean takesAny) {
    Stream<Stanza> listedStatus = repositories.stream().flatMap(each -> each.status().stream());
    Stream<String> listed =
        repositories.stream().flatMap(each -> of(each, host, takesAny).stream());
    return ofInstalledDpkg(Stream.concat(status.stream(), listedStatus))
        .or(listed::findFirst)
        .or(() -> firstListed(status.stream(), host))
        .orElse(host.isEmpty() ? NONE : host);
  }

  private static Optional<String> ofInstalledDpkg(Stream<Stanza> status) {
    return status
        .filter(stanza -> stanza.is(Key.PACKAGE, "dpkg") && !ListingCollector.isAbsent(stanza))
        .filter(stanza -> stanza.says(Key.ARCHITECTURE))
        .map(stanza -> stanza.text(Key.ARCHITECTURE))
        .findFirst();
  }

  /** A directory's lists have no order, so of several architectures this machine's is taken. */
  private static Optional<String> of(DebianRepository repository, String host, boolean takesAny) {
    Set<String> implied = repository.impliedArchitectures();
    Set<String> listed =
        Sets.difference(
            implied.isEmpty() ? repository.listedArchitectures() : implied, Set.of(host));
    if (listed.size() > 1 && listed.contains(ofThisMachine())) {
      return Optional.of(ofThisMachine());
    } else if (listed.size() > 1 && !(takesAny && repository.isPublished())) {
      throw repository.error(
          "this has lists for "
              + Printable.of(Printable.shortened(List.copyOf(listed), " and "))
              + "; name the native architecture with --arch");
    } else if (!listed.isEmpty()) {
      return Optional.of(listed.iterator().next());
    }
    return firstListed(
        repository.packages(file -> false).stream().flatMap(list -> list.entries().stream()), host);
  }

  private static Optional<String> firstListed(Stream<Stanza> stanzas, String host) {
    return stanzas
        .map(stanza -> stanza.text(Key.ARCHITECTURE))
        .filter(architecture -> !List.of("", "all", host).contains(architecture))
        .findFirst();
  }

  public static String ofThisMachine() {
    String processor = System.getProperty("os.arch", "");
    return DEBIAN_NAMES.getOrDefault(processor, processor);
  }
}
