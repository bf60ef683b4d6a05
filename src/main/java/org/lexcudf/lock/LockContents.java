package org.lexcudf.lock;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.lock.file.Download;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockSettings;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.lock.solve.EarlierLock;
import org.lexcudf.lock.solve.Reasons;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Setting;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.request.RequestText;

/** Puts a solution into the form of a lock, with all that the earlier lock knew of it. */
final class LockContents {
  private final Document document;
  private final Naming naming;
  private final LockSupport support;
  private final LockSettings settings;
  private final EarlierLock earlier;
  private final Installation solution;
  private final LockSupport.Order order;

  /** The packages that an upgrade names. Their addresses follow the lists, and the others' stay. */
  private final IntPredicate isRefreshed;

  LockContents(Document document, EarlierLock earlier, Installation solution, Request command) {
    this.document = document;
    this.naming = document.naming();
    this.support = document.policy().locks();
    this.settings = support.settings();
    this.earlier = earlier;
    this.solution = solution;
    this.order = support.order(document.request(), solution);
    BitSet upgraded =
        new Matches(document.ecosystem().universe().offers()).load(command.upgrade()).allPackages();
    this.isRefreshed = pkg -> command.upgradeAll() || upgraded.get(pkg);
  }

  List<String> warnings() {
    return order.obstacle().isEmpty()
        ? List.of()
        : List.of("the lock has no order, since " + order.obstacle());
  }

  Lock lock(RequestText request, Reasons reasons) {
    Map<Integer, LockedPackage> entries = new HashMap<>();
    for (int pkg : solution.packages()) {
      if (naming.aliases().standIn(pkg).isEmpty()) {
        entries.put(pkg, entry(pkg, reasons));
      }
    }
    List<List<String>> steps =
        order.steps().stream()
            .map(step -> names(step.stream().map(pkg -> requireNonNull(entries.get(pkg))).toList()))
            .filter(step -> !step.isEmpty())
            .toList();
    List<LockedPackage> packages =
        entries.values().stream().sorted(Comparator.comparing(LockedPackage::key)).toList();
    return new Lock(Lock.FORMAT_VERSION, settings, request, packages, steps, earlier.lock.notes());
  }

  private LockedPackage entry(int pkg, Reasons reasons) {
    Identity listed = naming.identity(pkg);
    String machine = settings.given().get(Setting.ARCHITECTURE).orElse("");
    Identity key = Lock.identity(listed.name(), listed.architecture(), listed.version(), machine);
    Map<String, String> notes =
        earlier.predecessorOf(pkg).map(LockedPackage::notes).orElse(Map.of());
    // Only a version that the system has can stay when it leaves the lists.
    Map<String, String> control =
        document.ecosystem().universe().isInstalled(pkg) ? support.control(pkg) : Map.of();
    return new LockedPackage(key, download(pkg), reasons.linksOf(pkg), control, notes);
  }

  /** Leaves out the packages that only the system has, since they have no file to install. */
  private List<String> names(List<LockedPackage> step) {
    return step.stream()
        .filter(pkg -> pkg.control().isEmpty() || !pkg.download().file().filename().isEmpty())
        .map(pkg -> pkg.key().shortName())
        .sorted()
        .toList();
  }

  /** A file stays in the suite that it was locked from, as long as that has it. */
  private Download download(int pkg) {
    List<Download> offered = support.downloads(pkg, document.request());
    Download locked = earlier.entryOf(pkg).map(LockedPackage::download).orElse(null);
    if (locked == null) {
      return offered.get(0);
    }
    return offered.stream()
        .filter(each -> !each.isOtherFileThan(locked))
        .max(Comparator.comparing(each -> each.suite().equals(locked.suite())))
        .map(same -> same.completedBy(locked, !isRefreshed.test(pkg)))
        .orElse(offered.get(0));
  }
}
