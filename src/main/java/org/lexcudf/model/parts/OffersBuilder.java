package org.lexcudf.model.parts;

import org.lexcudf.base.IntList;
import org.lexcudf.base.LongList;

/** Collects packages, which are numbered in the order that they are added, into {@link Offers}. */
public final class OffersBuilder {
  /** A set of so many packages is worth a {@linkplain #group group} if many clauses mean it. */
  public static final int GROUP_SIZE = 500;

  final IntList packageNames = new IntList();
  final LongList packageVersions = new LongList();
  final IntList offerLists = new IntList();
  final IntList offerPackages = new IntList();
  final LongList offerVersions = new LongList();

  public int packageCount() {
    return packageNames.size();
  }

  /**
   * Adds a package.
   *
   * @param name a dense id, which the versions of one name and architecture share
   * @param version orders it among them; where versions are no numbers, its place counted from 1
   */
  public void add(int name, long version) {
    packageNames.add(name);
    packageVersions.add(version);
    offer(Offers.ownList(name), version);
  }

  /** Records that the package added last provides a name. */
  public void provide(int name, boolean versioned, long version) {
    offer(versioned ? Offers.versionedList(name) : Offers.unversionedList(name), version);
  }

  /** Offers packages under a common name, which a clause can use in place of them all. */
  public void group(int name, int[] packages) {
    for (int pkg : packages) {
      offer(Offers.unversionedList(name), pkg, 0);
    }
  }

  private void offer(int list, long version) {
    offer(list, packageCount() - 1, version);
  }

  private void offer(int list, int pkg, long version) {
    offerLists.add(list);
    offerPackages.add(pkg);
    offerVersions.add(version);
  }

  public Offers build(int nameCount) {
    return new Offers(this, nameCount);
  }
}
