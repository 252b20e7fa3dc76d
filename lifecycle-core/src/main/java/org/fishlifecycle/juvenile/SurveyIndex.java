package org.fishlifecycle.juvenile;

/**
 * One index of abundance.
 *
 * @param survey the survey that measured it
 * @param year the year of the survey
 * @param age the age of the fish, in years
 * @param yearFraction how much of the year had passed, from 0 to 1
 * @param index the index, on its natural scale
 */
public record SurveyIndex(Survey survey, int year, int age, double yearFraction, double index) {
    /** Returns the year in which the fish were of age 0. */
    public int cohort() {
        return year - age;
    }
}
