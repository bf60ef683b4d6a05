package org.lexcudf.lock.solve;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Request;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.Task;

/**
 * Under some policies, such as p2's, an entry means the highest version of its name. A lock's
 * entries come again with each run, though, and so they mean the locked versions, unless they have
 * to move. Under --upgrade-all it is the other way round.
 */
final class RootVersions {
  private final Document document;
  private final Task like;

  /** The entries that have a higher version than the locked one, each as one for the locked one. */
  private final Map<Requirement, Requirement> staying = new LinkedHashMap<>();

  private RootVersions(Document document, EarlierLock earlier, Task like) {
    this.document = document;
    this.like = like;
    Request request = document.request();
    Universe universe = document.ecosystem().universe();
    BitSet upgraded = new Matches(universe.offers()).load(request.upgrade()).allPackages();
    for (Requirement each : Iterables.concat(request.install(), request.optional())) {
      Requirement entry = each.asAsked();
      int[] meant = entry.candidates().packages();
      String words = document.naming().show(entry.origin());
      if (meant.length > 1 && Arrays.stream(meant).noneMatch(upgraded::get)) {
        int locked =
            Arrays.stream(meant)
                .filter(
                    pkg -> universe.isInstalled(pkg) && !document.policy().locks().hasVanished(pkg))
                .boxed()
                .max(
                    Comparator.comparing((Integer pkg) -> earlier.hasAnswered(pkg, words))
                        .thenComparing(universe::version))
                .orElse(Universe.NO_PACKAGE);
        if (locked != Universe.NO_PACKAGE
            && Arrays.stream(meant)
                .anyMatch(pkg -> universe.version(pkg) > universe.version(locked))) {
          Candidates only = Candidates.of(universe.offers(), locked);
          staying.put(entry, entry.narrowedTo(only, entry.origin()));
        }
      }
    }
  }

  /** The document with each entry narrowed to what it means for a lock. */
  static Document chosen(Document document, EarlierLock earlier, Task like) {
    return document.policy().locks().entriesMeanHighest()
        ? new RootVersions(document, earlier, like).choose()
        : document;
  }

  private Document choose() {
    if (staying.isEmpty() || isPossible(Set.of())) {
      return deviatingIn(Set.of());
    }
    Set<Requirement> all = staying.keySet();
    Optional<Set<Requirement>> possible =
        Stream.concat(all.stream().map(Set::of), Stream.of(all))
            .filter(this::isPossible)
            .findFirst();
    Set<Requirement> deviating = new LinkedHashSet<>(possible.orElse(Set.of()));
    for (Requirement entry : List.copyOf(deviating)) {
      if (deviating.size() > 1 && isPossible(Sets.difference(deviating, Set.of(entry)))) {
        deviating.remove(entry);
      }
    }
    return deviatingIn(deviating);
  }

  /** The document in which some entries do not get the version that is preferred for them. */
  private Document deviatingIn(Set<Requirement> entries) {
    Request request = document.request();
    UnaryOperator<Requirement> choice =
        each -> {
          Requirement entry = each.asAsked();
          return entries.contains(entry) == request.upgradeAll()
              ? staying.getOrDefault(entry, entry)
              : entry;
        };
    List<Requirement> install = request.install().stream().map(choice).toList();
    List<Requirement> optional = request.optional().stream().map(choice).toList();
    return document.with(
        request.withEntries(install, request.remove(), request.upgrade(), optional));
  }

  private boolean isPossible(Set<Requirement> deviating) {
    return Task.of(deviatingIn(deviating), Criteria.NONE, like.options(), like.stop())
            .solve(SolveListener.SILENT)
            .solution()
        != null;
  }
}
