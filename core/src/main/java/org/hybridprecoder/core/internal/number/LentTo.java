package org.hybridprecoder.core.internal.number;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the modules that may use an internal package. Without it, only the package's own module
 * may. The architecture test holds every module to this.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PACKAGE)
public @interface LentTo {
  /** The borrowers, such as {@code sdp-backend-ipm}. */
  String[] value();
}
