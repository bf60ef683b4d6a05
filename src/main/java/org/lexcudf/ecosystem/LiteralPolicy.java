package org.lexcudf.ecosystem;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.ecosystem.support.CriteriaLayers;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.ecosystem.support.UpgradeCriteria;
import org.lexcudf.ecosystem.support.Upkeep;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;

/** The policy under which a request means just what it says, as in CUDF. */
public record LiteralPolicy(Universe universe, Naming naming, Marks marks) implements Policy {
  /**
   * What some properties say of a package.
   *
   * @param manual properties, each with the value that says that a package was installed manually
   * @param avoided integer properties that mark the versions which an upgrade should not take
   * @param firstVanished the packages from this one on only stand for locked ones that have gone
   */
  public record Marks(Map<String, String> manual, List<String> avoided, int firstVanished) {
    public static final Marks NONE = new Marks(Map.of(), List.of());

    public Marks(Map<String, String> manual, List<String> avoided) {
      this(manual, avoided, Integer.MAX_VALUE);
    }
  }

  public static Ecosystem ecosystem(Universe universe, Naming naming) {
    return ecosystem(universe, naming, Marks.NONE);
  }

  public static Ecosystem ecosystem(Universe universe, Naming naming, Marks marks) {
    return new Ecosystem(universe, naming, new LiteralPolicy(universe, naming, marks));
  }

  @Override
  public Interpretation interpret(Request request) {
    Problem problem = new Problem(request.lifted().isEmpty() ? universe : lifted(request), request);
    return new Interpretation() {
      @Override
      public Problem problem() {
        return problem;
      }

      @Override
      public CriteriaLayers criteria() {
        Criteria upgradingAll =
            request.upgradeAll() ? UpgradeCriteria.ofAll(avoided()) : Criteria.NONE;
        Term changed = Term.fewest("packages changed", "changed", Quantity.Names.CHANGED);
        return CriteriaLayers.of(
            () ->
                request.upgradeAll()
                    ? upgradingAll.then(Criteria.inOrder(changed))
                    : Criteria.paranoid(),
            upgradingAll);
      }

      @Override
      public Upkeep upkeep() {
        return new Upkeep() {
          @Override
          public boolean isManual(int pkg) {
            return marks.manual().entrySet().stream()
                .anyMatch(mark -> universe.field(pkg, mark.getKey()).equals(mark.getValue()));
          }
        };
      }

      @Override
      public Ecosystem after(Installation solution) {
        return ecosystem(universe.with(solution), naming, marks);
      }
    };
  }

  /** The avoided marks that the document declares as integers. */
  private List<String> avoided() {
    return marks.avoided().stream()
        .filter(
            mark ->
                universe.schema().find(mark).filter(each -> each.type().isInteger()).isPresent())
        .toList();
  }

  /** A package that stands for a lifted rule was never installed, so it is not removed either. */
  private Universe lifted(Request request) {
    BitSet installed = universe.installed().toBitSet();
    request.lifted().stream()
        .map(Request.Lift::pkg)
        .filter(pkg -> naming.aliases().standIn(pkg).isPresent())
        .forEach(installed::clear);
    return universe
        .withoutKeep(pkg -> request.lifts(pkg, universe.keep(pkg)))
        .with(new Installation(installed));
  }

  @Override
  public Archive archive() {
    Ecosystem unkept = ecosystem(universe.withoutKeep(pkg -> true), naming, marks);
    return Archive.ofAll(new Document(unkept, Request.EMPTY), new BitSet());
  }

  @Override
  public LockSupport locks() {
    return new LockSupport() {
      @Override
      public boolean hasVanished(int pkg) {
        return pkg >= marks.firstVanished();
      }
    };
  }
}
