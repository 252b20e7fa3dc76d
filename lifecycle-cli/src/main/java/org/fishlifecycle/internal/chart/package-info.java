/** Charts as inline SVG. No text is ever measured or drawn by Java, so no fonts are needed. */
@NullMarked
package org.fishlifecycle.internal.chart;

import org.jspecify.annotations.NullMarked;
