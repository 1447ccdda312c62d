/** What the hardware can send: the shifters' phasors, and the baseband that suits them. */
@LentTo("design")
@NullMarked
package org.hybridprecoder.decomposition.internal.hardware;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
