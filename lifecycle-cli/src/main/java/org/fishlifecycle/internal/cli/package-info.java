/** The commands. Their names, options and exit statuses are public; these classes are not. */
@NullMarked
package org.fishlifecycle.internal.cli;

import org.jspecify.annotations.NullMarked;
