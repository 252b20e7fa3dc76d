/** Numbers as people read them. */
@NullMarked
package org.fishlifecycle.internal.text;

import org.jspecify.annotations.NullMarked;
