package org.fishlifecycle.internal.page;

/** How a verdict is coloured. Its words must say the same, for readers who cannot see the colour. */
public enum Tone {
    GOOD,
    NEUTRAL,
    CAUTION,
    BAD
}
