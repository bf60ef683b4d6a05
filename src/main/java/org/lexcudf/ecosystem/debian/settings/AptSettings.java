package org.lexcudf.ecosystem.debian.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Joined;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.lock.file.LockSettings;

/** What a scenario leaves out: apt's configuration, Protected, and the running kernel. */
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

  private static final String CHROOT_TEST = "/usr/bin/ischroot";

  private record Doubt(String cause, String advice) {}

  final Configuration configuration;
  private final NamePatterns neverRemoved;
  private final NamePatterns kernelPrefixes;

  /** Why a package that looks unneeded may yet be one to keep. */
  private final List<Doubt> doubts = new ArrayList<>();

  private final Set<String> protectedNames = new HashSet<>();

  /** The latest source of settings that could not be read. */
  private @Nullable Doubt unread;

  /** The text of dpkg's status file. It is kept only if it may be that of another system. */
  private String doubtfulStatus = "";

  /** The release of the running kernel, as "uname -r" prints it, or empty. */
  final String bootedKernel;

  /** The program that tells whether this is a chroot, or empty if that plays no part. */
  private final String chrootTest;

  /** Asks the program that apt asks, if this is a real system. */
  final Supplier<Boolean> isChroot = Suppliers.memoize(this::runChrootTest);

  private AptSettings(Configuration configuration, String bootedKernel, String chrootTest) {
    this.configuration = configuration;
    this.bootedKernel = bootedKernel;
    this.chrootTest = chrootTest;
    // As for apt, an empty pattern spares every package.
    neverRemoved = new NamePatterns(configuration.children("APT::NeverAutoRemove"));
    kernelPrefixes = new NamePatterns(list("APT::VersionedKernelPackages"));
    for (String pattern : Joined.lists(neverRemoved.unreadable, kernelPrefixes.unreadable)) {
      doubts.add(
          new Doubt(
              "apt's configuration has the pattern "
                  + Printable.quoted(pattern)
                  + ", which lexcudf cannot read",
              "Write it more plainly, or leave the removal to apt's own solver."));
    }
  }

  /** Takes what {@code apt-config dump} prints, for a machine of which nothing else is known. */
  static AptSettings ofDump(String dump) {
    return new AptSettings(Configuration.ofDump(dump), "", "");
  }

  public static AptSettings defaults() {
    return ofDump(DEFAULTS);
  }

  /** A lock is for any machine, so it has its own settings. */
  public static AptSettings of(LockSettings locked) {
    return ofDump(DEFAULTS + "APT::Install-Suggests \"" + locked.installSuggests() + "\";\n");
  }

  /** A root may be anybody's, so no program that its configuration names is run. */
  public static AptSettings of(SystemRoot root) {
    return new AptSettings(root.configuration(), System.getProperty("os.version", ""), CHROOT_TEST);
  }

  /** The settings of the apt that has called this program. */
  public static AptSettings ofSystem() {
    try {
      CallingApt apt = new CallingApt();
      AptSettings settings = ofThisMachine(apt.dump.isEmpty() ? DEFAULTS : apt.dump);
      apt.unread.stream().findFirst().ifPresent(settings::noteUnread);
      settings.readProtectedNames();
      return settings;
    } catch (IOException e) {
      return ofThisMachine(DEFAULTS);
    }
  }

  private void noteUnread(String source) {
    unread =
        new Doubt(
            "the solver cannot read " + Printable.of(source),
            "Let it, as by -o APT::Solver::RunAsUser=root, or leave the removal to apt's own solver.");
    doubts.add(unread);
  }

  private static AptSettings ofThisMachine(String dump) {
    Configuration configuration = Configuration.ofDump(dump);
    return new AptSettings(
        configuration,
        System.getProperty("os.version", ""),
        configuration.text("Dir::Bin::ischroot", CHROOT_TEST));
  }

  private void readProtectedNames() {
    File status = new File("/");
    for (String key : List.of("Dir", "Dir::State", "Dir::State::status")) {
      String part = configuration.text(key, "");
      status = part.startsWith("/") ? new File(part) : new File(status, part);
    }
    try {
      if (!status.isDirectory() && !Files.notExists(status.toPath())) {
        noteProtectedNames("\n" + Files.readString(status.toPath(), ISO_8859_1));
      }
    } catch (IOException e) {
      noteUnread(status.getPath());
    }
  }

  private void noteProtectedNames(String status) {
    doubtfulStatus = unread == null ? "" : status;
    for (String field : List.of("\nProtected: yes", "\nImportant: yes")) {
      for (int at = status.indexOf(field); at >= 0; at = status.indexOf(field, at + 1)) {
        int name = status.lastIndexOf("\nPackage: ", at) + "\nPackage: ".length();
        protectedNames.add(status.substring(name, Math.max(name, status.indexOf('\n', name))));
      }
    }
  }

  public List<String> warnings() {
    return doubts.stream()
        .map(doubt -> doubt.cause() + ", so it takes no package for garbage")
        .toList();
  }

  /** Whether all that could spare a package from autoremoval is known. */
  public boolean areComplete() {
    return doubts.isEmpty();
  }

  /** Refuses an autoremoval unless the settings are complete. */
  public void requireComplete() {
    if (!areComplete()) {
      Doubt first = doubts.get(0);
      throw new InputException(
          "no garbage can be removed, since " + first.cause + "\n" + first.advice);
    }
  }

  /** Refuses to remove an installed package if what says whether it is Protected was not read. */
  public void requireKnownProtection(String name) {
    if (unread != null && !doubtfulStatus.contains("\nPackage: " + name + "\n")) {
      throw new InputException(
          "the plan removes %s, which may be Protected, since %s\n%s"
              .formatted(Printable.of(name), unread.cause, unread.advice));
    }
  }

  public boolean installsRecommends() {
    return flag("APT::Install-Recommends", true);
  }

  public boolean installsSuggests() {
    return flag("APT::Install-Suggests", false);
  }

  public boolean removesGarbage() {
    return flag("APT::Get::AutomaticRemove", flag("APT::Get::AutoRemove", false));
  }

  public List<String> list(String key) {
    return configuration.list(key);
  }

  public boolean flag(String key, boolean absent) {
    return configuration.flag(key, absent);
  }

  /** apt leaves the field out of a scenario, so dpkg's status file is asked too. */
  public boolean isProtected(Deb deb) {
    return protectedNames.contains(deb.name())
        || saysProtected(deb)
        || saysProtected(requireNonNullElse(deb.installedSibling(), deb));
  }

  private static boolean saysProtected(Deb deb) {
    for (Listing copy : deb.listing().copies()) {
      if (copy.stanza().flag(Key.PROTECTED) || copy.stanza().flag(Key.IMPORTANT)) {
        return true;
      }
    }
    return false;
  }

  public boolean neverAutoremoves(String name) {
    return neverRemoved.matchPartOf(name);
  }

  /**
   * Whether a package belongs to a kernel if its name is this prefix, a hyphen and the kernel's
   * release. If the configuration lists no prefixes, any will do.
   */
  boolean isKernelPrefix(String prefix) {
    return list("APT::VersionedKernelPackages").isEmpty() || kernelPrefixes.matchAllOf(prefix);
  }

  private boolean runChrootTest() {
    try {
      ProcessBuilder test =
          new ProcessBuilder(chrootTest).redirectError(ProcessBuilder.Redirect.DISCARD);
      return !chrootTest.isEmpty() && test.start().onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
