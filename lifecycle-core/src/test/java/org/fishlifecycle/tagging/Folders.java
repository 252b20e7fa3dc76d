package org.fishlifecycle.tagging;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small studies, written as files. */
final class Folders {
    static final String HEADER = "experiment,released,release_area,recovered,recovery_area,count\n";
    static final String TAGS = HEADER + """
            X,2001-03-15,A,2001-08-01,A,30
            X,2001-03-15,A,2002-02-03,B,5
            X,2001-03-15,A,2002-11-20,A,10
            X,2001-03-15,A,,,900
            X,2001-03-15,B,2001-09-13,B,25
            X,2001-03-15,B,2002-01-25,A,4
            X,2001-03-15,B,,,800
            """;
    static final String MORTALITY = """
            year,area,fishing,natural
            2001,A,0.3,0.1
            2001,B,0.2,0.1
            2002,A,0.3,0.1
            2002,B,0.25,0.1
            """;
    static final String SETTINGS = "season_start_months = [2, 8]\nforbidden_moves = []\n";

    private Folders() {}

    static Path write(Path parent, String tags, String mortality, String settings) {
        try {
            Path folder = Files.createTempDirectory(parent, "study");
            Files.writeString(folder.resolve("tags.csv"), tags);
            Files.writeString(folder.resolve("mortality.csv"), mortality);
            Files.writeString(folder.resolve("tagging.toml"), settings);
            return folder;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Path withTags(Path parent, String tags) {
        return write(parent, tags, MORTALITY, SETTINGS);
    }
}
