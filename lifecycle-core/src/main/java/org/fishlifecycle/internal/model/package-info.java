/** The posterior of the life-cycle model, in coordinates that sample well. */
@NullMarked
package org.fishlifecycle.internal.model;

import org.jspecify.annotations.NullMarked;
