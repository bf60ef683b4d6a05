package org.lexcudf.ecosystem.debian.edsp;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Joined;
import org.lexcudf.base.Place;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.debian.archive.BuildSettings;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Versions;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.policy.AptPolicy;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.ecosystem.debian.system.AptSystem;
import org.lexcudf.ecosystem.debian.system.Pinning;

/** What apt sends to an external solver: a request, and the packages with their state. */
public record EdspScenario(ScenarioHeader header, List<Listing> listings) {
  /** How much of a scenario to decode. */
  public enum Extent {
    WHOLE,

    /** Enough to solve its own request by its own criteria. */
    REACHABLE
  }

  /** The settings are needed only after the input is read, so they can be found meanwhile. */
  public static EdspScenario read(
      InputStream input,
      String source,
      Extent extent,
      Supplier<AptSettings> settings,
      Threads threads) {
    List<Stanza> stanzas = Stanza.readAll(input, source, threads);
    if (stanzas.isEmpty()) {
      throw new InputException(new Place(source, 1, 1, ""), "the scenario is empty", null);
    }
    ScenarioHeader header = ScenarioHeader.of(stanzas.get(0));
    List<Stanza> packages = stanzas.subList(1, stanzas.size());
    for (Stanza stanza : packages) {
      stanza.require(Key.ID);
      stanza.require(Key.PACKAGE);
      stanza.require(Key.VERSION);
      stanza.require(Key.ARCHITECTURE);
    }
    // A user's own criteria may reward a package that nothing asks for.
    if (extent == Extent.REACHABLE && !header.options().hasCriteria()) {
      packages = ReachableStanzas.of(packages, header, settings.get().installsSuggests());
    }
    List<Listing> listings = new ArrayList<>(packages.size());
    for (Stanza stanza : packages) {
      Listing.State state =
          new Listing.State(
              stanza.flag(Key.INSTALLED), stanza.flag(Key.AUTOMATIC), stanza.flag(Key.HOLD));
      listings.add(Listing.of(stanza, header.architecture(), state, null));
    }
    return new EdspScenario(header, listings);
  }

  public Document document(AptSettings settings) {
    return document(
        new AptSystem(
            Versions.sorted(listings),
            header.architectures(),
            AptSystem.Surveyed.ALL,
            header.options(),
            settings,
            Pinning.USUAL,
            AptSystem.Start.MARKED,
            BuildSettings.DEFAULT));
  }

  /** The scenario's request on a system that may have other packages than its own. */
  public Document document(AptSystem system) {
    AptPolicy policy = AptPolicy.of(system);
    ScenarioRequest request = new ScenarioRequest(header, policy.packages());
    return new Document(
        policy.with(request.command()).ecosystem(),
        request.request(),
        new Document.Provenance(
            Joined.lists(request.warnings(), system.settings().warnings()),
            new EdspAnswerReader()));
  }
}
