/** The tests that every Step 1 backend must pass. */
package org.hybridprecoder.core.lmi.contract;
