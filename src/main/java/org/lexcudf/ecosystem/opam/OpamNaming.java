package org.lexcudf.ecosystem.opam;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.Escapes;
import org.lexcudf.cudf.read.Comments;
import org.lexcudf.ecosystem.cudf.LabelledNaming;
import org.lexcudf.ecosystem.naming.Bound;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.ecosystem.naming.FixAdvice;
import org.lexcudf.ecosystem.naming.Instruction;
import org.lexcudf.ecosystem.naming.Lifting;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.request.Fact;

/** opam's names and versions. */
final class OpamNaming extends LabelledNaming {

  private static final String INVARIANT = "=opam-invariant";

  /** A dump has a line NAME:RANK=VERSION for each rank, also for those that only bounds use. */
  private static final String RANK_COMMENT = "#v2v:";

  private final Supplier<Map<String, String>> versionsByRank;

  OpamNaming(Universe universe, Comments comments) {
    super(universe, OpamDialect.NAME, OpamDialect.VERSION);
    this.versionsByRank = Suppliers.memoize(() -> versionsByRank(comments));
  }

  private static Map<String, String> versionsByRank(Comments comments) {
    Map<String, String> versions = new HashMap<>();
    for (String line : comments.trailing(RANK_COMMENT)) {
      int equals = line.indexOf('=');
      if (equals > 0 && equals < line.length() - 1) {
        versions.put(line.substring(0, equals), Printable.of(line.substring(equals + 1)));
      }
    }
    return versions;
  }

  @Override
  protected Optional<String> statedVersion(String name, long rank) {
    return Optional.ofNullable(versionsByRank.get().get(name + ":" + rank));
  }

  @Override
  public Optional<String> standIn(int pkg) {
    return Escapes.decode(universe.identity(pkg).name()).equals(INVARIANT)
        ? Optional.of("the switch invariant")
        : Optional.empty();
  }

  /** opam orders as dpkg does, but has no epochs: a colon is a character like any other. */
  @Override
  protected int compare(String a, String b) {
    return DpkgOrder.compareWithoutEpochs(a, b);
  }

  /** opam also writes one version of a package as "name.version". */
  @Override
  public Requirement parse(String text) {
    Bound bound = Bound.parse(text);
    boolean dotted =
        bound.limits().isEmpty() && bound.name().indexOf('.') > 0 && lookUp(bound.name()).isEmpty();
    return super.parse(dotted ? bound.name().replaceFirst("\\.", " = ") : text);
  }

  @Override
  public FixAdvice advice() {
    return new FixAdvice() {
      @Override
      public Lifting lifting(int pkg, Keep keep) {
        return standIn(pkg).isPresent()
            ? Lifting.by(Instruction.flag("--update-invariant"))
            : Lifting.BY_EDIT;
      }

      @Override
      public Optional<Instruction> callersEntry(Fact.Kind kind, int pkg) {
        return Optional.of(Instruction.command("opam " + kind, name(pkg) + "." + version(pkg)));
      }

      @Override
      public boolean hidesVersionsOf(int pkg) {
        return unpinningCommand(pkg).isPresent();
      }

      @Override
      public Optional<String> unpinningCommand(int pkg) {
        return universe.field(pkg, OpamDialect.PINNED).equals("true")
            ? Optional.of("opam pin remove " + Printable.shellWord(name(pkg)))
            : Optional.empty();
      }
    };
  }
}
