package org.lexcudf.ecosystem.debian.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Universe;

/** The packages that have a name, and those that provide it. A catalog fills it as it is made. */
public final class NameOffers {
  /**
   * A package with one entry of its Provides.
   *
   * @param architecture that of the entry, or else the package's
   * @param version null if the entry has none
   */
  record Provider(Deb deb, String architecture, @Nullable String version) {}

  static final NameOffers NOWHERE = new NameOffers("");

  final String name;
  private List<Deb> own = List.of();
  private List<Provider> providers = List.of();

  /** The name of the providers as a group of offers, if there are enough for one. */
  int group = Universe.NO_NAME;

  NameOffers(String name) {
    this.name = name;
  }

  public List<Deb> own() {
    return own;
  }

  void setOwn(List<Deb> packages) {
    own = packages;
  }

  public List<Provider> providers() {
    return providers;
  }

  /** Most names have one provider, for which the smallest list will do. */
  void add(Provider provider) {
    if (providers.isEmpty()) {
      providers = List.of(provider);
      return;
    } else if (providers.size() == 1) {
      providers = new ArrayList<>(providers);
    }
    providers.add(provider);
  }
}
