package org.lexcudf.ecosystem.debian.policy;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.naming.Instruction;
import org.lexcudf.model.Installation;
import org.lexcudf.model.request.Request;

/**
 * A request with some holds released, and some hidden versions allowed. On package lists the user
 * names those versions, and under apt loosens the pinning.
 *
 * @param holds the names of the packages to release
 */
record LiftedWorkaround(AptAttempt asked, List<String> holds, List<Listing> versions)
    implements Workaround {
  @Override
  public Document document() {
    AptAttempt attempt = asked;
    if (!versions.isEmpty() && asked.isOfScenario()) {
      attempt = asked.withLoosePinning();
    } else if (!versions.isEmpty()) {
      Request naming =
          new Request(versions.stream().map(asked::entryFor).toList(), List.of(), List.of());
      attempt = new AptAttempt(asked.policy(), asked.request().plus(naming));
    }
    Catalog catalog = attempt.catalog();
    Set<String> released = Set.copyOf(holds);
    return attempt.withoutHolds(deb -> released.contains(catalog.shortName(deb))).document();
  }

  @Override
  public Advice advice(Installation solution) {
    Set<Lever> levers = EnumSet.noneOf(Lever.class);
    List<Instruction> instructions =
        new ArrayList<>(Lists.transform(holds, asked.policy().system()::releasing));
    if (!holds.isEmpty()) {
      levers.add(Lever.HOLD);
    }
    if (!versions.isEmpty()) {
      levers.add(Lever.PIN);
      instructions.addAll(
          asked.isOfScenario()
              ? List.of(Instruction.option("-o", "APT::Solver::Strict-Pinning=no"))
              : Lists.transform(versions, asked::instructionFor));
    }
    return new Advice(
        levers, instructions, versions.stream().map(asked.catalog()::identity).toList());
  }
}
