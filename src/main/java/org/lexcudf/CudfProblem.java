package org.lexcudf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lexcudf.InvalidInputException.translating;

import com.google.common.base.Preconditions;
import com.google.common.base.Suppliers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.CudfLookup;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.cudf.write.CudfWriter;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.schema.Property;

/**
 * A universe of packages, the initial installation, and a request. It is immutable, and any number
 * of threads may solve it at once.
 */
public final class CudfProblem {
  final Document document;
  final RequestText lockEdit;
  private final Problem problem;
  private final Supplier<CudfLookup> lookup;

  CudfProblem(Document document) {
    this(document, RequestText.NONE);
  }

  CudfProblem(Document document, RequestText lockEdit) {
    this(
        document,
        lockEdit,
        Suppliers.memoize(() -> new CudfLookup(document.ecosystem().universe())));
  }

  private CudfProblem(Document document, RequestText lockEdit, Supplier<CudfLookup> lookup) {

    this.lockEdit = lockEdit;
    this.document = document;
    this.problem = translating(document::problem);

    this.lookup = lookup;
  }

  /**
   * Reads a file in any format of the command line; {@link ProblemReader} reads several together.
   *
   * @throws IOException if it cannot be opened
   * @throws InvalidInputException if it is malformed, or breaks off
   */
  public static CudfProblem read(Path file) throws IOException {
    return ProblemReader.create().read(file);
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the input
   * @throws InvalidInputException if it is malformed, or breaks off
   */
  public static CudfProblem read(InputStream input, String name) {
    Inputs inputs = new Inputs(new Source(name, input, null));
    return new CudfProblem(translating(() -> Ecosystems.read(inputs, ReadOptions.defaults())));
  }

  /**
   * Reads the text of a document.
   *
   * @throws InvalidInputException if it is malformed
   */
  public static CudfProblem parse(String text) {
    return read(new ByteArrayInputStream(text.getBytes(UTF_8)), "text");
  }

  /**
   * Starts a problem that is built in CUDF's terms. A {@link PackageRegistry} takes a program's own
   * versions and ranges.
   */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * The same packages and installation, with the wishes in place of its whole request, preferences
   * included. To add to the request, extend its {@link #wishes}.
   *
   * @throws InvalidInputException with the nearest names, if one is unknown
   */
  public CudfProblem ask(Wishes wishes) {
    return new CudfProblem(translating(() -> wishes.askedOf(document)), wishes.lockEdit(), lookup);
  }

  /**
   * The next problem: the same packages, with a solution installed and an empty request.
   *
   * @throws IllegalArgumentException if the solution has a package that this problem has not
   */
  public CudfProblem after(Solution solution) {
    BitSet members = new BitSet();
    solution.installation().forEach(pkg -> members.set(find(pkg)));
    return new CudfProblem(document.after(new Installation(members)));
  }

  /** All packages, by name and version. */
  public List<PackageInfo> packages() {
    return describe(IntStream.range(0, problem.universe().size()));
  }

  /**
   * The packages that a requirement in the ecosystem's words means, by name and version.
   *
   * @throws InvalidInputException with the nearest names, if its name is unknown
   */
  public List<PackageInfo> packages(String requirement) {
    return describe(
        Arrays.stream(parseRequirement(requirement).candidates().preferringOwnNames().packages()));
  }

  Requirement parseRequirement(String text) {
    return translating(() -> new RequestParser(document, false).requirement(text));
  }

  /**
   * The package of a CUDF name and version, such as one of a solution.
   *
   * @throws IllegalArgumentException if there is none
   */
  public PackageInfo describe(PackageVersion pkg) {
    return new PackageInfo(document, find(pkg));
  }

  private List<PackageInfo> describe(IntStream packages) {
    return packages
        .mapToObj(pkg -> new PackageInfo(document, pkg))
        .sorted(Comparator.comparing(PackageInfo::id))
        .toList();
  }

  private int find(PackageVersion pkg) {
    int found = lookup.get().find(pkg.name(), pkg.version());
    Preconditions.checkArgument(found != Universe.NO_PACKAGE, "the problem has no package %s", pkg);
    return found;
  }

  /** The criteria that a solver uses unless it is given others. */
  public String defaultCriteria() {
    return translating(() -> document.interpretation().criteria().usual().get().text());
  }

  @Override
  public String toString() {
    return problem.universe().size() + " packages; " + wishes();
  }

  /**
   * The request, to read or to extend. When this problem is {@linkplain #ask asked} an extension of
   * it, what words cannot say of it holds too, such as apt's ban on removals.
   */
  public Wishes wishes() {
    return Wishes.of(document, lockEdit);
  }

  /** The initial installation, by name and version. */
  public List<PackageInfo> installedPackages() {
    return PackageInfo.of(document, problem.universe().installed().sorted(problem.universe()));
  }

  /** The initial installation under its names and version numbers in CUDF, sorted by those. */
  public List<PackageVersion> installed() {
    return PackageVersion.sorted(problem.universe(), problem.universe().installed());
  }

  /** One line for each way in which the input was not strict CUDF, or is doubtful otherwise. */
  public List<String> warnings() {
    return List.copyOf(document.provenance().warnings());
  }

  /** The problem as a CUDF document, for a bug report or another solver. It has no preferences. */
  public String toCudf() {
    return CudfWriter.write(problem);
  }

  /** Collects declarations and packages. It is for one thread. */
  public static final class Builder {
    private static final int LINES_BEFORE_PACKAGES = 3;

    private final List<String> declarations = new ArrayList<>();
    private final List<CudfPackage> packages = new ArrayList<>();

    private Builder() {}

    /** Declares a property as a preamble does, such as {@code "size: nat = [0]"}. */
    public Builder declare(String declaration) {
      declarations.add(oneLine(declaration, "the declarations"));
      return this;
    }

    /**
     * Adds a package.
     *
     * @throws InvalidInputException if a field's name is no word, or its value has a line break
     */
    public Builder add(CudfPackage pkg) {
      for (Map.Entry<String, String> field : pkg.fields().entrySet()) {
        String place = place(pkg, field.getKey());
        if (!Property.isName(field.getKey())) {
          throw refusal(place, "this is not a property name");
        }
        oneLine(field.getValue(), place);
      }
      packages.add(pkg);
      return this;
    }

    /**
     * Checks everything as if it had been read, and makes a problem of which nothing is {@linkplain
     * CudfProblem#ask asked} yet.
     *
     * @throws InvalidInputException with the faulty package and field in its message
     */
    public CudfProblem build() {
      StringBuilder text =
          new StringBuilder("preamble: \nproperty: " + String.join(", ", declarations) + "\n");
      packages.forEach(pkg -> text.append('\n').append(pkg).append('\n'));
      try {
        Source source = Source.ofText("text", text + "\nrequest: \n");
        return new CudfProblem(Ecosystems.readCudf(new Inputs(source), ReadOptions.defaults()));
      } catch (InputException e) {
        int line = e.place().map(place -> Math.toIntExact(place.line())).orElse(0);
        throw new InvalidInputException(placeOf(line) + ": " + e.problem(), e);
      }
    }

    /** What stands on a line of the text that is built. */
    private String placeOf(int line) {
      int index = line - LINES_BEFORE_PACKAGES - 1;
      if (index < 0) {
        return "the declarations";
      }
      for (CudfPackage pkg : packages) {
        if (index < pkg.fields().size()) {
          return place(pkg, List.copyOf(pkg.fields().keySet()).get(Math.max(index, 0)));
        }
        index -= pkg.fields().size() + 1;
      }
      return "the declarations";
    }

    private static String place(CudfPackage pkg, String field) {
      String name = pkg.fields().get("package") + " " + pkg.fields().get("version");
      return "package " + Printable.quoted(name) + ", field " + Printable.quoted(field);
    }

    private static String oneLine(String value, String place) {
      if (value.contains("\n") || value.contains("\r")) {
        throw refusal(place, Printable.quoted(value) + " has a line break");
      }
      return value;
    }

    private static InvalidInputException refusal(String place, String fault) {
      return new InvalidInputException(new InputException(place + ": " + fault));
    }
  }
}
