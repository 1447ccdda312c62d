/** The analog network: which precoders the hardware can send, and by which settings. */
@NullMarked
package org.hybridprecoder.design.internal.network;

import org.jspecify.annotations.NullMarked;
