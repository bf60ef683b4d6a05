package org.lexcudf.optimize.core;

import org.lexcudf.optimize.kernel.Kernel;
import org.lexcudf.optimize.run.ObjectiveBounds;
import org.lexcudf.pb.Model;

/** The bounds of a search in a kernel, which narrow those of the whole problem too. */
final class KernelBounds extends ObjectiveBounds {
  private final Kernel kernel;
  private final ObjectiveBounds whole;
  private Model passedOn;

  KernelBounds(Kernel kernel, ObjectiveBounds whole) {
    super(whole.objective, whole.best());
    this.kernel = kernel;
    this.whole = whole;
    this.passedOn = whole.best();
  }

  @Override
  protected void narrowed() {
    if (best() != passedOn) {
      passedOn = best();
      whole.offer(kernel.complete(passedOn));
    }
    whole.raise(lower());
  }
}
