/** Runnable examples. All their data are simulated. */
@NullMarked
package org.fishlifecycle.examples;

import org.jspecify.annotations.NullMarked;
