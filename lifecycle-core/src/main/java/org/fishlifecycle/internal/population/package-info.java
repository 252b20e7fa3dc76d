/** The fish themselves: their biology as arrays, their numbers through time, and a year of their lives. */
@NullMarked
package org.fishlifecycle.internal.population;

import org.jspecify.annotations.NullMarked;
