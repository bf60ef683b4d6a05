package org.lexcudf.ecosystem.debian.policy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.archive.Architectures;
import org.lexcudf.ecosystem.debian.archive.Catalog;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.archive.Listing;
import org.lexcudf.ecosystem.debian.settings.AptSettings;

/**
 * A Debian system: what is known of its packages, and how its apt is set up.
 *
 * @param listings every package of the files, whether or not pinning hides it
 * @param options null unless the files include a scenario
 * @param knowsMarks whether it is known which packages are automatic; if not, all count as manual
 */
public record AptSystem(
    List<Listing> listings,
    Architectures architectures,
    @Nullable SolverOptions options,
    AptSettings settings,
    boolean knowsMarks) {
  AptSystem with(@Nullable SolverOptions others) {
    return new AptSystem(listings, architectures, others, settings, knowsMarks);
  }

  AptSystem withListings(List<Listing> others) {
    return new AptSystem(others, architectures, options, settings, knowsMarks);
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
