package org.lexcudf.benchmarks.shapes;

import com.google.common.base.Ascii;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lexcudf.benchmarks.shapes.Shape.Need;
import org.lexcudf.benchmarks.shapes.Shape.Pkg;

/** The formats that a {@link Shape} can be written in. */
public enum ShapeFormat {
  CUDF,
  /** CUDF with opam's names and versions. */
  OPAM,
  /** An APT scenario, in which the highest version of each name is its candidate. */
  EDSP,
  /** A p2 repository, with nothing installed. */
  P2,
  /** The dependencies as OPB, all on one line. */
  OPB;

  private static final String UNIT = "org.eclipse.equinox.p2.iu";

  /**
   * Debian has one version of a name at a time, a unit cannot exclude what it provides, and OPB is
   * only there to time its reader on many terms and constraints.
   */
  public boolean suits(Shape shape) {
    return switch (this) {
      case EDSP -> shape != Shape.COINSTALLED;
      case OPB -> shape == Shape.LINE || shape == Shape.ALTERNATIVES || shape == Shape.CHAIN;
      case P2 -> shape != Shape.RIVALS;
      case CUDF, OPAM -> true;
    };
  }

  public void write(List<Pkg> packages, PrintWriter out) {
    switch (this) {
      case CUDF, OPAM -> cudf(packages, out);
      case EDSP -> scenario(packages, out);
      case P2 -> site(packages, out);
      case OPB -> constraints(packages, out);
    }
  }

  private static String depends(Pkg pkg, Function<Need, String> spelling) {
    return pkg.depends.stream()
        .map(clause -> clause.stream().map(spelling).collect(Collectors.joining(" | ")))
        .collect(Collectors.joining(", "));
  }

  private static String bound(Need need) {
    return (need.most() == 0 ? ">= " : "= ") + need.least();
  }

  private static void field(String key, String value, PrintWriter out) {
    if (!value.isEmpty()) {
      out.print(key + ": " + value + "\n");
    }
  }

  private void cudf(List<Pkg> packages, PrintWriter out) {
    if (this == OPAM) {
      out.print("preamble: \nproperty: opam-name: string, opam-version: string\n\n");
    }
    for (Pkg pkg : packages) {
      out.print("package: " + pkg.name + "\nversion: " + pkg.version + "\n");
      field(
          "depends",
          depends(pkg, need -> need.name() + (need.least() == 0 ? "" : " " + bound(need))),
          out);
      field("provides", pkg.provides, out);
      if (!pkg.coexists) {
        field("conflicts", pkg.name + (pkg.excludesProviders ? ", " + pkg.provides : ""), out);
      }
      field("installed", pkg.installed ? "true" : "", out);
      if (this == OPAM) {
        out.print("opam-name: " + pkg.name + "\nopam-version: 1." + pkg.version + "\n");
      }
      out.print("\n");
    }
    out.print("request: \ninstall: goal\n");
  }

  private static void scenario(List<Pkg> packages, PrintWriter out) {
    out.print("Request: EDSP 0.5\nArchitecture: amd64\nInstall: goal:amd64\nStrict-Pinning: no\n");
    var highest =
        packages.stream().collect(Collectors.toMap(pkg -> pkg.name, pkg -> pkg.version, Math::max));
    int id = 0;
    for (Pkg pkg : packages) {
      out.print("\nPackage: " + pkg.name + "\nArchitecture: amd64\nVersion: " + pkg.version + "\n");
      out.print("APT-ID: " + id++ + "\nAPT-Pin: 500\n");
      field("APT-Candidate", highest.get(pkg.name) == pkg.version ? "yes" : "", out);
      field("Installed", pkg.installed ? "yes" : "", out);
      field(
          "Depends",
          depends(pkg, need -> need.name() + (need.least() == 0 ? "" : " (" + bound(need) + ")")),
          out);
      field("Provides", pkg.provides, out);
      field("Conflicts", pkg.excludesProviders ? pkg.provides : "", out);
    }
  }

  /** p2 has no alternatives, so those of a clause provide a capability that it asks for. */
  private static void site(List<Pkg> packages, PrintWriter out) {
    var options =
        packages.stream()
            .flatMap(pkg -> pkg.depends.stream())
            .filter(clause -> clause.size() > 1)
            .flatMap(List::stream)
            .map(Need::name)
            .collect(Collectors.toSet());
    out.print("<repository><units>\n");
    for (Pkg pkg : packages) {
      out.print(
          "<unit id='"
              + pkg.name
              + "' version='"
              + pkg.version
              + "' singleton='"
              + !pkg.coexists
              + "'><provides>");
      for (String name :
          List.of(pkg.name, pkg.provides, options.contains(pkg.name) ? "option" : "")) {
        if (!name.isEmpty()) {
          out.print(
              "<provided namespace='"
                  + UNIT
                  + "' name='"
                  + name
                  + "' version='"
                  + pkg.version
                  + "'/>");
        }
      }
      out.print("</provides><requires>");
      for (List<Need> clause : pkg.depends) {
        Need need = clause.size() > 1 ? new Need("option") : clause.get(0);
        String range =
            need.most() == 0 ? "" + need.least() : "[" + need.least() + "," + need.most() + "]";
        out.print(
            "<required namespace='"
                + UNIT
                + "' name='"
                + need.name()
                + "' range='"
                + range
                + "'/>");
      }
      out.print("</requires></unit>\n");
    }
    out.print("</units></repository>\n");
  }

  private static void constraints(List<Pkg> packages, PrintWriter out) {
    out.print("min:");
    packages.forEach(pkg -> out.print(" +1 " + pkg.name));
    out.print(" ; +1 goal >= 1 ;");
    for (Pkg pkg : packages) {
      for (List<Need> clause : pkg.depends) {
        clause.forEach(need -> out.print(" +1 " + need.name()));
        out.print(" -1 " + pkg.name + " >= 0 ;");
      }
    }
  }

  @Override
  public String toString() {
    return Ascii.toLowerCase(name());
  }
}
