package org.lexcudf.ecosystem.debian.policy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.archive.Architectures;
import org.lexcudf.ecosystem.debian.archive.Catalog;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.archive.Listing;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.model.BuildSettings;
import org.lexcudf.model.Platform;

/**
 * A Debian system: what is known of its packages, and how its apt is set up.
 *
 * @param listings every package of the files, whether or not pinning hides it
 * @param options null unless the files include a scenario
 * @param knowsMarks whether it is known which packages are automatic; if not, all count as manual
 * @param build what the source packages among the listings were read for
 */
public record AptSystem(
    List<Listing> listings,
    Architectures architectures,
    @Nullable SolverOptions options,
    AptSettings settings,
    boolean knowsMarks,
    BuildSettings build) {
  AptSystem with(@Nullable SolverOptions others) {
    return new AptSystem(listings, architectures, others, settings, knowsMarks, build);
  }

  AptSystem withListings(List<Listing> others) {
    return new AptSystem(others, architectures, options, settings, knowsMarks, build);
  }

  Platform platform() {
    return new Platform(architectures.own(), build);
  }

  /** The packages that pinning leaves. */
  DebianArchive archive() {
    if (options == null) {
      return new DebianArchive(new Catalog(listings, List.of(), architectures));
    }
    List<Listing> visible = new ArrayList<>(listings.size());
    List<Listing> hidden = new ArrayList<>();
    for (Listing listing : listings) {
      (options.hides(listing) ? hidden : visible).add(listing);
    }
    return new DebianArchive(new Catalog(visible, hidden, architectures));
  }
}
