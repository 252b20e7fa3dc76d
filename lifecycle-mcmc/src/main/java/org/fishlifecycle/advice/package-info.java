/** What follows from a fit: catch options for the coming year, and the long-run effect of habitat change and closures. */
@NullMarked
package org.fishlifecycle.advice;

import org.jspecify.annotations.NullMarked;
