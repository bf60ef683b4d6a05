package org.lexcudf.ecosystem.debian.policy;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.Interpretation;
import org.lexcudf.ecosystem.Policy;
import org.lexcudf.ecosystem.debian.archive.Catalog;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.archive.DebianNaming;
import org.lexcudf.ecosystem.debian.archive.DebianRelations;
import org.lexcudf.ecosystem.debian.archive.Listing;
import org.lexcudf.ecosystem.debian.archive.Releases;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Platform;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;

/**
 * apt's policy for one system and one command. {@link AptInterpretation} applies it to a request.
 */
public final class AptPolicy implements Policy {
  private final AptSystem system;
  private final DebianArchive archive;
  private final Supplier<Boolean> hasPins;

  /** It is null for package lists of which nothing has been asked. */
  private final @Nullable AptCommand command;

  private AptPolicy(
      AptSystem system,
      DebianArchive archive,
      Supplier<Boolean> hasPins,
      @Nullable AptCommand command) {
    this.system = system;
    this.archive = archive;
    this.hasPins = hasPins;
    this.command = command;
  }

  /** The policy for a system of which nothing has been asked yet. */
  public static AptPolicy of(AptSystem system) {
    Supplier<Boolean> hasPins =
        Suppliers.memoize(() -> system.listings().stream().anyMatch(Releases::hasReleaseFile));
    return new AptPolicy(system, system.archive(), hasPins, null);
  }

  public AptPolicy with(AptCommand other) {
    return new AptPolicy(system, archive, hasPins, other);
  }

  /** What the user should know of the files and the settings, whatever the request. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(system.settings().warnings());
    List<Catalog.Disagreement> disagreements = archive.catalog().disagreements();
    if (!disagreements.isEmpty()) {
      warnings.add(Printable.firstOf(disagreements.size(), describe(disagreements.get(0))));
    }
    return warnings;
  }

  private static String describe(Catalog.Disagreement disagreement) {
    Listing counted = disagreement.counted();
    Key field = disagreement.field();
    return counted.stanza().place(field)
        + ": "
        + Printable.of(counted.name() + " " + counted.version())
        + " is also at "
        + disagreement.ignored().stanza().place(field)
        + ", where its "
        + field.spelling()
        + " field differs; the one that is read last counts, so the order of the lists matters";
  }

  public Ecosystem ecosystem() {
    Universe universe = plainUniverse(archive);
    return new Ecosystem(
        universe, new DebianNaming(universe, archive, /* aboutSources= */ false), this);
  }

  static Universe plainUniverse(DebianArchive archive) {
    Catalog catalog = archive.catalog();
    return new Universe(
        catalog.offers(),
        new AptProperties(
            catalog, new BitSet(), deb -> deb.isCandidate() && !deb.isInstalled(), deb -> false),
        new DebianRelations(archive),
        catalog.installation(),
        Map.of());
  }

  AptSystem system() {
    return system;
  }

  public DebianArchive packages() {
    return archive;
  }

  AptCommand command() {
    return requireNonNullElse(command, AptCommand.PLAIN);
  }

  boolean hasCommand() {
    return command != null;
  }

  @Override
  public Interpretation interpret(Request request) {
    return new AptInterpretation(
        request.upgradeAll() ? with(command().upgradingAll()) : this, request);
  }

  @Override
  public boolean upgradesAll() {
    return command().has(AptCommand.Switch.UPGRADE_ALL);
  }

  @Override
  public Policy forNewRequest() {
    return with(AptCommand.PLAIN);
  }

  @Override
  public boolean isManual(int pkg) {
    return system.knowsMarks() && archive.catalog().deb(pkg).isManual();
  }

  @Override
  public Archive archive() {
    return Archives.ofPackages(this);
  }

  @Override
  public Archive sourceArchive() {
    return Archives.ofSources(this);
  }

  @Override
  public List<Demand> essentials() {
    return Essentials.ofCandidates(archive.catalog());
  }

  /** Lists that are only for all architectures have no native one. */
  @Override
  public Platform platform() {
    Platform platform = system.platform();
    return platform.architecture().equals("all") ? platform.withArchitecture("") : platform;
  }

  @Override
  public boolean hasPins() {
    return hasPins.get();
  }
}
