package org.lexcudf.ecosystem.debian;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Keep;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;
import org.lexcudf.model.UniverseBuilder;

/** An EDSP scenario or a Debian package list, as a problem. */
public final class AptScenario {
  private static final String SPARE = "-removed,-sum(removed,manual),-sum(solution,unpinned)";
  private static final String UPGRADE = "+sum(solution,candidate)";
  private static final String FOLLOW =
      "-nunsat[new-recommends,true],-nunsat[first-choices,true],-new,-versionchanged";

  final AptRequest request;
  final Catalog catalog;
  final Policy policy;
  final DebianFields fields;

  /** The versions that pinning rules out. */
  final List<Deb> hidden = new ArrayList<>();

  private final List<Stanza> stanzas;
  private final @Nullable Stanza requestStanza;
  private final Problem problem;

  private AptScenario(
      AptRequest request, @Nullable Stanza requestStanza, List<Stanza> stanzas, List<Deb> debs) {
    this.stanzas = stanzas;
    this.request = request;
    this.requestStanza = requestStanza;
    this.catalog = new Catalog(debs, request.architecture());
    this.policy = new Policy(request, catalog);
    this.fields =
        new DebianFields(catalog, policy, new ExpectedPlan(catalog, policy, request.upgradeAll()));
    this.problem = new Problem(universe(), policy.toRequest());
  }

  /** Reads a scenario. Versions that apt's pinning rules out are left out. */
  public static AptScenario read(InputStream input, String source) {
    List<Stanza> stanzas = ControlBlock.read(input, source);
    if (stanzas.isEmpty()) {
      throw new InputException(new Place(source, 1, 1, ""), "the scenario is empty", null);
    }
    AptRequest request = AptRequest.of(stanzas.get(0));
    List<Deb> debs = new ArrayList<>(stanzas.size());
    List<Deb> hidden = new ArrayList<>();
    for (Stanza stanza : stanzas.subList(1, stanzas.size())) {
      stanza.require(Key.ID);
      Deb deb =
          deb(
              stanza,
              request.architecture(),
              stanza.flag(Key.INSTALLED),
              stanza.flag(Key.CANDIDATE));
      if (deb.installed
          || deb.candidate
          || (!request.strictPinning() && stanza.number(Key.PIN) >= 0)) {
        debs.add(deb);
      } else {
        hidden.add(deb);
      }
    }
    AptScenario scenario = new AptScenario(request, stanzas.get(0), stanzas, debs);
    scenario.hidden.addAll(hidden);
    return scenario;
  }

  /** Reads all the packages of a package list or a scenario, with no request, pins or holds. */
  static AptScenario readPackages(InputStream input, String source) {
    return ofPackages(ControlBlock.read(input, source));
  }

  /** All packages of the file, of which the native Essential ones are always there. */
  Document repository() {
    AptScenario all = requestStanza == null ? this : ofPackages(stanzas);
    List<Demand> essentials =
        all.catalog.debs.stream()
            .filter(
                deb ->
                    deb.stanza.flag(Key.ESSENTIAL)
                        && deb.architecture.equals(all.catalog.nativeArchitecture))
            .map(
                deb ->
                    new Demand(
                        deb.siblings.stream().map(sibling -> sibling.id).toList(),
                        true,
                        null,
                        true))
            .distinct()
            .toList();
    return new Document(
        new NativeDebian(all),
        new Problem(all.problem.universe().withoutKeep(pkg -> true), Request.EMPTY, essentials),
        List.of());
  }

  private static AptScenario ofPackages(List<Stanza> stanzas) {
    String architecture =
        stanzas.stream()
            .map(stanza -> stanza.text(Key.ARCHITECTURE))
            .filter(name -> !name.equals("all") && !name.isEmpty())
            .findFirst()
            .orElse("all");
    List<Deb> debs = new ArrayList<>();
    for (Stanza stanza : stanzas) {
      String status = stanza.text(Key.STATUS);
      if (!stanza.has(Key.REQUEST)
          && !status.endsWith("not-installed")
          && !status.endsWith("config-files")) {
        debs.add(
            deb(stanza, architecture, stanza.has(Key.STATUS) || stanza.flag(Key.INSTALLED), true));
      }
    }
    return new AptScenario(AptRequest.none(architecture), null, stanzas, debs);
  }

  private static Deb deb(Stanza stanza, String architecture, boolean installed, boolean candidate) {
    stanza.require(Key.PACKAGE);
    stanza.require(Key.VERSION);
    stanza.require(Key.ARCHITECTURE);
    return new Deb(stanza, architecture, installed, candidate);
  }

  private Universe universe() {
    UniverseBuilder builder = new UniverseBuilder();
    for (Deb deb : catalog.debs) {
      Key protection = policy.protection(deb);
      Keep keep =
          protection == null ? Keep.NONE : protection == Key.HOLD ? Keep.VERSION : Keep.PACKAGE;
      builder.add(
          builder.names().intern(Deb.cudfName(deb.name, deb.architecture)),
          deb.rank(),
          deb.installed,
          keep);
    }
    try {
      return builder.build(DebianFields.SCHEMA, fields);
    } catch (UniverseBuilder.DuplicateException e) {
      throw new IllegalStateException("two versions have one rank", e);
    }
  }

  public Document document() {
    return new Document(new NativeDebian(this), problem, List.of());
  }

  Problem problem() {
    return problem;
  }

  /** The request's BranchingHints, or else what an apt user expects of its kind of request. */
  String criteria() {
    if (requestStanza == null) {
      return Criteria.DEFAULT;
    }
    String preferences = requestStanza.text(Key.PREFERENCES);
    if (!preferences.isEmpty()) {
      return preferences;
    }
    return request.upgradeAll()
        ? String.join(
            ",",
            "-sum(removed,cherished),-sum(solution,unpinned)",
            UPGRADE,
            "-removed,-sum(removed,manual)",
            FOLLOW)
        : SPARE + "," + FOLLOW;
  }
}
