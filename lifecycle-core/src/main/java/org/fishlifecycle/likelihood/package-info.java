/** The result of a maximum-likelihood fit, which every companion model shares. */
@NullMarked
package org.fishlifecycle.likelihood;

import org.jspecify.annotations.NullMarked;
