/** Reverse-mode gradients over whole arrays: a model is built once from {@code Vec}s, then run without allocating. */
@NullMarked
package org.fishlifecycle.internal.gradient;

import org.jspecify.annotations.NullMarked;
