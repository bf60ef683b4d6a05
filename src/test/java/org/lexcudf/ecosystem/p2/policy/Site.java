package org.lexcudf.ecosystem.p2.policy;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.testing.Scenarios;

/** A random p2 repository with a profile and a request, in a model of the tests' own. */
public record Site(
    List<Iu> units, Set<Iu> installed, Map<Iu, Boolean> oldRoots, Map<Iu, Boolean> newRoots) {
  static final String UNIT = "org.eclipse.equinox.p2.iu";
  static final String PACKAGE = "java.package";
  private static final List<String> IDS = List.of("a", "b", "c", "d", "e");

  enum Strength {
    MANDATORY,
    OPTIONAL,
    NEGATIVE
  }

  /** The range is [low, high]. */
  record Req(
      String name, int low, int high, Strength strength, boolean greedy, boolean filteredOut) {
    String namespace() {
      return name.equals("p") ? PACKAGE : UNIT;
    }

    boolean matches(Iu unit) {
      boolean isOfPackage = name.equals("p");
      int version = isOfPackage ? unit.exported : unit.version;
      return (isOfPackage || unit.id.equals(name)) && version >= low && version <= high;
    }

    /**
     * Some exclusions are spelled in a way that p2 does not take for a name and a range, so no
     * patch hits them.
     */
    boolean isQuery() {
      return strength == Strength.NEGATIVE && low == 3;
    }

    String xml() {
      String filter = filteredOut ? "<filter>(osgi.os=none)</filter>" : "";
      if (strength == Strength.NEGATIVE) {
        String bounds =
            isQuery() ? "x.version ~= $2" : "x.version &gt;= $2 &amp;&amp; x.version &lt;= $3";
        String values =
            isQuery()
                ? "range('[%d,%d]')".formatted(low, high)
                : "version('%d'), version('%d')".formatted(low, high);
        return ("<required match='providedCapabilities.exists(x | x.name == $0 &amp;&amp; x.namespace == $1 &amp;&amp; %s)'"
                + " matchParameters=\"['%s', '%s', %s]\" min='0' max='0'>%s</required>")
            .formatted(bounds, name, namespace(), values, filter);
      }
      return "<required namespace='%s' name='%s' range='[%d,%d]' optional='%s' greedy='%s'>%s</required>"
          .formatted(namespace(), name, low, high, strength == Strength.OPTIONAL, greedy, filter);
    }
  }

  /** In every version of the unit "scope", requirements on the name of "to" become "to". */
  record Change(String scope, Req to) {
    boolean hits(Iu unit, Req req) {
      return unit.id.equals(scope) && req.name.equals(to.name) && !req.isQuery();
    }
  }

  /** It exports the Java package "p" in a version, unless that is 0. The change may be null. */
  public record Iu(
      String id,
      int version,
      boolean singleton,
      boolean filteredOut,
      int exported,
      List<Req> reqs,
      Change change) {
    @Override
    public String toString() {
      return id + "/" + version + ".0.0";
    }

    String xml() {
      String provided = "<provided namespace='%s' name='%s' version='%d'/>";
      return "<unit id='%s' version='%d' singleton='%s'><provides>"
              .formatted(id, version, singleton)
          + provided.formatted(UNIT, id, version)
          + (exported == 0 ? "" : provided.formatted(PACKAGE, "p", exported))
          + reqs.stream()
              .map(Req::xml)
              .collect(Collectors.joining("", "</provides><requires>", "</requires>"))
          + (filteredOut ? "<filter>(osgi.os=none)</filter>" : "")
          + (change == null
              ? ""
              : "<patchScope><scope><requires>%s</requires></scope></patchScope><changes><change><from>%s</from><to>%s</to></change></changes>"
                  .formatted(any(change.scope).xml(), any(change.to.name).xml(), change.to.xml()))
          + "</unit>\n";
    }
  }

  static Req any(String name) {
    return new Req(name, 1, 9, Strength.MANDATORY, true, false);
  }

  public static Site random(Random random, boolean withPatches) {
    List<Iu> units = new ArrayList<>();
    for (String id : IDS) {
      for (int version = 1, count = 1 + random.nextInt(3); version <= count; version++) {
        List<Req> reqs =
            Stream.generate(() -> req(random)).limit(random.nextInt(3)).distinct().toList();
        boolean patch = withPatches && random.nextInt(4) == 0;
        Change change =
            new Change(
                Scenarios.pick(random, IDS),
                new Req(
                    Scenarios.pick(random, IDS),
                    1 + random.nextInt(2),
                    2,
                    Strength.MANDATORY,
                    true,
                    false));
        units.add(
            new Iu(
                id,
                version,
                random.nextInt(3) > 0,
                random.nextInt(15) == 0,
                Math.max(0, random.nextInt(9) - 5),
                reqs,
                patch ? change : null));
      }
    }
    Site site =
        new Site(units, new LinkedHashSet<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    for (int i = random.nextInt(4); i > 0; i--) {
      Iu unit = Scenarios.pick(random, units);
      site.installed.add(unit);
      if (random.nextBoolean()) {
        site.oldRoots.put(unit, random.nextBoolean());
      }
    }
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      site.newRoots.put(Scenarios.pick(random, units), random.nextInt(3) == 0);
    }
    return site;
  }

  private static Req req(Random random) {
    int low = 1 + Math.max(0, random.nextInt(5) - 2);
    return new Req(
        random.nextInt(5) == 0 ? "p" : Scenarios.pick(random, IDS),
        low,
        low + random.nextInt(3),
        Strength.values()[Math.max(0, random.nextInt(10) - 5) / 2],
        random.nextInt(5) > 0,
        random.nextInt(15) == 0);
  }

  /** Each root, and whether it is strict. */
  Map<Iu, Boolean> roots() {
    return ImmutableMap.<Iu, Boolean>builder().putAll(oldRoots).putAll(newRoots).buildKeepingLast();
  }

  Site askingOnlyFor(Iu unit) {
    return new Site(units, Set.of(), Map.of(), Map.of(unit, true));
  }

  public String repository() {
    return units.stream()
        .map(Iu::xml)
        .collect(Collectors.joining("", "<repository><units>\n", "</units></repository>"));
  }

  public String profile() {
    StringBuilder xml = new StringBuilder("<profile><units>\n");
    installed.forEach(unit -> xml.append(unit.xml()));
    xml.append("</units><iusProperties>");
    oldRoots.forEach(
        (unit, strict) ->
            xml.append(
                ("<iuProperties id='%s' version='%d'><properties><property name='org.eclipse.equinox.p2.internal.inclusion.rules' value='%s'/>"
                        + "</properties></iuProperties>")
                    .formatted(unit.id, unit.version, strict ? "STRICT" : "OPTIONAL")));
    return xml + "</iusProperties></profile>";
  }
}
