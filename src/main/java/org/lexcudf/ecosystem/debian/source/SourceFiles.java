package org.lexcudf.ecosystem.debian.source;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexcudf.base.InputException;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.debian.control.ClearSigned;
import org.lexcudf.ecosystem.debian.control.FileKind;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.input.FirstStanza;
import org.lexcudf.ecosystem.input.Source;

/** Reads a Sources file, a .dsc, or the debian/control of a source tree. */
public final class SourceFiles {
  private static final List<String> TELLING_FIELDS =
      List.of("Binary", "Directory", "Files", "Format", "Package-List", "Extra-Source-Only");
  private static final Pattern TELLING_LINE =
      Pattern.compile("(?im)^(Build-(Depends|Conflicts)(-Arch|-Indep)?:|Architecture:.*\\bany\\b)");
  private static final Pattern CHANGELOG_ENTRY = Pattern.compile("\\s*\\S+ \\(([^()\\s]+)\\)");
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  /** The version of a source tree that has no changelog. */
  private static final String NO_VERSION = "0";

  private SourceFiles() {}

  public static boolean recognises(Source file) {
    FirstStanza first = file.firstStanza();
    if (ClearSigned.isSigned(file)) {
      return file.head().contains("\nSource:");
    } else if (!first.has("Package")) {
      return first.has("Source") || first.startsWith("source:");
    }
    return !first.has("Filename")
        && !first.has("Status")
        && (TELLING_FIELDS.stream().anyMatch(first::has)
            || TELLING_LINE.matcher(String.join("\n", first.lines()) + "\n" + file.head()).find());
  }

  /** The sources of a file, except for those that are marked Extra-Source-Only. */
  public static List<SourcePackage> read(Source file, Threads threads) {
    List<Stanza> stanzas =
        Stanza.readAll(ClearSigned.text(file), file.name(), FileKind.SOURCES, threads);
    if (!stanzas.isEmpty() && isControlFile(stanzas)) {
      return List.of(ofTree(stanzas, file));
    }
    List<SourcePackage> sources = new ArrayList<>(stanzas.size());
    for (Stanza stanza : stanzas) {
      boolean isDsc = stanza.has(Key.SOURCE) && !stanza.has(Key.PACKAGE);
      String name = name(stanza, isDsc ? Key.SOURCE : Key.PACKAGE);
      stanza.require(Key.VERSION);
      if (!stanza.flag(Key.EXTRA_SOURCE_ONLY)) {
        sources.add(
            new SourcePackage(stanza, name, stanza.text(Key.VERSION), architectures(stanza)));
      }
    }
    return sources;
  }

  /**
   * A debian/control has its packages after its source, whatever further fields that has. Without
   * packages, it differs from a .dsc by having no version and no architecture.
   */
  private static boolean isControlFile(List<Stanza> stanzas) {
    Stanza first = stanzas.get(0);
    boolean hasPackages =
        stanzas.size() > 1 && stanzas.get(1).has(Key.PACKAGE) && !stanzas.get(1).has(Key.VERSION);
    return first.has(Key.SOURCE)
        && !first.has(Key.PACKAGE)
        && (hasPackages || (!first.has(Key.VERSION) && !first.has(Key.ARCHITECTURE)));
  }

  private static SourcePackage ofTree(List<Stanza> stanzas, Source control) {
    Set<String> architectures = new LinkedHashSet<>();
    for (Stanza binary : stanzas.subList(1, stanzas.size())) {
      binary.require(Key.PACKAGE);
      architectures.addAll(architectures(binary));
    }
    Stanza source = stanzas.get(0);
    Optional<Path> changelog =
        control.path().map(path -> path.resolveSibling("changelog")).filter(Files::isRegularFile);
    return new SourcePackage(
        source,
        name(source, Key.SOURCE),
        changelog.map(path -> Source.withFile(path, SourceFiles::treeVersion)).orElse(NO_VERSION),
        architectures.isEmpty() ? List.of("any") : List.copyOf(architectures));
  }

  private static String treeVersion(Source changelog) {
    FirstStanza entry = changelog.firstStanza();
    if (entry.lines().isEmpty()) {
      return NO_VERSION;
    }
    Matcher heading = CHANGELOG_ENTRY.matcher(entry.lines().get(0));
    if (!heading.lookingAt()) {
      throw new InputException(
          entry.place(changelog),
          "expected an entry such as \"name (1.0-1) unstable; urgency=medium\"",
          null);
    }
    return heading.group(1);
  }

  private static String name(Stanza stanza, Key field) {
    stanza.require(field);
    String name = stanza.text(field);
    if (name.isEmpty() || CharMatcher.anyOf(" \t:/").matchesAnyOf(name)) {
      throw stanza.error(
          field, "the name of a source should be one word, without a colon or a slash");
    }
    return name;
  }

  private static List<String> architectures(Stanza stanza) {
    stanza.require(Key.ARCHITECTURE);
    List<String> words = WORDS.splitToList(stanza.verbatim(Key.ARCHITECTURE));
    if (words.isEmpty() || words.stream().anyMatch(word -> word.indexOf(',') >= 0)) {
      throw stanza.error(
          Key.ARCHITECTURE,
          "Architecture should be words with blanks between them, such as \"any all\"");
    }
    return words;
  }
}
