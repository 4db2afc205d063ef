package zapiska.build;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs tasks on a fixed number of threads. Closing it waits until none is still writing. */
final class Workers implements AutoCloseable {
  private final ExecutorService threads;
  private final Runnable afterEach;
  private final AtomicBoolean closed = new AtomicBoolean();

  /** Work that reads or writes files. */
  interface Task<T> {
    T run() throws IOException;
  }

  Workers(int count, Runnable afterEach) {
    this.afterEach = afterEach;
    threads = Executors.newFixedThreadPool(count);
  }

  /**
   * Returns the results in order. Of several failures the first in order is thrown, on every run.
   */
  <T> List<T> run(List<? extends Task<T>> tasks) throws IOException {
    List<Future<Optional<T>>> futures = new ArrayList<>();
    for (Task<T> task : tasks) {
      futures.add(threads.submit(() -> closed.get() ? Optional.empty() : Optional.of(task.run())));
    }
    List<T> results = new ArrayList<>();
    try {
      for (Future<Optional<T>> future : futures) {
        results.add(future.get().orElseThrow());
        afterEach.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e.getCause());
    }
    return results;
  }

  @Override
  public void close() {
    closed.set(true);
    threads.shutdown();
    try {
      threads.awaitTermination(1, TimeUnit.HOURS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
