/** The equations of tagged fish, which the movement, attrition and tag-integrated models share. */
@NullMarked
package org.fishlifecycle.internal.tagging;

import org.jspecify.annotations.NullMarked;
