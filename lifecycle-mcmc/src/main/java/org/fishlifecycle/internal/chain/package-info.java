/** Single Markov chains: their transitions, their adaptation, and what they keep. */
@NullMarked
package org.fishlifecycle.internal.chain;

import org.jspecify.annotations.NullMarked;
