/** A validated, immutable stock: its data and settings, read from files or built in Java. */
@NullMarked
package org.fishlifecycle.stock;

import org.jspecify.annotations.NullMarked;
