/** Where tagged fish were released and recovered. */
@NullMarked
package org.fishlifecycle.geography;

import org.jspecify.annotations.NullMarked;
