package org.lexcudf.base.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void exactlyAsManyWorkAtOnceAsTheLimitAllows(int limit) {
    Threads threads = new Threads(limit);
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    CountDownLatch allAtWork = new CountDownLatch(limit);
    List<Integer> inputs = IntStream.range(0, 50).boxed().toList();
    List<Integer> results =
        threads.map(
            "test",
            inputs,
            input -> {
              workers.add(Thread.currentThread());
              if (input < limit) {
                allAtWork.countDown();
                Uninterruptibles.awaitUninterruptibly(allAtWork);
              }
              return input;
            });
    assertEquals(inputs, results);
    assertEquals(limit, workers.size());
  }

  @Test
  void workWithoutAThreadIsDoneByWhoeverWaitsAndAThreadIsGivenBack() {
    Threads threads = new Threads(2);
    CountDownLatch release = new CountDownLatch(1);
    Job busy = threads.fork("test", () -> Uninterruptibles.awaitUninterruptibly(release));
    assertSame(Thread.currentThread(), threads.compute("test", Thread::currentThread).get());
    release.countDown();
    busy.join();
    assertNotSame(Thread.currentThread(), threads.compute("test", Thread::currentThread).get());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void theFirstInputThatFailsIsTheOneReported(int limit) {
    Function<Integer, Integer> failing =
        input -> {
          if (input >= 7) {
            throw new IllegalStateException("input " + input);
          }
          return input;
        };
    List<Integer> inputs = IntStream.range(0, 50).boxed().toList();
    assertEquals(
        "input 7",
        assertThrows(
                IllegalStateException.class, () -> new Threads(limit).map("test", inputs, failing))
            .getMessage());
  }
}
