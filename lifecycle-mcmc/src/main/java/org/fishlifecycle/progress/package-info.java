/** What long calculations report while they run, and how they end when out of time. */
@NullMarked
package org.fishlifecycle.progress;

import org.jspecify.annotations.NullMarked;
