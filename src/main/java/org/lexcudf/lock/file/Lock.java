package org.lexcudf.lock.file;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Setting;
import org.lexcudf.model.request.RequestText;

/**
 * A request and its answer, as docs/locks.md describes them.
 *
 * @param request null if a lock of the first format has none
 * @param packages in order; source packages are among them
 * @param order the names to install together, step by step; or no steps if they are not known
 * @param notes the fields that lexcudf does not know, each with its value in JSON
 */
public record Lock(
    int formatVersion,
    LockSettings settings,
    @Nullable RequestText request,
    List<LockedPackage> packages,
    List<List<String>> order,
    Map<String, String> notes) {
  /** It rises only if a reader of the former version would misread a lock, or lose a part of it. */
  public static final int FORMAT_VERSION = 2;

  /** Such a lock has no settings but its platform, and of its links only the dependencies. */
  public boolean isOfFirstFormat() {
    return formatVersion == 1;
  }

  /** The request, which is empty if the lock has none. */
  public RequestText recorded() {
    return requireNonNullElse(request, RequestText.NONE);
  }

  public String architecture() {
    return settings.given().get(Setting.ARCHITECTURE).orElse("");
  }

  public List<LockedPackage> binaries() {
    return packages.stream().filter(pkg -> !pkg.isSource()).toList();
  }

  public List<LockedPackage> sources() {
    return packages.stream().filter(LockedPackage::isSource).toList();
  }

  /**
   * A package on a machine of the native architecture. In this format, "all" and "source" stand for
   * that.
   */
  public static Identity identity(String name, String architecture, String version, String own) {
    String machine =
        architecture.equals("all") || architecture.equals(LockedPackage.SOURCE)
            ? own
            : architecture;
    return new Identity(name, architecture, version, machine, !machine.equals(own));
  }

  /** The package on this lock's machine. */
  public Identity placed(Identity pkg) {
    return identity(pkg.name(), pkg.architecture(), pkg.version(), architecture());
  }

  public Lock with(List<LockedPackage> others) {
    return new Lock(formatVersion, settings, request, others, order, notes);
  }
}
