/** Results as self-contained HTML pages. */
@NullMarked
package org.fishlifecycle.report;

import org.jspecify.annotations.NullMarked;
