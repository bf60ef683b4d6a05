package org.lexcudf.ecosystem.debian;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Keep;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;
import org.lexcudf.model.UniverseBuilder;

/** An EDSP scenario or a Debian package list, as a problem. */
public final class AptScenario {
  final AptRequest request;
  final AptSettings settings;
  final Catalog catalog;
  final RequestReading reading;
  final DebianFields fields;
  final Problem problem;

  /** The versions that pinning rules out, which are not in the universe. */
  final List<Deb> hidden = new ArrayList<>();

  private final List<Stanza> packages;

  private AptScenario(AptRequest request, List<Stanza> packages, AptSettings settings) {
    this.request = request;
    this.packages = packages;
    this.settings = settings;
    this.catalog = new Catalog(visible(), request.architecture());
    this.reading = new RequestReading(request, catalog, hidden, settings);
    this.fields = new DebianFields(catalog, reading, request.upgradeAll());
    this.problem = new Problem(universe(), reading.toRequest());
  }

  /** Reads a scenario, and only then asks for the settings. */
  public static AptScenario read(InputStream input, String source, Supplier<AptSettings> settings) {
    List<Stanza> stanzas = ControlBlock.read(input, source);
    if (stanzas.isEmpty()) {
      throw new InputException(new Place(source, 1, 1, ""), "the scenario is empty", null);
    }
    return new AptScenario(
        AptRequest.of(stanzas.get(0)), stanzas.subList(1, stanzas.size()), settings.get());
  }

  /** Reads a package list, whose first architecture counts as native. */
  static AptScenario readPackages(InputStream input, String source) {
    List<Stanza> stanzas = ControlBlock.read(input, source);
    String architecture =
        stanzas.stream()
            .map(stanza -> stanza.text(Key.ARCHITECTURE))
            .filter(name -> !name.equals("all") && !name.isEmpty())
            .findFirst()
            .orElse("all");
    return new AptScenario(AptRequest.none(architecture), stanzas, AptSettings.defaults());
  }

  private List<Deb> visible() {
    List<Deb> debs = new ArrayList<>(packages.size());
    for (Stanza stanza : packages) {
      String status = stanza.text(Key.STATUS);
      if (request.isForApt()) {
        stanza.require(Key.ID);
        Deb deb = deb(stanza, stanza.flag(Key.INSTALLED), stanza.flag(Key.CANDIDATE));
        (deb.installed || deb.candidate || (!request.strictPinning() && stanza.number(Key.PIN) >= 0)
                ? debs
                : hidden)
            .add(deb);
      } else if (!status.endsWith("not-installed") && !status.endsWith("config-files")) {
        debs.add(deb(stanza, stanza.has(Key.STATUS) || stanza.flag(Key.INSTALLED), true));
      }
    }
    return debs;
  }

  private Deb deb(Stanza stanza, boolean installed, boolean candidate) {
    stanza.require(Key.PACKAGE);
    stanza.require(Key.VERSION);
    stanza.require(Key.ARCHITECTURE);
    return new Deb(stanza, request.architecture(), installed, candidate);
  }

  private Universe universe() {
    UniverseBuilder builder = new UniverseBuilder();
    for (Deb deb : catalog.debs) {
      Key protection = reading.protection(deb);
      builder.add(
          builder.names().intern(deb.cudfName()),
          deb.rank(),
          deb.installed,
          protection == null ? Keep.NONE : protection == Key.HOLD ? Keep.VERSION : Keep.PACKAGE);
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

  AptScenario with(AptRequest other) {
    return new AptScenario(other, packages, settings);
  }

  /** All packages of the file, of which the native Essential ones are always there. */
  Document repository() {
    AptScenario all = request.isForApt() ? with(AptRequest.none(request.architecture())) : this;
    List<Demand> essentials =
        all.catalog.debs.stream()
            .filter(
                deb ->
                    deb.stanza.flag(Key.ESSENTIAL)
                        && deb.architecture.equals(request.architecture()))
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
}
