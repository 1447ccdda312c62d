/** What the hardware can send: the shifters' phasors, and the baseband that suits them. */
@NullMarked
@LentTo("design")
package org.hybridprecoder.decomposition.internal.hardware;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
