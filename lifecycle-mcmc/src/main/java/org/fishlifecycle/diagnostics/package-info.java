/** Whether Markov chains have converged, and how much their draws are worth. */
@NullMarked
package org.fishlifecycle.diagnostics;

import org.jspecify.annotations.NullMarked;
