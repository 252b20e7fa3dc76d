/** What an assessment found. */
@NullMarked
package org.fishlifecycle.result;

import org.jspecify.annotations.NullMarked;
