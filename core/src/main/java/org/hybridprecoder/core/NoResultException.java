package org.hybridprecoder.core;

/** The input was valid, but no result could be computed from it. */
public final class NoResultException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message of one line. */
  public NoResultException(String message) {
    super(message);
  }

  /** Takes a message of one line, and the failure behind it. */
  public NoResultException(String message, Throwable cause) {
    super(message, cause);
  }
}
