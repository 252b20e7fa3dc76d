/** Von Bertalanffy growth from tagged fish, by the method of Fabens as in de Pontual et al. 2013. */
@NullMarked
package org.fishlifecycle.growth;

import org.jspecify.annotations.NullMarked;
