package org.lexcudf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.CudfWriter;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.model.Problem;

/**
 * A universe of packages, the initial installation, and a request. It is immutable, and any number
 * of threads may solve it at once.
 */
public final class CudfProblem {
  final Document document;
  final Problem problem;

  private CudfProblem(Document document) {
    this.document = document;
    this.problem = document.problem();
  }

  /**
   * Reads a CUDF file, which may be compressed.
   *
   * @throws IOException if it cannot be opened
   * @throws InvalidInputException if it is not CUDF, or breaks off
   */
  public static CudfProblem read(Path file) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      return read(input, file.toString());
    }
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the input
   * @throws InvalidInputException if it is not CUDF, or breaks off
   */
  public static CudfProblem read(InputStream input, String name) {
    return new CudfProblem(
        InvalidInputException.translating(
            () -> Ecosystems.readCudf(input, name, ReadOptions.DEFAULT)));
  }

  /**
   * Reads the text of a document.
   *
   * @throws InvalidInputException if it is not CUDF
   */
  public static CudfProblem parse(String text) {
    return read(new ByteArrayInputStream(text.getBytes(UTF_8)), "text");
  }

  /** Starts a problem that is built in code. */
  public static Builder builder() {
    return new Builder();
  }

  /** The same universe, shared and not copied, with another request. */
  public CudfProblem withRequest(CudfRequest request) {
    return new CudfProblem(
        new Document(
            document.ecosystem(), new Problem(problem.universe(), request.request), warnings()));
  }

  /** The request, for extending. */
  public CudfRequest request() {
    return new CudfRequest(problem.request());
  }

  /** The initial installation, sorted. */
  public List<PackageVersion> installed() {
    return PackageVersion.of(
        problem.universe(), problem.universe().installed().sorted(problem.universe()));
  }

  /** One line for each way in which the input was not strict CUDF. */
  public List<String> warnings() {
    return List.copyOf(document.warnings());
  }

  /** The problem as a CUDF document, for a bug report or another solver. */
  public String toCudf() {
    return CudfWriter.write(problem);
  }

  /** Collects declarations and packages. It is for one thread. */
  public static final class Builder {
    private final List<String> declarations = new ArrayList<>();
    private final StringBuilder stanzas = new StringBuilder();

    private Builder() {}

    /** Declares a property as a preamble does, such as {@code "size: nat = [0]"}. */
    public Builder declare(String declaration) {
      declarations.add(oneLine(declaration));
      return this;
    }

    /**
     * Adds a package.
     *
     * @throws InvalidInputException if a field's name is no word, or its value has a line break
     */
    public Builder add(CudfPackage pkg) {
      StringBuilder stanza = new StringBuilder("\n");
      pkg.fields()
          .forEach(
              (key, value) -> {
                if (!key.matches("[a-z][a-z0-9-]*")) {
                  throw refusal(key, "is not a property name");
                }
                stanza.append(key).append(": ").append(oneLine(value)).append('\n');
              });
      stanzas.append(stanza);
      return this;
    }

    /**
     * Checks everything as if it had been read, and makes the problem.
     *
     * @throws InvalidInputException with the faulty field in its message
     */
    public CudfProblem build(CudfRequest request) {
      String preamble = "preamble: \nproperty: " + String.join(", ", declarations) + "\n";
      return parse(preamble + stanzas + "\nrequest: \n").withRequest(request);
    }

    private static String oneLine(String value) {
      if (value.contains("\n") || value.contains("\r")) {
        throw refusal(value, "has a line break");
      }
      return value;
    }

    private static InvalidInputException refusal(String text, String fault) {
      return new InvalidInputException(new InputException(Printable.quoted(text) + " " + fault));
    }
  }
}
