package org.hybridprecoder.numerics.internal.check;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Lets internal code read a private field of an API class. Java has no access between private and
 * public for other packages, and a public method or supertype would put an internal type in the
 * API.
 */
public final class Friends {
  private Friends() {}

  /** A handle on a field. A wrong name fails when the caller's class is first used. */
  public static VarHandle field(MethodHandles.Lookup friend, Class<?> owner, String name) {
    try {
      return MethodHandles.privateLookupIn(owner, friend)
          .unreflectVarHandle(owner.getDeclaredField(name));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(owner.getName() + " has no field " + name, e);
    }
  }
}
