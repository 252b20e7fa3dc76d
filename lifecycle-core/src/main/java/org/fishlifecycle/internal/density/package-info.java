/** What a model can tell a sampler beyond its log density, without saying what it is a model of. */
@NullMarked
package org.fishlifecycle.internal.density;

import org.jspecify.annotations.NullMarked;
