/** Runnable examples of the library. */
@NullMarked
package org.fishlifecycle.examples;

import org.jspecify.annotations.NullMarked;
