/** The one reader of tables as people save them, and the one writer of result tables. Not a supported API. */
@NullMarked
package org.fishlifecycle.internal.table;

import org.jspecify.annotations.NullMarked;
