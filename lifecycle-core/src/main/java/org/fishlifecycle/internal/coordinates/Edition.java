package org.fishlifecycle.internal.coordinates;

/** A run goes on in the coordinates that it began in, so those of each release stay. */
enum Edition {
    /** Release 1.0.0 gave each area's last survivors, and each nursery's α and K, coordinates of their own. */
    FIRST,
    CURRENT
}
