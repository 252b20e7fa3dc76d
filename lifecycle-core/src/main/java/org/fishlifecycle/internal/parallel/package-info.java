/** Running independent tasks on several threads, and stopping when interrupted. */
@NullMarked
package org.fishlifecycle.internal.parallel;

import org.jspecify.annotations.NullMarked;
