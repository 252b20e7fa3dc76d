/** Several chains run together until they converge. */
@NullMarked
package org.fishlifecycle.internal.run;

import org.jspecify.annotations.NullMarked;
