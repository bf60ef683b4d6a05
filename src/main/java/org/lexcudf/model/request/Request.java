package org.lexcudf.model.request;

import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.lexcudf.base.Joined;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.parts.Keep;

/**
 * What the user asks for. Questions and fixes make new requests, and an ecosystem's policy turns
 * each into a {@link Problem}.
 *
 * @param upgrade the candidates of each are of one name
 * @param optional what to install if it can be had
 * @param lifted the keeps that are not to bind
 * @param upgradeAll whether the policy is to move all that is installed as far as it can go
 */
public record Request(
    List<Requirement> install,
    List<Requirement> remove,
    List<Requirement> upgrade,
    List<Requirement> optional,
    List<Preference> preferences,
    List<Demand> demands,
    Set<Lift> lifted,
    boolean upgradeAll,
    Set<Mode> modes) {
  public static final Request EMPTY = new Request(List.of(), List.of(), List.of());

  /** How the policy is to go about the request. */
  public enum Mode {
    /** Automatic packages that nothing needs any more go. */
    AUTOREMOVE,
    /** What is only recommended does not come. */
    NO_RECOMMENDS
  }

  /** One keep of one package. Lifting it leaves any other that the package has. */
  public record Lift(int pkg, Keep keep) {}

  public Request {
    lifted = Set.copyOf(lifted);
    modes = Set.copyOf(modes);
  }

  public Request(List<Requirement> install, List<Requirement> remove, List<Requirement> upgrade) {
    this(install, remove, upgrade, List.of(), List.of(), List.of(), Set.of(), false, Set.of());
  }

  /** Whether it has an entry or a preference, or asks for all upgrades. */
  public boolean asksForPackages() {
    return !install.isEmpty()
        || !remove.isEmpty()
        || !upgrade.isEmpty()
        || !optional.isEmpty()
        || !preferences.isEmpty()
        || upgradeAll;
  }

  /** Whether it asks for the packages that every system has. */
  public boolean asksForEssentials() {
    for (Demand demand : demands) {
      if (demand.isEssential()) {
        return true;
      }
    }
    return false;
  }

  public boolean lifts(int pkg, Keep keep) {
    return !lifted.isEmpty() && lifted.contains(new Lift(pkg, keep));
  }

  /** The same request, with other entries in place of its own. */
  public Request withEntries(
      List<Requirement> install,
      List<Requirement> remove,
      List<Requirement> upgrade,
      List<Requirement> optional) {
    return new Request(
        install, remove, upgrade, optional, preferences, demands, lifted, upgradeAll, modes);
  }

  public Request withPreferences(List<Preference> others) {
    return new Request(
        install, remove, upgrade, optional, others, demands, lifted, upgradeAll, modes);
  }

  /** The same request, with the other's entries after its own. */
  public Request plus(Request other) {
    return withEntries(
            Joined.lists(install, other.install),
            Joined.lists(remove, other.remove),
            Joined.lists(upgrade, other.upgrade),
            Joined.lists(optional, other.optional))
        .withUpgradeAll(upgradeAll || other.upgradeAll)
        .inModes(other.modes);
  }

  public Request withUpgradeAll(boolean all) {
    return new Request(
        install, remove, upgrade, optional, preferences, demands, lifted, all, modes);
  }

  /** The same request with further modes. */
  public Request inModes(Set<Mode> more) {
    Set<Mode> all = new HashSet<>(modes);
    all.addAll(more);
    return new Request(
        install, remove, upgrade, optional, preferences, demands, lifted, upgradeAll, all);
  }

  public Request installing(Requirement requirement) {
    return withEntries(Joined.lists(install, List.of(requirement)), remove, upgrade, optional);
  }

  public Request withDemands(List<Demand> others) {
    return new Request(
        install, remove, upgrade, optional, preferences, others, lifted, upgradeAll, modes);
  }

  public Request demanding(List<Demand> more) {
    return withDemands(Joined.lists(demands, more));
  }

  /** The request as it was asked, before a plan for it was refused. */
  public Request withoutSafeguards() {
    return withDemands(demands.stream().filter(demand -> !demand.safeguard()).toList());
  }

  public Request withLifted(Set<Lift> others) {
    return new Request(
        install, remove, upgrade, optional, preferences, demands, others, upgradeAll, modes);
  }

  public Request lifting(Set<Lift> more) {
    return withLifted(Sets.union(lifted, more));
  }

  /** The same request, with only the entries that pass a test. */
  public Request retaining(Predicate<Requirement> kept) {
    return withEachList(entries -> entries.stream().filter(kept).toList());
  }

  /** The same request, with each entry and each item of a preference replaced. */
  public Request map(UnaryOperator<Requirement> replacement) {
    return withEachList(entries -> entries.stream().map(replacement).toList())
        .withPreferences(
            preferences.stream()
                .map(each -> new Preference(each.formula().map(replacement), each.text()))
                .toList());
  }

  private Request withEachList(UnaryOperator<List<Requirement>> edit) {
    return withEntries(
        edit.apply(install), edit.apply(remove), edit.apply(upgrade), edit.apply(optional));
  }
}
