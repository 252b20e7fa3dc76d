/** The one thing that a sampler knows of a model: its log density. */
@NullMarked
package org.fishlifecycle.density;

import org.jspecify.annotations.NullMarked;
