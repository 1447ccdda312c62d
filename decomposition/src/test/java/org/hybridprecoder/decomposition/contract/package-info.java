/** The tests that every decomposer must pass. */
package org.hybridprecoder.decomposition.contract;
