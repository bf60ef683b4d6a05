package org.lexcudf.ecosystem.p2.policy;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.p2.metadata.Unit;
import org.lexcudf.ecosystem.p2.rules.UnitIndex;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.lock.file.Download;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockSettings;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.request.RequestText.Part;

/** What a lock needs to know of p2's repositories and of a profile. */
record P2Locks(P2Policy policy) implements LockSupport {
  private UnitIndex index() {
    return policy.repository().index();
  }

  @Override
  public LockSettings settings() {
    return LockSettings.ofEnvironment(index().environment.decisive(index().units()));
  }

  /** The request of a profile is to install its roots. */
  @Override
  public RequestText requestOfSystem(Request asked, Installation solution) {
    Roots roots = new P2Interpretation(policy, asked).roots.within(solution);
    return RequestText.NONE
        .with(Part.INSTALL, ids(roots.strict()))
        .with(Part.OPTIONAL, ids(roots.optional()));
  }

  private List<String> ids(BitSet units) {
    return units.stream().mapToObj(pkg -> index().unit(pkg).id()).distinct().toList();
  }

  @Override
  public Optional<Integer> renamed(Requirement entry) {
    return new Updates(policy.repository(), policy.installed())
        .choose(entry)
        .filter(pkg -> !entry.origin().names().contains(index().unit(pkg).id()));
  }

  @Override
  public boolean keepsPreinstalled() {
    return false;
  }

  @Override
  public boolean entriesMeanHighest() {
    return true;
  }

  @Override
  public List<Download> downloads(int pkg, Request asked) {
    return List.of(Download.ofParts("", policy.repository().filesOf(pkg)));
  }

  @Override
  public boolean hasVanished(int pkg) {
    return index().hasVanished(pkg);
  }

  @Override
  public void requireSettingsOf(Lock lock) {
    if (lock.isOfFirstFormat() && !index().environment.hasGivenPairs()) {
      requireApplicable(lock);
    }
    Map<String, String> unmatched = index().environment.unmatched(lock.settings().environment());
    if (!unmatched.isEmpty()) {
      String pairs = Joiner.on(", ").withKeyValueSeparator('=').join(unmatched);
      throw new InputException(
          Printable.of("the lock is for an environment with " + pairs)
              + "\nGive that environment, or give the lock as what is installed too.");
    }
  }

  /** Version 1 does not record its environment, but a unit's filter may show that it differs. */
  private void requireApplicable(Lock lock) {
    Set<Identity> locked =
        ImmutableSet.copyOf(Lists.transform(lock.packages(), LockedPackage::key));
    for (int pkg = 0; pkg < index().units().size(); pkg++) {
      Unit unit = index().unit(pkg);
      if (!index().isApplicable(pkg) && locked.contains(unit.identity())) {
        String need = Printable.of(unit + " needs " + unit.filter());
        throw new InputException(
            "the lock does not record its environment, and its unit "
                + need
                + "\nGive the environment with --env.");
      }
    }
  }
}
