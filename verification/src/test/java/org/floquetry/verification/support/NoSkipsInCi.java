package org.floquetry.verification.support;

import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.opentest4j.TestAbortedException;

/**
 * With {@code CI=true}, fails a test whose assumption does not hold, so that a missing program
 * cannot hide it. JUnit finds this class through META-INF/services, and applies it to every test.
 */
public final class NoSkipsInCi
    implements TestExecutionExceptionHandler, LifecycleMethodExecutionExceptionHandler {
  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable fault)
      throws Throwable {
    throw judged(fault);
  }

  @Override
  public void handleBeforeAllMethodExecutionException(ExtensionContext context, Throwable fault)
      throws Throwable {
    throw judged(fault);
  }

  @Override
  public void handleBeforeEachMethodExecutionException(ExtensionContext context, Throwable fault)
      throws Throwable {
    throw judged(fault);
  }

  private static Throwable judged(Throwable fault) {
    return fault instanceof TestAbortedException && Boolean.parseBoolean(System.getenv("CI"))
        ? new AssertionError("With CI=true no test may be skipped. " + fault.getMessage(), fault)
        : fault;
  }
}
