package org.lexcudf.ecosystem.debian.policy;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.request.AptCriteria;
import org.lexcudf.model.Installation;

/**
 * A request under loose pinning, without any holds, or both. It shows which holds to release and
 * which versions to allow, and {@link LiftedWorkaround} then tries just that.
 */
record AptWorkaround(AptAttempt asked, Set<Lever> levers, Supplier<AptAttempt> attempt)
    implements Workaround {
  AptWorkaround {
    attempt = Suppliers.memoize(attempt::get);
  }

  @Override
  public Document document() {
    return attempt.get().document();
  }

  @Override
  public @Nullable Criteria sparingCriteria() {
    return levers.contains(Lever.HOLD)
        ? AptCriteria.leastOverriding(levers.contains(Lever.PIN))
        : null;
  }

  @Override
  public boolean addsTo(List<Advice> earlier) {
    return levers.size() == 1
        || earlier.stream().allMatch(advice -> advice.levers().contains(Lever.VERSION));
  }

  @Override
  public Optional<Workaround> narrowedTo(Installation solution) {
    LiftedWorkaround lifted = lifted(solution);
    return lifted.holds().isEmpty() && lifted.versions().isEmpty()
        ? Optional.empty()
        : Optional.of(lifted);
  }

  @Override
  public Advice advice(Installation solution) {
    return lifted(solution).advice(solution);
  }

  private LiftedWorkaround lifted(Installation solution) {
    AptInterpretation tried = (AptInterpretation) document().interpretation();
    Set<String> holds = new LinkedHashSet<>();
    List<Listing> versions = new ArrayList<>();
    for (Deb deb : tried.catalog().debs()) {
      if (deb.isInstalled() == solution.contains(deb.id())) {
        continue;
      }
      if (levers.contains(Lever.HOLD) && deb.isOnHold() && !tried.requested.isNamed(deb)) {
        holds.add(tried.catalog().shortName(deb));
      }
      if (levers.contains(Lever.PIN)
          && !deb.isInstalled()
          && !deb.isCandidate()
          && !deb.isSource()) {
        versions.add(deb.listing());
      }
    }
    return new LiftedWorkaround(asked, List.copyOf(holds), versions);
  }
}
