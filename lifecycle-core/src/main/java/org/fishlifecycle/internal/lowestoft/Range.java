package org.fishlifecycle.internal.lowestoft;

/**
 * The years or ages that a header declares.
 *
 * @param first the first
 * @param last the last
 */
public record Range(int first, int last) {
    static final int MOST_YEARS = 500;
    static final int MOST_AGES = 150;

    int size() {
        return last - first + 1;
    }

    boolean contains(int value) {
        return value >= first && value <= last;
    }

    @Override
    public String toString() {
        return first + "-" + last;
    }
}
