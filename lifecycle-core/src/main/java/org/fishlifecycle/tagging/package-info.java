/** Movement between areas (Lecomte et al. 2020) and mortality (de Pontual et al. 2013), from the returns of tagged fish. */
@NullMarked
package org.fishlifecycle.tagging;

import org.jspecify.annotations.NullMarked;
