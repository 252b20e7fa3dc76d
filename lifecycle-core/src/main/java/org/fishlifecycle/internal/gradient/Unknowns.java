package org.fishlifecycle.internal.gradient;

import java.util.ArrayList;
import java.util.List;

/** The coordinates that a calculation depends on, in the order in which they were added. */
public final class Unknowns {
    private final List<Vec> blocks = new ArrayList<>();
    private int size;

    /** Adds coordinates with the given starting values. */
    public Vec add(double... start) {
        if (start.length == 0) {
            return Vec.constant();
        }
        Vec block = Vec.unknown(start);
        blocks.add(block);
        size += start.length;
        return block;
    }

    public int size() {
        return size;
    }

    /** Returns the present values: the starting values, until a tape has run. */
    public double[] values() {
        return Vec.concat(blocks).values().clone();
    }

    List<Vec> blocks() {
        return blocks;
    }
}
