/** A fitted stock, and what is derived from its draws. */
@NullMarked
package org.fishlifecycle.internal.fit;

import org.jspecify.annotations.NullMarked;
