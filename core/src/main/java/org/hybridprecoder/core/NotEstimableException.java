package org.hybridprecoder.core;

/** No precoder on this hardware lets the user estimate the angle. The message gives the cause. */
public final class NotEstimableException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /** Takes the cause, as a clause. */
  public NotEstimableException(String cause) {
    super("the angle cannot be estimated: " + cause);
  }
}
