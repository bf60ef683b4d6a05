package org.lexcudf.base.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The one place where threads are started. It lets no more than a given number work at once, the
 * caller's thread included. Work for which no thread is free is done by whoever waits for it, so no
 * result depends on the limit.
 */
public final class Threads {
  private final int limit;
  private final AtomicInteger spare;

  public Threads(int limit) {
    this.limit = limit;
    this.spare = new AtomicInteger(limit - 1);
  }

  /** Allows a thread for each processor, and two at least, since local search needs its own. */
  public static Threads usual() {
    return new Threads(Math.max(2, Runtime.getRuntime().availableProcessors()));
  }

  public int limit() {
    return limit;
  }

  /** Starts the work on a free thread. If there is none, it is left to {@link Job#join}. */
  public Job fork(String name, Runnable work) {
    Job job = new Job(work, this);
    if (spare.getAndUpdate(free -> Math.max(0, free - 1)) > 0) {
      try {
        job.start(name);
      } catch (OutOfMemoryError e) {
        release(); // The system has no thread to give.
      }
    }
    return job;
  }

  /** Like {@link #fork}, for work that has a result. Asking for the result waits for it. */
  public <T> Supplier<T> compute(String name, Supplier<T> work) {
    List<T> result = new ArrayList<>(1);
    Job job = fork(name, () -> result.add(work.get()));
    return () -> {
      job.join();
      return result.get(0);
    };
  }

  /** Applies a function to each input on all free threads. The first input that fails decides. */
  public <T, R> List<R> map(String name, List<T> inputs, Function<T, R> function) {
    List<Job> jobs = new ArrayList<>();
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(inputs.size());
    for (T input : inputs) {
      int index = jobs.size();
      jobs.add(new Job(() -> results.set(index, function.apply(input)), null));
    }
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int index = next.getAndIncrement();
              index < jobs.size();
              index = next.getAndIncrement()) {
            if (!jobs.get(index).runHere()) {
              next.set(jobs.size());
            }
          }
        };
    List<Job> helpers = new ArrayList<>();
    while (helpers.size() + 1 < Math.min(limit, inputs.size())) {
      helpers.add(fork(name, worker));
    }
    worker.run();
    helpers.forEach(Job::join);
    jobs.forEach(Job::join);
    return IntStream.range(0, inputs.size()).mapToObj(results::get).toList();
  }

  /** Starts a thread that sleeps nearly all the time, and so does not count against any limit. */
  public static Job startTimer(String name, Runnable work) {
    Job job = new Job(work, null);
    job.start(name);
    return job;
  }

  void release() {
    spare.incrementAndGet();
  }
}
