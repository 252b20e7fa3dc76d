/** Positions in tables, and areas in GeoJSON. */
@NullMarked
package org.fishlifecycle.internal.geography;

import org.jspecify.annotations.NullMarked;
