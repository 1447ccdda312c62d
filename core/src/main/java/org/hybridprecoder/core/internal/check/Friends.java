package org.hybridprecoder.core.internal.check;

import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Lets internal code reach what an API class keeps private, in the manner of the JDK's "shared
 * secrets". Java has no access between private and public for other packages, and a public method
 * would put an internal type in the API. So the class grants an object, whose interface the
 * compiler checks on both sides.
 */
public final class Friends {
  private static final Map<Class<?>, Access<?>> GRANTED = new ConcurrentHashMap<>();

  /**
   * What an API class offers its friends. The class is a type parameter, because its package stands
   * above the hidden types.
   *
   * @param <A> the API class
   */
  @SuppressWarnings("UnusedTypeParameter") // It ties an access to its owner.
  public interface Access<A> {}

  private Friends() {}

  /** An API class calls this once, as it is initialised. */
  public static <A> void grant(Class<A> owner, Access<A> access) {
    GRANTED.put(owner, access);
  }

  /** The access that a class has granted. */
  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // Only grant fills the map, and a class has one kind of access.
  public static <A, F extends Access<A>> F of(Class<A> owner) {
    try {
      MethodHandles.publicLookup().ensureInitialized(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException(owner + " is not public", e);
    }
    return (F) Objects.requireNonNull(GRANTED.get(owner), owner + " grants no access");
  }
}
