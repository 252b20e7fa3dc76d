/** What the commands {@code init} and {@code check} write about a stock. Not a supported API. */
@NullMarked
package org.fishlifecycle.internal.command;

import org.jspecify.annotations.NullMarked;
