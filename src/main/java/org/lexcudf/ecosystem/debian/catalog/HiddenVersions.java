package org.lexcudf.ecosystem.debian.catalog;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSetMultimap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.lexcudf.base.Joined;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;

/**
 * The versions that no plan may take, because of pinning or of their architecture. They meet no
 * dependency. Those of package lists are in the catalog all the same, so that a request can name
 * them; those of a scenario are left out of it.
 */
public final class HiddenVersions {
  private final Catalog catalog;
  private final BitSet ids;
  private final List<Listing> leftOut;

  /** It is made when it is first needed, since only explanations ask for these by name. */
  private final Supplier<ImmutableSetMultimap<String, Listing>> leftOutByName =
      Suppliers.memoize(this::indexLeftOut);

  public HiddenVersions(Catalog catalog, BitSet ids, List<Listing> leftOut) {
    this.catalog = catalog;
    this.ids = ids;
    this.leftOut = leftOut;
  }

  public static HiddenVersions none(Catalog catalog) {
    return new HiddenVersions(catalog, new BitSet(), List.of());
  }

  public boolean contains(Deb deb) {
    return ids.get(deb.id());
  }

  /** Whether any of a package's versions is hidden. */
  boolean hasAnyOf(List<Deb> siblings) {
    int next = ids.nextSetBit(siblings.get(0).id());
    return next >= 0 && next <= siblings.get(siblings.size() - 1).id();
  }

  public boolean isEmpty() {
    return ids.isEmpty() && leftOut.isEmpty();
  }

  public List<Listing> all() {
    return Joined.lists(leftOut, ids.stream().mapToObj(id -> catalog.deb(id).listing()).toList());
  }

  /** The hidden versions that are not in the catalog. */
  public List<Listing> leftOut() {
    return leftOut;
  }

  /** The given packages, less the hidden ones. */
  public List<Deb> without(List<Deb> packages) {
    List<Deb> visible = new ArrayList<>(packages);
    visible.removeIf(this::contains);
    return visible;
  }

  /** The hidden versions that have or provide a name. */
  public List<Listing> offering(String name) {
    return Joined.lists(
        leftOutByName.get().get(name).asList(),
        catalog.offering(name).stream().filter(this::contains).map(Deb::listing).toList());
  }

  /** The hidden versions of a package's name and architecture. */
  public List<Listing> versionsOf(Deb deb) {
    return offering(deb.name()).stream()
        .filter(other -> other.qualifiedName().equals(deb.listing().qualifiedName()))
        .toList();
  }

  private ImmutableSetMultimap<String, Listing> indexLeftOut() {
    ImmutableSetMultimap.Builder<String, Listing> index = ImmutableSetMultimap.builder();
    for (Listing listing : leftOut) {
      index.put(listing.name(), listing);
      for (Atom provided : listing.stanza().atoms(Key.PROVIDES)) {
        index.put(provided.name(), listing);
      }
    }
    return index.build();
  }
}
