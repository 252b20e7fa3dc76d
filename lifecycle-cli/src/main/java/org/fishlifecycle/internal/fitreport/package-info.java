/** The pages of the models that are fitted by maximum likelihood. */
@NullMarked
package org.fishlifecycle.internal.fitreport;

import org.jspecify.annotations.NullMarked;
