package org.lexcudf.ecosystem.p2.policy;

import org.lexcudf.ecosystem.Archive;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.Interpretation;
import org.lexcudf.ecosystem.Policy;
import org.lexcudf.ecosystem.p2.rules.UnitNaming;
import org.lexcudf.ecosystem.p2.rules.UnitRepository;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.ecosystem.support.RequestSupport;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Request;

/** p2's policy for one profile. {@link P2Interpretation} applies it to a request. */
public record P2Policy(UnitRepository repository, Installation installed, Roots roots)
    implements Policy {
  public Ecosystem ecosystem() {
    Universe universe = rootless().interpret(Request.EMPTY).problem().universe();
    return new Ecosystem(universe, new UnitNaming(universe, repository), this);
  }

  @Override
  public Interpretation interpret(Request request) {
    return new P2Interpretation(this, request);
  }

  @Override
  public LockSupport locks() {
    return new P2Locks(this);
  }

  @Override
  public RequestSupport requests() {
    return new RequestSupport() {
      @Override
      public void acceptOptionalEntries() {}
    };
  }

  @Override
  public Archive archive() {

    return Archive.ofAll(
        new Document(rootless().ecosystem(), Request.EMPTY), repository.sliceDependent());
  }

  private P2Policy rootless() {
    return new P2Policy(repository, installed, Roots.NONE);
  }
}
