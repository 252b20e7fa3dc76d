/** Seeded random streams and the draws that models take from them. */
@NullMarked
package org.fishlifecycle.internal.random;

import org.jspecify.annotations.NullMarked;
