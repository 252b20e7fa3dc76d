/** Writing results so that nothing is lost or left half written. */
@NullMarked
package org.fishlifecycle.internal.output;

import org.jspecify.annotations.NullMarked;
