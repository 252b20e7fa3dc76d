package org.fishlifecycle.internal.geography;

import java.util.List;
import java.util.Optional;
import org.fishlifecycle.geography.Position;
import org.fishlifecycle.geography.Track;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.input.Problem;
import org.fishlifecycle.internal.table.Row;

/** The positions of release and recovery, as four optional columns of a table. */
public record Ends(Optional<Position> release, Optional<Position> recovery) {
    public static final Ends UNKNOWN = new Ends(Optional.empty(), Optional.empty());
    public static final List<String> COLUMNS =
            List.of("release_latitude", "release_longitude", "recovery_latitude", "recovery_longitude");

    public static Ends read(Row row) {
        return new Ends(position(row, COLUMNS.get(0), COLUMNS.get(1)), position(row, COLUMNS.get(2), COLUMNS.get(3)));
    }

    private static Optional<Position> position(Row row, String latitude, String longitude) {
        if (row.isMissing(latitude) && row.isMissing(longitude)) {
            return Optional.empty();
        }
        double north = row.number(latitude);
        double east = row.number(longitude);
        if (Double.isNaN(north + east)) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Position(north, east));
        } catch (InputException refusal) {
            Problem problem = refusal.problems().get(0);
            row.reject(Math.abs(north) > 90 ? latitude : longitude, problem.what(), problem.remedy());
            return Optional.empty();
        }
    }

    public Optional<Track> track(double days) {
        return release.flatMap(from -> recovery.map(to -> new Track(from, to, days)));
    }

    /** Returns the cells of {@link #COLUMNS}. */
    public List<Object> cells() {
        return List.of(
                release.map(Position::latitude),
                release.map(Position::longitude),
                recovery.map(Position::latitude),
                recovery.map(Position::longitude));
    }
}
