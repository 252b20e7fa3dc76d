/** Maximum likelihood for any model: the search, its verdict, standard errors, profiles and the posterior. */
@NullMarked
package org.fishlifecycle.internal.likelihood;

import org.jspecify.annotations.NullMarked;
