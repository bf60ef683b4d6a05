package org.lexcudf.ecosystem.debian.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.debian.archive.Deb;
import org.lexcudf.ecosystem.debian.control.Key;

/**
 * What a scenario leaves out: apt's configuration, dpkg's Protected field, and the running kernel.
 */
public final class AptSettings {
  /** What apt's own configuration files say, for where there is no apt to ask. */
  private static final String DEFAULTS =
      """
      APT::NeverAutoRemove:: "^firmware-linux.*";
      APT::NeverAutoRemove:: "^linux-firmware$";
      APT::NeverAutoRemove:: "^linux-image-[a-z0-9]*(-[a-z0-9]*)?$";
      APT::VersionedKernelPackages:: "(linux|kfreebsd|gnumach)-.*|.*-(modules|kernel)";
      APT::Never-MarkAuto-Sections:: "metapackages";
      APT::Never-MarkAuto-Sections:: "tasks";
      """;

  private final Map<String, List<String>> values = new HashMap<>();
  private final NamePatterns neverRemoved;
  private final NamePatterns kernelPrefixes;
  private final List<String> unreadablePatterns = new ArrayList<>();
  private final Set<String> protectedNames = new HashSet<>();

  /** The release of the running kernel, as "uname -r" prints it, or empty. */
  final String bootedKernel;

  /** Takes what {@code apt-config dump} prints. */
  AptSettings(String dump, String bootedKernel) {
    this.bootedKernel = bootedKernel;
    for (String line : dump.split("\n", -1)) {
      int quote = line.indexOf(" \"");
      if (quote > 0 && line.endsWith("\";") && quote + 2 < line.length() - 2) {
        String key = line.substring(0, quote).toLowerCase(Locale.ROOT);
        values
            .computeIfAbsent(key, unused -> new ArrayList<>())
            .add(line.substring(quote + 2, line.length() - 2));
      }
    }
    neverRemoved = new NamePatterns(list("APT::NeverAutoRemove"));
    kernelPrefixes = new NamePatterns(list("APT::VersionedKernelPackages"));
    unreadablePatterns.addAll(neverRemoved.unreadable());
    unreadablePatterns.addAll(kernelPrefixes.unreadable());
  }

  public static AptSettings defaults() {
    return new AptSettings(DEFAULTS, "");
  }

  public static AptSettings ofSystem() {
    String kernel = System.getProperty("os.version", "");
    try {
      Process process =
          new ProcessBuilder("apt-config", "dump")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (InputStream dump = process.getInputStream()) {
        String text = new String(dump.readAllBytes(), UTF_8);
        return text.isEmpty()
            ? new AptSettings(DEFAULTS, kernel)
            : new AptSettings(text, kernel).withProtectedNames();
      }
    } catch (IOException e) {
      return new AptSettings(DEFAULTS, kernel);
    }
  }

  private AptSettings withProtectedNames() throws IOException {
    File status = new File("/");
    for (String key : List.of("Dir", "Dir::State", "Dir::State::status")) {
      String part = text(key, "");
      status = part.startsWith("/") ? new File(part) : new File(status, part);
    }
    if (status.isFile() && status.canRead()) {
      String text = "\n" + Files.readString(status.toPath(), ISO_8859_1);
      for (String field : List.of("\nProtected: yes", "\nImportant: yes")) {
        for (int at = text.indexOf(field); at >= 0; at = text.indexOf(field, at + 1)) {
          int name = text.lastIndexOf("\nPackage: ", at) + "\nPackage: ".length();
          protectedNames.add(text.substring(name, Math.max(name, text.indexOf('\n', name))));
        }
      }
    }
    return this;
  }

  public List<String> warnings() {
    return unreadablePatterns.stream()
        .map(
            pattern ->
                "apt's configuration has the pattern "
                    + Printable.quoted(pattern)
                    + ", which lexcudf cannot read, so it takes no package for garbage")
        .toList();
  }

  public boolean installsRecommends() {
    return flag("APT::Install-Recommends", true);
  }

  public boolean installsSuggests() {
    return flag("APT::Install-Suggests", false);
  }

  public List<String> list(String key) {
    return values.getOrDefault(key.toLowerCase(Locale.ROOT) + "::", List.of());
  }

  String text(String key, String absent) {
    return values.getOrDefault(key.toLowerCase(Locale.ROOT), List.of(absent)).get(0);
  }

  public boolean flag(String key, boolean absent) {
    String word = text(key, "").toLowerCase(Locale.ROOT);
    return absent
        ? !List.of("false", "no", "0", "off", "without", "disable").contains(word)
        : List.of("true", "yes", "1", "on", "with", "enable").contains(word);
  }

  /** apt leaves the field out of a scenario, so dpkg's status file is asked too. */
  public boolean isProtected(Deb deb) {
    return deb.stanza().flag(Key.PROTECTED)
        || deb.stanza().flag(Key.IMPORTANT)
        || protectedNames.contains(deb.name());
  }

  /** A pattern that cannot be read might match any name, so then all are spared. */
  public boolean neverAutoremoves(String name) {
    return neverRemoved.matchPartOf(name) || !unreadablePatterns.isEmpty();
  }

  /**
   * Whether a package belongs to a kernel if its name is this prefix, a hyphen and the kernel's
   * release. If the configuration lists no prefixes, any will do.
   */
  boolean isKernelPrefix(String prefix) {
    return list("APT::VersionedKernelPackages").isEmpty() || kernelPrefixes.matchAllOf(prefix);
  }

  /** Asks the program that apt asks, if this is a real system. */
  boolean isChroot() {
    try {
      return !bootedKernel.isEmpty()
          && new ProcessBuilder(text("Dir::Bin::ischroot", "/usr/bin/ischroot"))
                  .redirectError(ProcessBuilder.Redirect.DISCARD)
                  .start()
                  .onExit()
                  .join()
                  .exitValue()
              == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
