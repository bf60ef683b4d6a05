package org.lexcudf.ecosystem.debian;

import com.google.common.collect.Lists;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.WishList;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Keep;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;
import org.lexcudf.model.UniverseBuilder;

/** An EDSP scenario or Debian's package lists, as a problem. */
public final class AptScenario {
  final PackageLists lists;
  final AptRequest request;
  final AptSettings settings;
  final Catalog catalog;
  final RequestReading reading;
  final DebianFields fields;
  final Problem problem;

  /** The versions that pinning rules out, which are not in the universe. */
  final List<Deb> hidden;

  /** Puts the lists' packages into a catalog, which they can be in only one of. */
  AptScenario(PackageLists lists, AptSettings settings) {
    this.lists = lists;
    this.request = lists.request();
    this.settings = settings;
    this.hidden = new ArrayList<>();
    List<Deb> visible = new ArrayList<>(lists.debs().size());
    for (Deb deb : lists.debs()) {
      (isHidden(deb, request) ? hidden : visible).add(deb);
    }
    this.catalog = new Catalog(visible, request.architecture());
    this.reading = new RequestReading(request, catalog, hidden, settings);
    UniverseBuilder builder = new UniverseBuilder();
    this.fields = new DebianFields(catalog, reading, request.upgradeAll(), builder.names());
    this.problem = new Problem(universe(builder), reading.toRequest());
  }

  /** The same catalog under other wishes. */
  private AptScenario(AptScenario base, WishList wishes) {
    Request resolved = wishes.resolve(new NativeDebian(base));
    this.request = base.request.asking(wishes);
    this.lists = base.lists.with(request);
    this.settings = base.settings;
    this.hidden = base.hidden;
    this.catalog = base.catalog;
    this.reading = new RequestReading(request, catalog, hidden, settings);
    reading.noteWishes(resolved, base.problem.universe());
    UniverseBuilder builder = new UniverseBuilder();
    this.fields = new DebianFields(catalog, reading, false, builder.names());
    this.problem = new Problem(universe(builder), resolved);
  }

  /**
   * Reads a scenario, and only then asks for the settings.
   *
   * @param whole whether it is needed for more than a solve by its own criteria
   */
  public static AptScenario read(
      InputStream input, String source, boolean whole, Supplier<AptSettings> settings) {
    return new AptScenario(PackageLists.readScenario(input, source, whole), settings.get());
  }

  private static boolean isHidden(Deb deb, AptRequest request) {
    return request.isForApt()
        && !deb.installed
        && !deb.candidate
        && deb.isPinned()
        && (request.strictPinning() || deb.stanza.number(Key.PIN) < 0);
  }

  private Universe universe(UniverseBuilder builder) {
    for (Deb deb : catalog.debs) {
      Key protection = reading.protection(deb);
      if (deb == deb.eldest && builder.names().intern(deb.cudfName()) != deb.nameId) {
        throw deb.stanza.error(Key.PACKAGE, "a name or an architecture must not have a colon");
      }
      builder.add(
          deb.nameId,
          deb.rank(),
          deb.installed,
          protection == null ? Keep.NONE : protection == Key.HOLD ? Keep.VERSION : Keep.PACKAGE);
    }
    return builder.buildDistinct(DebianFields.SCHEMA, fields);
  }

  public Document document() {
    return new Document(new NativeDebian(this), problem, List.of());
  }

  AptScenario asking(WishList wishes) {
    return new AptScenario(this, wishes);
  }

  /** The same files under another request, which may show other versions. */
  AptScenario with(AptRequest other) {
    AptScenario copy =
        new AptScenario(
            new PackageLists(
                other,
                lists.debs().stream().map(deb -> deb.in(deb.state)).toList(),
                lists.knowsMarks()),
            settings);
    WishList asked = other.asked();
    return asked == null ? copy : copy.asking(asked);
  }

  /** As apt does, this marks as automatic what comes without being asked for. */
  AptScenario after(Installation solution) {
    List<Deb> debs = new ArrayList<>(Lists.transform(hidden, deb -> deb.in(deb.state)));
    for (Deb deb : catalog.debs) {
      Deb before = deb.installedSibling();
      boolean automatic = !reading.isWanted(deb) && (before == null || before.state.automatic());
      if (solution.contains(deb.id) || deb.isDownloadable()) {
        debs.add(deb.in(new Deb.State(solution.contains(deb.id), automatic, reading.isHeld(deb))));
      }
    }
    return new AptScenario(
        new PackageLists(request.asking(WishList.NONE), debs, lists.knowsMarks()), settings);
  }

  /** All packages of the files, of which the native Essential ones are always there. */
  Document repository() {
    AptScenario all =
        request.isForApt() || request.asked() != null
            ? with(AptRequest.none(request.architecture()))
            : this;
    List<Demand> essentials =
        all.catalog.debs.stream()
            .filter(
                deb ->
                    deb.stanza.flag(Key.ESSENTIAL)
                        && deb.architecture.equals(request.architecture()))
            .map(deb -> deb.eldest)
            .distinct()
            .map(
                deb ->
                    new Demand(
                        deb.siblings.stream().map(sibling -> sibling.id).toList(),
                        true,
                        null,
                        true))
            .toList();
    return new Document(
        new NativeDebian(all),
        new Problem(all.problem.universe().withoutKeep(pkg -> true), Request.EMPTY, essentials),
        List.of());
  }
}
