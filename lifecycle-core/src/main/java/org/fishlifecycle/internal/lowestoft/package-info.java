/** The reader of Lowestoft (VPA suite) files, as SAM and FLR use them. Not a supported API. */
@NullMarked
package org.fishlifecycle.internal.lowestoft;

import org.jspecify.annotations.NullMarked;
