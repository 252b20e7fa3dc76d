package org.fishlifecycle.prior;

/**
 * The name of one parameter, written {@code a50} or {@code alpha[Seine]}.
 *
 * @param parameter the parameter or its family
 * @param label the nursery, fleet or age that picks a member of the family; empty for none
 */
public record ParameterName(Parameter parameter, String label) {

    @Override
    public String toString() {
        return label.isEmpty() ? parameter.key() : parameter.key() + "[" + label + "]";
    }
}
