/** The spatial catch-at-age model that takes tags into its likelihood (Goethel et al. 2015). */
@NullMarked
package org.fishlifecycle.spatial;

import org.jspecify.annotations.NullMarked;
