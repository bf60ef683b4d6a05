package org.lexcudf.ecosystem.support;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.lock.file.Download;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockSettings;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.request.RequestText;

/** What a lock needs to know of an ecosystem. The defaults suit plain names and versions. */
public interface LockSupport {
  LockSupport PLAIN = new LockSupport() {};

  /**
   * The steps in which an installation can be made from nothing.
   *
   * @param obstacle why there are no such steps, if the ecosystem would have them; or else empty
   */
  record Order(List<List<Integer>> steps, String obstacle) {
    public static final Order NONE = new Order(List.of(), "");
  }

  default LockSettings settings() {
    return LockSettings.NONE;
  }

  /** What a system that a first lock starts from asks for by itself, once it has the solution. */
  default RequestText requestOfSystem(Request asked, Installation solution) {
    return RequestText.NONE;
  }

  /** Whether a system keeps a package that nothing needs, as against only its roots. */
  default boolean keepsPreinstalled() {
    return true;
  }

  /** Whether an entry to install comes to its highest version, whichever is installed. */
  default boolean entriesMeanHighest() {
    return false;
  }

  /** What takes a hold off a name. */
  default Set<Request.Lift> releasing(String held) {
    return Set.of();
  }

  /** The package of another name that an upgrade of the entry would take in its place. */
  default Optional<Integer> renamed(Requirement entry) {
    return Optional.empty();
  }

  /** The text of the pin that names an installed package and keeps its newer version out. */
  default Optional<String> pinAgainstUpgrade(int installed) {
    return Optional.empty();
  }

  /** Each place that has a package, with the one that the ecosystem's own tool would take first. */
  default List<Download> downloads(int pkg, Request asked) {
    return List.of(Download.UNKNOWN);
  }

  /** A system's record of a package, if any, which lets it stay when no list has it. */
  default Map<String, String> control(int pkg) {
    return Map.of();
  }

  /** Whether the package only stands for a locked version that is no longer listed. */
  default boolean hasVanished(int pkg) {
    return false;
  }

  default Order order(Request asked, Installation solution) {
    return Order.NONE;
  }

  /**
   * Refuses to judge a lock under other settings than it was made for, unless the user chose them.
   *
   * @throws InputException with what to give
   */
  default void requireSettingsOf(Lock lock) {}
}
