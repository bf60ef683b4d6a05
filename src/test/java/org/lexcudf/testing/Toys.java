package org.lexcudf.testing;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexcudf.base.work.Threads;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Archive;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.EcosystemReader;
import org.lexcudf.ecosystem.Interpretation;
import org.lexcudf.ecosystem.LoadedFiles;
import org.lexcudf.ecosystem.Policy;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.ecosystem.naming.UnknownNames;
import org.lexcudf.ecosystem.support.CriteriaLayers;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.ecosystem.support.ResolvedClause;
import org.lexcudf.ecosystem.support.ResolvedRelations;
import org.lexcudf.lock.file.Download;
import org.lexcudf.lock.file.LockedFile;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Inspection;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.parts.OffersBuilder;
import org.lexcudf.model.parts.Setting;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.schema.DeclaredRelation;
import org.lexcudf.model.schema.Packages;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.model.schema.Type;
import org.lexcudf.model.schema.Value;

/**
 * A whole ecosystem in small, which the rest of the code has never heard of. A line is a toy, such
 * as "kite 2* ; needs wind|fan if tail&string ; shuns rain ; outdoes glider". A star marks an
 * installed one. A name means any of its versions, and has one at a time; a request may say "kite =
 * v2".
 */
public final class Toys implements EcosystemReader {
  private static final Property OUTDOES = new Property("outdoes", Type.VPKGLIST, Value.NO_CLAUSES);
  private static final Schema SCHEMA =
      new Schema(
          List.of(OUTDOES),
          /* freeFields= */ false,
          List.of(
              new DeclaredRelation(Property.DEPENDS, DeclaredRelation.Effect.BINDS, "needs"),
              new DeclaredRelation(Property.CONFLICTS, DeclaredRelation.Effect.BINDS, "shuns"),
              new DeclaredRelation(OUTDOES, DeclaredRelation.Effect.REPLACES, "outdoes")));

  /** It binds if a toy of each condition's name is installed. */
  public record Rule(String kind, List<String> names, List<String> conditions) implements Origin {
    static Rule parse(String text) {
      String[] words = text.split(" ", -1);
      return new Rule(
          words[0],
          List.of(words[1].split("\\|")),
          words.length > 2 ? List.of(words[3].split("&")) : List.of());
    }

    @Override
    public String text() {
      return String.join(" or ", names);
    }

    @Override
    public Optional<String> verb() {
      return Optional.of(kind).filter("outdoes"::equals);
    }

    boolean isBrokenIn(List<Toy> box, Toy owner) {
      boolean isNeed = kind.equals("needs");
      return conditions.stream()
              .allMatch(name -> box.stream().anyMatch(toy -> toy.name.equals(name)))
          && isNeed
              != box.stream()
                  .anyMatch(toy -> names.contains(toy.name) && (isNeed || !toy.equals(owner)));
    }
  }

  /** One version of a name. */
  public record Toy(String name, int version, boolean installed, List<Rule> rules) {
    static Toy parse(String line) {
      List<String> parts = List.of(line.split(" ; "));
      String[] head = parts.get(0).split("[ *]", -1);
      return new Toy(
          head[0],
          Integer.parseInt(head[1]),
          head.length > 2,
          Stream.concat(parts.stream().skip(1), Stream.of("shuns " + head[0]))
              .map(Rule::parse)
              .toList());
    }

    public boolean fitsIn(List<Toy> box) {
      return rules.stream().noneMatch(rule -> rule.isBrokenIn(box, this));
    }
  }

  public static List<Toy> parse(String text) {
    return text.lines().skip(1).map(Toy::parse).toList();
  }

  @Override
  public String formats() {
    return "toy boxes";
  }

  @Override
  public boolean recognises(Source first) {
    return first.head().startsWith("toys\n");
  }

  @Override
  public Set<Setting> settings() {
    return Set.of();
  }

  @Override
  public LoadedFiles load(Inputs inputs, Threads threads) {
    if (inputs.all().size() > 1) {
      throw inputs.first().error("a toy box takes no further file but a lock");
    }
    Shelf shelf = new Shelf(parse(inputs.first().text()));
    BitSet installed = new BitSet();
    IntStream.range(0, shelf.toys.size())
        .forEach(pkg -> installed.set(pkg, shelf.toys.get(pkg).installed()));
    Document document =
        new Document(new Tidiness(shelf, new Installation(installed)).ecosystem(), Request.EMPTY);
    return scope -> document;
  }

  /** The packages and their relations. */
  private static final class Shelf extends ResolvedRelations implements Packages {
    final List<Toy> toys;
    final List<String> names;
    final Offers offers;

    Shelf(List<Toy> toys) {
      this.toys = toys;
      this.names = toys.stream().map(Toy::name).distinct().toList();
      OffersBuilder builder = new OffersBuilder();
      toys.forEach(toy -> builder.add(names.indexOf(toy.name()), toy.version()));
      this.offers = builder.build(names.size());
    }

    Candidates named(List<String> some) {
      return Candidates.of(
          offers,
          IntStream.range(0, toys.size())
              .filter(pkg -> some.contains(toys.get(pkg).name()))
              .toArray());
    }

    @Override
    public Schema schema() {
      return SCHEMA;
    }

    @Override
    public Identity identity(int pkg) {
      return new Identity(toys.get(pkg).name(), "v" + toys.get(pkg).version());
    }

    @Override
    public Value value(int pkg, Property property) {
      return property.defaultValue();
    }

    @Override
    protected List<ResolvedClause> clauses(int pkg, Property relation) {
      List<String> kinds =
          Map.of(
                  Property.DEPENDS,
                  List.of("needs"),
                  Property.CONFLICTS,
                  List.of("shuns", "outdoes"),
                  OUTDOES,
                  List.of("outdoes"))
              .getOrDefault(relation, List.of());
      return toys.get(pkg).rules().stream()
          .filter(rule -> kinds.contains(rule.kind()))
          .map(
              rule ->
                  ResolvedClause.of(
                      named(rule.names()),
                      rule,
                      Lists.transform(rule.conditions(), name -> named(List.of(name)))))
          .toList();
    }

    @Override
    public Inspection inspect(Universe universe, Installation installation) {
      List<Toy> box = Arrays.stream(installation.packages()).mapToObj(toys::get).toList();
      return new Inspection(universe, installation) {
        @Override
        public void checkRelations(int pkg, List<Fault> faults) {
          for (Rule rule : toys.get(pkg).rules()) {
            if (rule.isBrokenIn(box, toys.get(pkg))) {
              faults.add(
                  rule.kind().equals("needs")
                      ? new Fault.Unmet(pkg, rule)
                      : new Fault.Conflict(
                          pkg, rule, match(new Requirement(named(rule.names()), rule))));
            }
          }
        }
      };
    }
  }

  /** The policy: lose no toy, and then have as few as can be. */
  private record Tidiness(Shelf shelf, Installation installed) implements Policy {
    Ecosystem ecosystem() {
      Universe universe = new Universe(shelf.offers, shelf, shelf, installed, Map.of());
      Naming naming =
          new Naming(universe) {
            @Override
            public Requirement parse(String text) {
              String name = text.split(" = ", -1)[0];
              if (!shelf.names.contains(name)) {
                throw UnknownNames.error(name, nearestNames(name));
              }
              int[] meant =
                  Arrays.stream(shelf.named(List.of(name)).packages())
                      .filter(pkg -> text.equals(name) || text.equals(exactly(pkg)))
                      .toArray();
              return new Requirement(
                  Candidates.of(shelf.offers, meant), new Origin.OfName(text, name, List.of()));
            }

            @Override
            protected Iterable<String> allNames() {
              return shelf.names;
            }
          };
      return new Ecosystem(universe, naming, this);
    }

    @Override
    public Interpretation interpret(Request request) {
      Problem problem = new Problem(ecosystem().universe(), request);
      return new Interpretation() {
        @Override
        public Problem problem() {
          return problem;
        }

        @Override
        public CriteriaLayers criteria() {
          return CriteriaLayers.of(
              () -> Criteria.parse("-removed,-count(solution)"), Criteria.NONE);
        }

        @Override
        public Ecosystem after(Installation solution) {
          return new Tidiness(shelf, solution).ecosystem();
        }
      };
    }

    @Override
    public Archive archive() {
      return Archive.ofAll(
          new Document(ecosystem(), Request.EMPTY), /* judgedAlone= */ new BitSet());
    }

    @Override
    public LockSupport locks() {
      return new LockSupport() {
        @Override
        public List<Download> downloads(int pkg, Request asked) {
          return List.of(
              Download.ofParts(
                  "",
                  List.of(
                      LockedFile.listed(
                          "https://toys.example/",
                          shelf.toys.get(pkg).name() + ".box",
                          "",
                          algorithm -> ""))));
        }
      };
    }
  }
}
