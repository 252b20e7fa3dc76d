/** Measures the speed of the library. */
@NullMarked
package org.fishlifecycle.examples.benchmark;

import org.jspecify.annotations.NullMarked;
