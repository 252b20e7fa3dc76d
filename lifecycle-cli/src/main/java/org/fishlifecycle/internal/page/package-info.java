/** Self-contained HTML pages of text, tables and figures. */
@NullMarked
package org.fishlifecycle.internal.page;

import org.jspecify.annotations.NullMarked;
