/** Cohort strength and natural mortality of juvenile fish, from survey indices by age (Robertson et al. 2022). */
@NullMarked
package org.fishlifecycle.juvenile;

import org.jspecify.annotations.NullMarked;
