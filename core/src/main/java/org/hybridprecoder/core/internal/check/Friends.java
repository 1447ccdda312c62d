package org.hybridprecoder.core.internal.check;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Constructor;
import java.util.Arrays;

/**
 * Lets internal code use a private field or constructor of an API class. Java has no access between
 * private and public for other packages, and a public method or supertype would put an internal
 * type in the API.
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

  /** Calls the private constructor that takes exactly the classes of some values. */
  public static <T> T construct(Class<T> type, Object... values) {
    try {
      Constructor<T> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(values).map(Object::getClass).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new LinkageError(type.getName() + " has no such constructor", e);
    }
  }
}
