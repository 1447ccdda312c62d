package org.hybridprecoder.core;

import org.hybridprecoder.core.internal.number.Numbers;

/** Input that cannot be used. The message names the field, its value and what is allowed. */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Takes a message of one line. */
  public BadInputException(String message) {
    super(message);
  }

  /** Takes a message of one line, and the failure behind it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Words the message as "field = value: allowed is ...". */
  public static BadInputException of(String field, Object value, String allowed) {
    String shown = value instanceof Double number ? Numbers.plain(number) : value.toString();
    return new BadInputException(field + " = " + shown + ": allowed is " + allowed);
  }
}
