package org.lexcudf.ecosystem.p2.policy;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lexcudf.ecosystem.p2.policy.Site.Iu;
import org.lexcudf.ecosystem.p2.policy.Site.Req;
import org.lexcudf.ecosystem.p2.policy.Site.Strength;

/** The rules and the objective of docs/p2.md, written once more for brute force. */
final class SiteRules {
  private final Site site;
  private final Set<Iu> slice;

  SiteRules(Site site) {
    this.site = site;
    this.slice = closure(site.roots().keySet());
  }

  private Set<Iu> closure(Set<Iu> roots) {
    Set<Iu> found = new LinkedHashSet<>(Sets.filter(roots, unit -> !unit.filteredOut()));
    for (int round = 0; round < site.units().size(); round++) {
      for (Iu unit : List.copyOf(found)) {
        Stream.concat(unit.reqs().stream(), Stream.ofNullable(unit.change()).map(Site.Change::to))
            .filter(SiteRules::pulls)
            .forEach(
                req ->
                    site.units().stream()
                        .filter(match -> req.matches(match) && !match.filteredOut())
                        .forEach(found::add));
      }
    }
    return found;
  }

  private static boolean pulls(Req req) {
    return req.greedy() && !req.filteredOut() && req.strength() != Strength.NEGATIVE;
  }

  private static Stream<Iu> patchesOf(Iu unit, Req req, Set<Iu> among) {
    return among.stream().filter(patch -> patch.change() != null && patch.change().hits(unit, req));
  }

  private static List<Req> inForce(Iu unit, Set<Iu> chosen) {
    List<Req> reqs = new ArrayList<>();
    for (Req req : unit.reqs()) {
      List<Req> replacements =
          patchesOf(unit, req, chosen).map(patch -> patch.change().to()).toList();
      reqs.addAll(replacements.isEmpty() ? List.of(req) : replacements);
    }
    reqs.removeIf(Req::filteredOut);
    return reqs;
  }

  boolean isValid(Set<Iu> chosen) {
    return slice.containsAll(chosen)
        && site.roots().entrySet().stream()
            .allMatch(root -> !root.getValue() || chosen.contains(root.getKey()))
        && chosen.stream().allMatch(unit -> fits(unit, chosen));
  }

  private boolean fits(Iu unit, Set<Iu> chosen) {
    if (unit.singleton()
        && chosen.stream().filter(other -> other.id().equals(unit.id())).count() > 1) {
      return false;
    } else if (unit.change() != null
        && slice.stream().noneMatch(unit.change().to()::matches)
        && slice.stream()
            .anyMatch(
                other -> other.reqs().stream().anyMatch(req -> unit.change().hits(other, req)))) {
      return false;
    }
    return inForce(unit, chosen).stream()
        .allMatch(
            req ->
                switch (req.strength()) {
                  case OPTIONAL -> true;
                  case NEGATIVE -> chosen.stream().noneMatch(req::matches);
                  case MANDATORY ->
                      chosen.stream().anyMatch(req::matches)
                          && (req.greedy()
                              || slice.stream()
                                  .filter(req::matches)
                                  .anyMatch(match -> isBrought(match, chosen)));
                });
  }

  private boolean isBrought(Iu match, Set<Iu> chosen) {
    boolean here = chosen.contains(match);
    return (here && site.roots().containsKey(match))
        || slice.stream()
            .anyMatch(
                owner ->
                    owner.reqs().stream()
                        .flatMap(
                            req ->
                                Stream.concat(
                                    Stream.of(req),
                                    patchesOf(owner, req, slice).map(patch -> patch.change().to())))
                        .anyMatch(
                            req ->
                                pulls(req)
                                    && req.matches(match)
                                    && (req.strength() == Strength.OPTIONAL
                                        ? here
                                        : chosen.contains(owner))));
  }

  /** p2's sum, but for a constant. */
  BigInteger cost(Set<Iu> chosen) {
    long base = Math.max(2, site.installed().size() + 1);
    Set<Iu> added = site.newRoots().keySet();
    Set<Iu> renewed = added.stream().anyMatch(Iu::filteredOut) ? Set.of() : closure(added);
    ListMultimap<String, Iu> byId =
        Multimaps.index(
            Lists.reverse(site.units()).stream()
                .filter(Sets.union(slice, added)::contains)
                .toList(),
            Iu::id);
    long total = 0;
    long greatest = base;
    for (Collection<Iu> versions : byId.asMap().values()) {
      long weight = base;
      boolean sparedInstalled = false;
      boolean sparedRoot = false;
      for (Iu unit : versions) {
        boolean mayBeSpared = versions.size() > 1 && !sparedRoot;
        long price = weight;
        if (mayBeSpared && site.installed().contains(unit) && !renewed.contains(unit)) {
          sparedInstalled = true;
          price = 1;
        } else if (mayBeSpared && !sparedInstalled && added.contains(unit)) {
          sparedRoot = true;
          price = 1;
        }
        total += chosen.contains(unit) ? price : 0;
        weight *= base;
      }
      greatest = Math.max(greatest, versions.size() == 1 ? 0 : weight);
    }
    long worth = greatest * base * (byId.keySet().size() + 1);
    List<Iu> optional =
        site.roots().keySet().stream()
            .filter(root -> !site.roots().get(root) && byId.containsValue(root))
            .toList();
    long patches = optional.stream().filter(root -> root.change() != null).count();
    for (Iu unit : chosen) {
      total +=
          worth
              * inForce(unit, chosen).stream()
                  .filter(
                      req ->
                          pulls(req)
                              && slice.stream().anyMatch(req::matches)
                              && chosen.stream().noneMatch(req::matches))
                  .count();
      if (optional.contains(unit)) {
        total -= worth + (unit.change() == null ? 0 : (worth * base + 1) * base * (patches + 1));
      }
    }
    return BigInteger.valueOf(total);
  }

  Optional<BigInteger> optimum() {
    return Sets.powerSet(slice).stream()
        .filter(this::isValid)
        .map(this::cost)
        .min(Comparator.naturalOrder());
  }
}
