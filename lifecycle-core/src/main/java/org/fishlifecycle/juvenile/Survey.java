package org.fishlifecycle.juvenile;

import java.util.Optional;

/**
 * A series of indices by year and age.
 *
 * @param name its name
 * @param division the area that it covers, which may have its own mortality deviations
 * @param season its season, whose surveys share the sd of their year effects
 */
public record Survey(String name, Optional<String> division, Optional<String> season) {}
