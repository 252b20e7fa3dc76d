/** The tag-integrated catch-at-age model of Goethel et al. 2015: its data, its equations and its operating model. */
@NullMarked
package org.fishlifecycle.internal.spatial;

import org.jspecify.annotations.NullMarked;
