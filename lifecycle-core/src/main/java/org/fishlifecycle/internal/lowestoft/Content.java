package org.fishlifecycle.internal.lowestoft;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fishlifecycle.internal.table.CsvWriter;

/** What a Lowestoft file holds, with the names, type codes and title words by which it is known. */
public enum Content {
    CATCH("catch numbers", "cn canum catchn catnum caa", "2 25"),
    LANDINGS("landed numbers", "ln lanum lannum landnum landingsn", ""),
    DISCARDS("discarded numbers", "dn dinum disnum discnum discardsn", "22"),
    CATCH_WEIGHT("catch weights", "cw weca catchwt", "3 26"),
    LANDINGS_WEIGHT("landed weights", "lw wela welan weland landingswt", ""),
    DISCARDS_WEIGHT("discarded weights", "dw wedi wedis wedisc discardswt", "23"),
    STOCK_WEIGHT("stock weights", "sw west stockwt", "4"),
    NATURAL_MORTALITY("natural mortality", "nm natmor natmort", "5"),
    MATURITY("maturity", "mo matprop mat maturity propmat", "6"),
    FISHING_BEFORE_SPAWNING("F before spawning", "pf fprop propf", "7"),
    NATURAL_BEFORE_SPAWNING("M before spawning", "pm mprop propm", "8"),
    TUNING("surveys", "survey surveys fleet fleets tun tuning", ""),
    /** Tonnages, landed fractions, and the F and N of an earlier assessment. */
    UNUSED("nothing needed", "lf ct caton laton diton diston f n", "1 11 12 21 24");

    private final String description;
    private final String names;
    private final String codes;

    Content(String description, String names, String codes) {
        this.description = description;
        this.names = names;
        this.codes = codes;
    }

    String description() {
        return description;
    }

    List<String> names() {
        return List.of(names.split(" ", -1));
    }

    static Optional<Content> ofCode(double code) {
        return Arrays.stream(values())
                .filter(content -> List.of(content.codes.split(" ", -1)).contains(CsvWriter.exact(code)))
                .findFirst();
    }

    static Optional<Content> ofTitle(String title) {
        String text = title.toLowerCase(Locale.ROOT);
        Predicate<String> has = words -> Pattern.compile(words).matcher(text).find();
        if (has.test("before spawn|\\.spwn")) {
            return Optional.of(has.test("\\bf\\b|fishing|harvest") ? FISHING_BEFORE_SPAWNING : NATURAL_BEFORE_SPAWNING);
        }
        if (has.test("matur")) {
            return Optional.of(MATURITY);
        }
        if (has.test("natural mort")) {
            return Optional.of(NATURAL_MORTALITY);
        }
        if (has.test("tonnes|fraction|fishing mort|stock num")) {
            return Optional.of(UNUSED);
        }
        // The first subject counts, as in "stock weights with discards included".
        Matcher subject = Pattern.compile("stock|catch|landing|discard").matcher(text);
        boolean weight = has.test("weight|\\.wt");
        if (!subject.find() || !(weight || has.test("number|\\.n\\b|at.age"))) {
            return Optional.empty();
        }
        return Optional.of(
                switch (subject.group()) {
                    case "catch" -> weight ? CATCH_WEIGHT : CATCH;
                    case "landing" -> weight ? LANDINGS_WEIGHT : LANDINGS;
                    case "discard" -> weight ? DISCARDS_WEIGHT : DISCARDS;
                    default -> weight ? STOCK_WEIGHT : UNUSED;
                });
    }
}
