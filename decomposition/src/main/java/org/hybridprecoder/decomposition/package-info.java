/** Step 2: a digital precoder F_opt as quantised phases F_RF times a baseband matrix F_BB. */
@NullMarked
package org.hybridprecoder.decomposition;

import org.jspecify.annotations.NullMarked;
