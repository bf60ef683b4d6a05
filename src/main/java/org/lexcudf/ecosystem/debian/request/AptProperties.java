package org.lexcudf.ecosystem.debian.request;

import com.google.common.collect.Iterables;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.schema.Packages;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.model.schema.Type;
import org.lexcudf.model.schema.Value;

/** The properties of Debian's packages that criteria can read; docs/apt.md lists them. */
public record AptProperties(
    Catalog catalog,
    BitSet cherished,
    Predicate<Deb> isUpgrade,
    Predicate<Deb> isReplaced,
    Predicate<Deb> isReturning)
    implements Packages {
  // These fields stand only where they apply, so that on some days no package has them.
  private static final List<Key> OPTIONAL_FIELDS =
      List.of(Key.ESSENTIAL, Key.MULTI_ARCH, Key.PHASE, Key.SOURCE, Key.SUGGESTS);
  private static final List<Key> SCENARIO_FLAGS = List.of(Key.HOLD, Key.AUTOMATIC, Key.INSTALLED);
  private static final List<Key> LIST_FLAGS = List.of(Key.PROTECTED, Key.IMPORTANT);

  private static final Value ZERO = new Value.Numeric(0);
  private static final Value ONE = new Value.Numeric(1);

  static final Property MANUAL = number("manual");
  static final Property CHERISHED = number("cherished");
  static final Property CANDIDATE = number("candidate");
  static final Property LASTING = number("lasting");
  public static final Property UNPINNED = number("unpinned");
  public static final Property NOT_AUTOMATIC = number("notautomatic");
  static final Property HELD = number("held");
  static final Property FOREIGN = number("foreign");
  static final Property RETURNING = number("returning");

  private static final Schema SCHEMA =
      new Schema(
          List.of(
              text("name"),
              text("number"),
              text("source"),
              text("sourceversion"),
              text("section"),
              text("priority"),
              text("apt-release"),
              number("native"),
              FOREIGN,
              number("size"),
              number("installedsize"),
              MANUAL,
              CHERISHED,
              CANDIDATE,
              LASTING,
              UNPINNED,
              NOT_AUTOMATIC,
              HELD,
              RETURNING,
              new Property("apt-pin", Type.INT, ZERO),
              Property.RECOMMENDS,
              AptRelations.NEW_RECOMMENDS,
              AptRelations.EXPECTED_RECOMMENDS,
              AptRelations.FIRST_CHOICES),
          true);

  private static Property text(String name) {
    return new Property(name, Type.STRING, new Value.Text(""));
  }

  private static Property number(String name) {
    return new Property(name, Type.NAT, ZERO);
  }

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public Identity identity(int pkg) {
    return catalog.identity(catalog.deb(pkg));
  }

  @Override
  public Value value(int pkg, Property property) {
    Deb deb = catalog.deb(pkg);
    Stanza stanza = deb.stanza();
    return switch (property.name()) {
      case "name" -> new Value.Text(deb.name());
      case "number" -> new Value.Text(deb.version());
      case "source" -> new Value.Text(deb.listing().source());
      case "sourceversion" -> new Value.Text(deb.listing().sourceVersion());
      case "section" -> new Value.Text(stanza.text(Key.SECTION));
      case "priority" -> new Value.Text(stanza.text(Key.PRIORITY));
      case "apt-release" -> new Value.Text(Releases.text(deb.listing()));
      case "size" -> new Value.Numeric(Math.max(0, stanza.number(Key.SIZE)));
      case "installedsize" -> new Value.Numeric(Math.max(0, stanza.number(Key.INSTALLED_SIZE)));
      case "apt-pin" -> new Value.Numeric(deb.listing().pin());
      case "native" -> oneIf(catalog.isNative(deb));
      case "foreign" -> oneIf(!catalog.isNative(deb));
      case "manual" -> oneIf(deb.isManual());
      case "cherished" -> oneIf(cherished.get(pkg));
      case "candidate" -> oneIf(isUpgrade.test(deb));
      case "lasting" -> oneIf(isUpgrade.test(deb) && !isReplaced.test(deb));
      case "unpinned" -> oneIf(!deb.isCandidate() && !deb.isInstalled());
      case "notautomatic" -> oneIf(deb.isNotAutomatic());
      case "returning" -> oneIf(isReturning.test(deb));
      case "held" -> oneIf(deb.isOnHold());
      default -> property.defaultValue();
    };
  }

  @Override
  public Optional<String> freeField(int pkg, String name) {
    Listing listing = catalog.deb(pkg).listing();
    if (name.equalsIgnoreCase(Key.RELEASE.spelling()) && Releases.hasReleaseFile(listing)) {
      return Optional.of(Releases.text(listing));
    }
    return listing.stanza().field(name);
  }

  @Override
  public boolean speaksOf(int pkg, String name) {
    List<Key> ofFormat = catalog.deb(pkg).listing().isFromApt() ? SCENARIO_FLAGS : LIST_FLAGS;
    return Packages.super.speaksOf(pkg, name)
        || Iterables.any(
            Iterables.concat(ofFormat, OPTIONAL_FIELDS, Key.PLAN_RELATIONS),
            key -> key.spelling().equalsIgnoreCase(name));
  }

  @Override
  public List<String> freeFieldNames(int pkg) {
    return catalog.deb(pkg).stanza().fieldNames();
  }

  private static Value oneIf(boolean holds) {
    return holds ? ONE : ZERO;
  }
}
