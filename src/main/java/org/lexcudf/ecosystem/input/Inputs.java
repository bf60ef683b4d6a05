package org.lexcudf.ecosystem.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.lock.file.Lock;

/**
 * The files that make up one document.
 *
 * @param first the one that decides the ecosystem
 * @param repositories further packages
 * @param background further packages, which are used but never judged
 * @param installed the initial installation, if not that of the first
 * @param environment what the ecosystem's filters are evaluated against
 * @param preferences apt's, in place of those of the system that the lists are of
 * @param lock the initial installation, once the file for that has turned out to be a lock
 */
public record Inputs(
    Source first,
    List<Source> repositories,
    List<Source> background,
    @Nullable Source installed,
    Map<String, String> environment,
    Scope scope,
    @Nullable Source preferences,
    @Nullable Lock lock) {

  public Inputs(Source only) {
    this(only, List.of(), List.of(), null, Map.of(), Scope.ANY, null, null);
  }

  /** The same inputs, with the initial installation read if it is a lock. */
  public Inputs withLockRead() {
    if (installed == null || !installed.isLock()) {
      return this;
    }
    Lock read = installed.readLock();
    return new Inputs(first, repositories, background, null, environment, scope, preferences, read);
  }

  /** The installation if it is a file, then the first file, the repositories and the background. */
  public List<Source> all() {
    List<Source> all = new ArrayList<>();
    if (installed != null) {
      all.add(installed);
    }
    all.add(first);
    all.addAll(repositories);
    all.addAll(background);
    return all;
  }
}
