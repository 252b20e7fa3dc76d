/** What is reported when a file, a setting or an argument cannot be used. */
@NullMarked
package org.fishlifecycle.input;

import org.jspecify.annotations.NullMarked;
