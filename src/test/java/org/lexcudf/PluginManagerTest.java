package org.lexcudf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.testing.Manual;
import org.lexcudf.testing.RandomRegistry;
import org.lexcudf.testing.RandomRegistry.Pkg;
import org.lexcudf.testing.Scenarios;

/** The plug-in manager of docs/java.md, as it stands there, against brute force. */
class PluginManagerTest {
  private static final Path GUIDE = Path.of("docs/java.md");
  private static final int REQUESTS = 5;
  private static final Pattern ACTION = Pattern.compile(", (?=[a-z]+ )");

  @TempDir Path directory;

  @Test
  void itIsTheFirstExampleAndTakesThirtyLines() {
    String source = Manual.blocks(GUIDE, "java").get(0);
    assertTrue(source.contains("class PluginManager") && source.lines().count() <= 30);
  }

  @Test
  void eachRequestOfASessionGetsTheBestPlanOrARefusalThatIsRight() throws Exception {
    Manual.saveClasses(GUIDE, directory);
    String source = directory.resolve("PluginManager.java").toString();
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source));
    int plans = 0;
    int refusals = 0;
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
      Class<?> type = loader.loadClass("PluginManager");
      Method apply = type.getMethod("apply", Wishes.class);
      for (int seed = 0; seed < Integer.getInteger("seeds", 400); seed++) {
        Random random = Scenarios.seeded(seed);
        RandomRegistry world = RandomRegistry.random(random);
        Object manager = type.getConstructor(PackageRegistry.class).newInstance(world.registry());
        for (int turn = 0; turn < REQUESTS; turn++) {
          RandomRegistry.Asked asked = world.randomRequest(random);
          String said = (String) apply.invoke(manager, asked.wishes());
          String context = "seed " + seed + ", " + asked.wishes() + ": " + said;
          Optional<List<Long>> optimum = world.optimum(asked);
          assertEquals(optimum.isEmpty(), said.startsWith("No solution"), context);
          if (optimum.isEmpty()) {
            refusals++;
            continue;
          }
          Set<Pkg> state = carriedOut(said, world);
          assertTrue(world.solves(asked, state), context);
          assertEquals(optimum.get(), world.costs(asked, state), context);
          plans += state.equals(world.initial()) ? 0 : 1;
          world = world.with(state, world.pinned());
        }
      }
    }
    assertTrue(plans > 200 && refusals > 200, plans + " plans, " + refusals + " refusals");
  }

  /** The installation after actions such as "[upgrade a 1.0.0 -> 2.0.0, remove b 1.0.0]". */
  private static Set<Pkg> carriedOut(String said, RandomRegistry world) {
    Set<Pkg> state = new HashSet<>(world.initial());
    for (String action :
        Splitter.on(ACTION).omitEmptyStrings().split(said.substring(1, said.length() - 1))) {
      List<String> words = Splitter.on(' ').limit(3).splitToList(action);
      List<List<Pkg>> sides =
          Splitter.on(" -> ")
              .splitToStream(words.get(2))
              .map(
                  side ->
                      Splitter.on(", ")
                          .splitToStream(side)
                          .map(version -> world.find(words.get(1) + " " + version))
                          .toList())
              .toList();
      if (!words.get(0).equals("install")) {
        assertTrue(state.containsAll(sides.get(0)), said);
        sides.get(0).forEach(state::remove);
      }
      if (!words.get(0).equals("remove")) {
        state.addAll(sides.get(sides.size() - 1));
      }
    }
    return state;
  }
}
