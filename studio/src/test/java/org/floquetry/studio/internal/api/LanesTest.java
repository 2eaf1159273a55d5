package org.floquetry.studio.internal.api;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LanesTest {
  private final Lanes lanes = new Lanes();

  /** A job that has entered the lane, and waits there. */
  private FutureTask<Lanes.Turn> waiting() {
    FutureTask<Lanes.Turn> job = new FutureTask<>(() -> lanes.enter("page"));
    Thread thread = new Thread(job);
    thread.start();
    while (thread.getState() != Thread.State.WAITING && !job.isDone()) {
      Thread.yield();
    }
    return job;
  }

  @Test
  void newJobCancelsTheRunningOneAndReplacesTheWaitingOne() throws Exception {
    Lanes.Turn running = lanes.enter("page");
    lanes.enter("another page").close();
    running.check();
    FutureTask<Lanes.Turn> second = waiting();
    assertThrows(CancellationException.class, running::check);
    FutureTask<Lanes.Turn> third = waiting();
    assertInstanceOf(
        CancellationException.class,
        assertThrows(ExecutionException.class, second::get).getCause());
    assertFalse(third.isDone());
    running.close();
    third.get().check();
  }
}
