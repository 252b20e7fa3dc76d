package org.fishlifecycle.stock;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.input.Problem;
import org.fishlifecycle.internal.table.Origin;
import org.fishlifecycle.prior.ParameterName;
import org.fishlifecycle.prior.Prior;
import org.jspecify.annotations.Nullable;

/**
 * The immutable settings of an assessment, as in assessment.toml. Each {@code with} method returns a changed copy.
 * Whether they suit a stock is checked when the stock takes them. Two settings are equal when they set the same values,
 * wherever those were read.
 */
public final class Settings {
    private static final Settings DEFAULTS = new Settings(SettingValues.NONE);

    private final SettingValues set;

    private Settings(SettingValues set) {
        this.set = set;
    }

    /** Returns the settings of an empty assessment.toml. */
    public static Settings defaults() {
        return DEFAULTS;
    }

    /** Returns the stock's name, if one is set. */
    public Optional<String> name() {
        return get(Setting.NAME);
    }

    /** Returns the set of default options and priors; standard by default. */
    public ModelKind model() {
        return orDefault(Setting.MODEL);
    }

    /** Returns the structure, if one is set. */
    public Optional<Structure> structure() {
        return get(Setting.STRUCTURE);
    }

    /** Returns the ages of Fbar, if they are set; see {@link Stock#fbarAges} for those in effect. */
    public Optional<Span> fbarAges() {
        return get(Setting.FBAR_AGES);
    }

    /** Tells whether the last age holds all older fish too; true by default. */
    public boolean plusGroup() {
        return orDefault(Setting.PLUS_GROUP);
    }

    /** Returns the fleets whose oldest age holds all older fish too. */
    public List<String> surveyPlusGroups() {
        return get(Setting.SURVEY_PLUS_GROUPS).orElse(List.of());
    }

    /** Returns the fraction of the year before spawning, if set. {@link Stock#biology} already reflects it. */
    public Optional<Double> spawningTime() {
        return get(Setting.SPAWNING_TIME);
    }

    /** Tells whether areas without nurseries share one stock-recruit curve, on their total SSB; false by default. */
    public boolean pooledRecruitment() {
        return orDefault(Setting.RECRUITMENT) == Setting.Recruitment.POOLED;
    }

    /** Returns how recruits follow their parents in a stock without nurseries; Beverton–Holt by default. */
    public StockRecruit stockRecruit() {
        return orDefault(Setting.STOCK_RECRUIT);
    }

    /** Sets {@link #stockRecruit}. */
    public Settings withStockRecruit(StockRecruit curve) {
        return with(Setting.STOCK_RECRUIT, curve);
    }

    /** Returns the years whose recruits stand for the long run, if they are set. They change no fit. */
    public Optional<Span> recruitmentYears() {
        return get(Setting.RECRUITMENT_YEARS);
    }

    /** Sets {@link #recruitmentYears}. */
    public Settings withRecruitmentYears(Span years) {
        return with(Setting.RECRUITMENT_YEARS, years);
    }

    /** Returns the table [movement]. Without it, adults stay in their areas and tags are not used. */
    public Optional<MovementSettings> movement() {
        return get(Setting.MOVEMENT).map(on -> MovementSettings.of(this));
    }

    /** Tells whether F is 0 in a year, area or age whose catches are all 0; true by default. */
    public boolean closures() {
        return orDefault(Setting.CLOSURES);
    }

    /** Tells whether a survey in the year after the last catch adds that year to the model; true by default. */
    public boolean surveyAfterCatch() {
        return get(Setting.SURVEY_AFTER_CATCH).orElse(model() != ModelKind.STANDARD_1);
    }

    /** Returns each fishing fleet's share of Fbar in reference points and forecasts; empty for their recent shares. */
    public Map<String, Double> fleetShares() {
        return get(Setting.FLEET_SHARES).orElse(Map.of());
    }

    /** Returns the age from which a survey, a fishing fleet or all the {@code catch} selects every age alike, if set. */
    public OptionalInt flatFrom(String name) {
        return flatAges().entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                .mapToInt(entry -> entry.getValue().intValue())
                .findFirst();
    }

    Map<String, Long> flatAges() {
        return get(Setting.FLAT_FROM).orElse(Map.of());
    }

    /** Returns the runs of years that each have an estimated factor from the reported catch to the true one. */
    public List<Span> catchFactorYears() {
        return get(Setting.CATCH_FACTOR_YEARS).orElse(List.of());
    }

    /** Sets {@link #catchFactorYears}. It throws {@link InputException} if they overlap. */
    public Settings withCatchFactorYears(List<Span> years) {
        return with(Setting.CATCH_FACTOR_YEARS, Optional.of(List.copyOf(years)).filter(list -> !list.isEmpty()));
    }

    /** Returns the natural mortality per year at age 0 in the nurseries; 1.5 by default. */
    public double age0Mortality() {
        return orDefault(Setting.AGE0_MORTALITY);
    }

    /** Returns the share of all eggs laid in each area; empty if not set. */
    public Map<String, Double> eggShares() {
        return get(Setting.EGG_SHARES).orElse(Map.of());
    }

    /** Returns a in eggs per female = exp(a + b ln(weight in grams)); 5.6 by default. */
    public double fecundityIntercept() {
        return orDefault(Setting.FECUNDITY_INTERCEPT);
    }

    /** Returns b in eggs per female = exp(a + b ln(weight in grams)); 1.17 by default. */
    public double fecundityExponent() {
        return orDefault(Setting.FECUNDITY_EXPONENT);
    }

    /** Returns the Dirichlet precision of the catch shares; 500 by default. */
    public double catchSharePrecision() {
        return orDefault(Setting.CATCH_SHARE_PRECISION);
    }

    /** Returns the prior sd of ln numbers at age in the first year; 2 by default. */
    public double firstNumbersSd() {
        return orDefault(Setting.FIRST_NUMBERS_SD);
    }

    /**
     * Tells whether an option is in effect: as set, or else on for the standard model and off for the other. Unless
     * set, correlated nurseries are on with pooled recruitment alone, and natural mortality is estimated only if m_factor has a prior.
     */
    public boolean has(ModelOption option) {
        return new OptionRules(this).has(option);
    }

    /** Returns the priors that replace the model's own. */
    public Map<ParameterName, Prior> priors() {
        return set.priors();
    }

    /** Returns a problem with one of {@link #priors}, at the file and line that set it. */
    public Problem priorProblem(ParameterName name, String what, String remedy) {
        return set.origin("priors." + name).problem("", what, remedy);
    }

    /** Returns what is asked of the sampler. */
    public SamplerSettings sampler() {
        return new SamplerSettings(this);
    }

    /** Sets {@link #name}. It throws {@link InputException} if the name is blank. */
    public Settings withName(String name) {
        return with(Setting.NAME, name);
    }

    /** Sets {@link #model}. */
    public Settings withModel(ModelKind model) {
        return with(Setting.MODEL, model);
    }

    /** Sets {@link #structure}. */
    public Settings withStructure(Structure structure) {
        return with(Setting.STRUCTURE, structure);
    }

    /** Sets {@link #fbarAges}. It throws {@link InputException} unless the ages are within 0 to 150. */
    public Settings withFbarAges(Span ages) {
        return with(Setting.FBAR_AGES, ages);
    }

    /** Sets {@link #plusGroup}. */
    public Settings withPlusGroup(boolean plusGroup) {
        return with(Setting.PLUS_GROUP, plusGroup);
    }

    /** Sets {@link #surveyPlusGroups}. */
    public Settings withSurveyPlusGroups(List<String> fleets) {
        return with(Setting.SURVEY_PLUS_GROUPS, Optional.of(List.copyOf(fleets)).filter(list -> !list.isEmpty()));
    }

    /** Sets {@link #spawningTime}. It throws {@link InputException} unless the fraction is from 0 to 1. */
    public Settings withSpawningTime(double fractionOfYear) {
        return with(Setting.SPAWNING_TIME, fractionOfYear);
    }

    /**
     * Sets {@link Stock#recruitmentLag}, in years. It cannot be less than the first age, and is 1 with nurseries.
     *
     * @throws InputException unless the years are from 0 to 150
     */
    public Settings withRecruitmentLag(int years) {
        return with(Setting.RECRUITMENT_LAG, (long) years);
    }

    /** Sets {@link #pooledRecruitment}. */
    public Settings withPooledRecruitment(boolean pooled) {
        return with(Setting.RECRUITMENT, pooled ? Setting.Recruitment.POOLED : Setting.Recruitment.LOCAL);
    }

    /** Sets {@link #movement}. */
    public Settings withMovement(MovementSettings movement) {
        return with(Setting.MOVEMENT, true).withValuesOf(Setting.OF_MOVEMENT, movement.values());
    }

    /** Removes {@link #movement}, and the priors of movement and tags. */
    Settings withoutMovement() {
        return MovementSettings.removedFrom(this);
    }

    /** Sets {@link #closures}. */
    public Settings withClosures(boolean closures) {
        return with(Setting.CLOSURES, closures);
    }

    /** Sets {@link #age0Mortality}. It throws {@link InputException} unless the rate is from 0 to 20 per year. */
    public Settings withAge0Mortality(double mortality) {
        return with(Setting.AGE0_MORTALITY, mortality);
    }

    /**
     * Sets {@link #eggShares}; an empty map unsets them.
     *
     * @throws InputException if a share is negative, or their sum is further than 0.025 from 1
     */
    public Settings withEggShares(Map<String, Double> shares) {
        return withNamed(Setting.EGG_SHARES, shares);
    }

    /**
     * Sets {@link #fleetShares}; an empty map unsets them.
     *
     * @throws InputException if a share is negative, or their sum is further than 0.025 from 1
     */
    public Settings withFleetShares(Map<String, Double> shares) {
        return withNamed(Setting.FLEET_SHARES, shares);
    }

    /**
     * Sets one {@link #flatFrom}. A selectivity that is logistic takes no notice of it.
     *
     * @throws InputException unless the age is from 0 to 150
     */
    public Settings withFlatFrom(String name, int age) {
        Map<String, Long> ages = new TreeMap<>(flatAges());
        ages.keySet().removeIf(name::equalsIgnoreCase);
        ages.put(name, (long) age);
        return withNamed(Setting.FLAT_FROM, ages);
    }

    /** Sets {@link #surveyAfterCatch}. A stock that has left that year's surveys out does not get them back. */
    public Settings withSurveyAfterCatch(boolean used) {
        return with(Setting.SURVEY_AFTER_CATCH, used);
    }

    <V> Settings withNamed(Setting<Map<String, V>> setting, Map<String, V> values) {
        Map<String, V> sorted = Collections.unmodifiableMap(new TreeMap<>(values));
        return with(setting, Optional.of(sorted).filter(map -> !map.isEmpty()));
    }

    /** Sets {@link #fecundityIntercept}. It throws {@link InputException} unless it is from −30 to 30. */
    public Settings withFecundityIntercept(double intercept) {
        return with(Setting.FECUNDITY_INTERCEPT, intercept);
    }

    /** Sets {@link #fecundityExponent}. It throws {@link InputException} unless it is from 0 to 5. */
    public Settings withFecundityExponent(double exponent) {
        return with(Setting.FECUNDITY_EXPONENT, exponent);
    }

    /** Sets {@link #catchSharePrecision}. It throws {@link InputException} unless it is from 1 to a million. */
    public Settings withCatchSharePrecision(double precision) {
        return with(Setting.CATCH_SHARE_PRECISION, precision);
    }

    /** Sets {@link #firstNumbersSd}. It throws {@link InputException} unless it is from 0.01 to 10. */
    public Settings withFirstNumbersSd(double sd) {
        return with(Setting.FIRST_NUMBERS_SD, sd);
    }

    /** Switches an option on or off. Drift needs selectivity by age, so the later request of the two prevails. */
    public Settings withOption(ModelOption option, boolean on) {
        return new OptionRules(this).with(option, on);
    }

    /**
     * Replaces the prior of a parameter, or fixes it.
     *
     * @throws InputException if a fixed value, or an end of a bounded prior, is outside the values that the parameter
     *     can take
     */
    public Settings withPrior(ParameterName name, Prior prior) {
        return withPrior(name, prior, Origin.of(""));
    }

    Settings withPrior(ParameterName name, Prior prior, Origin origin) {
        return new Settings(set.withPrior(name, prior, origin));
    }

    <T> Settings with(Setting<T> setting, T value, Origin origin) {
        return new Settings(set.with(setting, value, origin));
    }

    private <T> Settings with(Setting<T> setting, T value) {
        return with(setting, value, Origin.of(""));
    }

    Settings withoutPriors(Predicate<ParameterName> unwanted) {
        return new Settings(set.withoutPriors(unwanted));
    }

    /** Sets or unsets some settings as they are in another. */
    Settings withValuesOf(List<Setting<?>> settings, Settings other) {
        return new Settings(set.withValuesOf(settings, other.set));
    }

    <T> Settings with(Setting<T> setting, Optional<T> value) {
        return value.map(given -> with(setting, given)).orElseGet(() -> withValuesOf(List.of(setting), DEFAULTS));
    }

    <T> Optional<T> get(Setting<T> setting) {
        return set.get(setting);
    }

    Origin origin(Setting<?> setting) {
        return set.origin(setting.path());
    }

    <T> T orDefault(Setting<T> setting) {
        return get(setting).orElse(setting.example());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that
                && set.values().equals(that.set.values())
                && priors().equals(that.priors());
    }

    @Override
    public int hashCode() {
        return Objects.hash(set.values(), priors());
    }

    /** Returns the settings as an assessment.toml, with those that are not set as comments that explain them. */
    public String toToml() {
        return SettingsText.write(this, true);
    }

    /** Returns the settings that are set, as TOML. */
    @Override
    public String toString() {
        return SettingsText.write(this, false);
    }
}
