/** What fishing takes: the catch equation and selectivity. */
@NullMarked
package org.fishlifecycle.internal.fishery;

import org.jspecify.annotations.NullMarked;
