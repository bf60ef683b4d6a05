package org.lexcudf;

/** What cut a search short. */
public enum Stop {
  /** The timeout, the deadline, or the limit on conflicts. */
  TIMEOUT,
  /** The cancellation, or an interrupt of the calling thread. */
  CANCELLATION,
  /** The heap was full. */
  OUT_OF_MEMORY
}
