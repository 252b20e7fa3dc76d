package org.fishlifecycle.internal.coordinates;

import java.util.List;
import org.fishlifecycle.internal.lifecycle.Priors;
import org.fishlifecycle.internal.lifecycle.States;

/** A way from a sampler's unknowns to the states of the model. */
public interface Coordinates {
    /** All of them, the most efficient first. The last suits every stock. */
    List<Coordinates> ALL = List.of(new Backward(Edition.CURRENT), new Forward());

    /** Those in which a run of release 1.0.0 goes on. */
    Coordinates FIRST_RELEASE = new Backward(Edition.FIRST);

    boolean suits(Priors model);

    /** Adds unknowns and their log Jacobian to a mapping, and returns the states that they give. */
    States map(Mapping mapping);

    static Coordinates bestFor(Priors model) {
        return ALL.stream().filter(each -> each.suits(model)).findFirst().orElseThrow();
    }
}
