package org.lexcudf.ecosystem.debian.lists;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.base.work.Job;
import org.lexcudf.base.work.Threads;

/**
 * Holds lists against their Release files. A checksum takes longer than reading the list does, so
 * it is worked out on another thread meanwhile.
 */
final class ListChecks {
  private final Threads threads;
  private final Map<Path, ReleaseFile> releases = new HashMap<>();
  private final Set<ListFile> started = new HashSet<>();
  private final List<Job> jobs = new ArrayList<>();

  ListChecks(Threads threads) {
    this.threads = threads;
  }

  ReleaseFile release(Path path) {
    return releases.computeIfAbsent(path, unused -> new ReleaseFile(path, threads));
  }

  void start(List<ListFile> lists) {
    List<Runnable> checks = new ArrayList<>();
    for (ListFile list : lists) {
      if (list.release() != null && !started.contains(list)) {
        checks.add(check(list, release(list.release())));
      }
    }
    started.addAll(lists);
    if (!checks.isEmpty()) {
      jobs.add(threads.fork("lexcudf-checksums", () -> checks.forEach(Runnable::run)));
    }
  }

  /** apt compresses its own lists anew, so for those the unpacked content is checked. */
  private static Runnable check(ListFile list, ReleaseFile release) {
    String ending =
        String.valueOf(list.path().getFileName()).replaceFirst(".*(Packages|Sources)", "");
    Optional<Checksum> ofContent = release.checksum(list.entry());
    Optional<Checksum> ofFile = release.checksum(list.entry() + ending);
    boolean unpacks = ofContent.isPresent() && (ofFile.isEmpty() || list.address() != null);
    return () -> (unpacks ? ofContent : ofFile).ifPresent(sum -> sum.verify(list.path(), unpacks));
  }

  /** Waits for all checks that have been started, and refuses the first list that fails. */
  void finish() {
    jobs.forEach(Job::join);
  }
}
