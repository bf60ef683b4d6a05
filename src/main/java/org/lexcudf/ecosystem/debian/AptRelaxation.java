package org.lexcudf.ecosystem.debian;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.Relaxation;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Problem;

/** A scenario with loose pinning, without its holds, or both. */
final class AptRelaxation implements Relaxation {
  private final Supplier<AptScenario> relaxed;
  private final boolean pinning;
  private final boolean holds;

  private AptRelaxation(AptScenario scenario, boolean pinning, boolean holds) {
    this.relaxed = Suppliers.memoize(() -> scenario.with(scenario.request.relaxed(pinning, holds)));
    this.pinning = pinning;
    this.holds = holds;
  }

  static List<Relaxation> of(AptScenario scenario) {
    boolean pinning = scenario.request.strictPinning() && !scenario.hidden.isEmpty();
    boolean holds = scenario.catalog.debs.stream().anyMatch(scenario.reading::isHeld);
    List<Relaxation> relaxations = new ArrayList<>();
    if (pinning) {
      relaxations.add(new AptRelaxation(scenario, true, false));
    }
    if (holds) {
      relaxations.add(new AptRelaxation(scenario, false, true));
    }
    if (pinning && holds) {
      relaxations.add(new AptRelaxation(scenario, true, true));
    }
    return relaxations;
  }

  @Override
  public Problem problem() {
    return relaxed.get().problem;
  }

  @Override
  public String criteria() {
    return "-sum(changed,held),-sum(solution,unpinned)";
  }

  @Override
  public boolean isLastResort() {
    return pinning && holds;
  }

  @Override
  public String advice(Installation solution) {
    AptScenario scenario = relaxed.get();
    List<Deb> changed =
        scenario.catalog.debs.stream()
            .filter(deb -> deb.installed != solution.contains(deb.id))
            .toList();
    Ecosystem words = new NativeDebian(scenario);
    Function<Deb, String> name = deb -> words.name(problem().universe().nameOf(deb.id));
    String unheld =
        changed.stream()
            .filter(
                deb ->
                    deb.isOnHold()
                        && !scenario.reading.isWanted(deb)
                        && !scenario.reading.isRemoved(deb))
            .map(name)
            .distinct()
            .map(AptRelaxation::shellWord)
            .collect(Collectors.joining(" "));
    List<String> unpinned =
        changed.stream()
            .filter(deb -> !deb.installed && !deb.candidate)
            .map(deb -> name.apply(deb) + " " + words.version(deb.id))
            .toList();
    return "There is a solution"
        + (holds ? " after \"apt-mark unhold " + unheld + "\"" : "")
        + (isLastResort() ? " and" : "")
        + (pinning
            ? " with -o APT::Solver::Strict-Pinning=no, which allows "
                + Printable.shortened(unpinned, " and ")
            : "")
        + ".";
  }

  /** People paste the command, so a name that Debian would not allow is quoted. */
  private static String shellWord(String name) {
    return name.matches("[a-z0-9][a-z0-9+.:-]*") ? name : "'" + name.replace("'", "'\\''") + "'";
  }
}
