package org.fishlifecycle.stock;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.asap.AsapFiles;
import org.fishlifecycle.internal.lowestoft.LowestoftFolder;
import org.fishlifecycle.internal.stockfile.StockFolder;
import org.fishlifecycle.internal.stockfile.UnreadFormat;
import org.fishlifecycle.internal.table.Origin;

/** The one place that decides which format a path holds, and hands it to that format's reader. */
final class StockFormats {
    private StockFormats() {}

    static Stock read(Path path) {
        return SettingChecks.ofWhole(readOne(path));
    }

    private static Stock readOne(Path path) {
        Draft draft = new Draft();
        StockFolder folder = open(path, draft);
        Optional<Path> taf = TafStock.find(path, folder);
        if (taf.isEmpty() && StockFolder.holdsTables(path)) {
            draft.readTables(folder);
            return new Stock(draft);
        }
        MovementFiles.read(draft, folder);
        return taf.map(tables -> TafStock.read(tables, draft))
                .or(() -> asap(path, draft))
                .orElseGet(() -> lowestoft(path, draft));
    }

    /** Reads one path of any format, or several ASAP3 files with the settings that are beside the first. */
    static Stock read(List<Path> paths) {
        if (paths.isEmpty()) {
            throw InputException.of("no stock is given", "Give a stock folder, or another program's files");
        }
        if (paths.size() == 1) {
            return read(paths.get(0));
        }
        for (Path path : paths) {
            StockFolder.requireExists(path);
            if (!AsapFiles.at(path).equals(List.of(path))) {
                throw UnreadFormat.refusalOf(path)
                        .orElseGet(
                                () -> Origin.of(path.toString())
                                        .refusal(
                                                "this is not an ASAP3 file, and only those can be given several at a time",
                                                "Give one folder or file, in quotes if its name has blanks, or an ASAP3 file for each area"));
            }
        }
        Draft draft = new Draft();
        MovementFiles.read(draft, open(paths.get(0), draft));
        return SettingChecks.ofWhole(AsapStock.of(AsapArea.ofFiles(paths, draft), draft));
    }

    private static StockFolder open(Path path, Draft draft) {
        StockFolder folder = StockFolder.at(path, draft.hashes);
        draft.source = Optional.of(path.toAbsolutePath().normalize());
        draft.readSettings(folder);
        return folder;
    }

    /** ASAP3 files are often made from Lowestoft files and left beside them. Such a folder is that of the latter. */
    private static Optional<Stock> asap(Path path, Draft draft) {
        List<Path> files = AsapFiles.at(path);
        if (files.isEmpty()) {
            return Optional.empty();
        }
        if (!Files.isDirectory(path)) {
            return Optional.of(AsapStock.of(AsapArea.ofFiles(files, draft), draft));
        }
        if (LowestoftFolder.holdsCatch(path)) {
            files.forEach(file -> draft.findings.note(
                    file.getFileName() + " is an ASAP3 file, and is not read. To read it instead, give its path."));
            return Optional.empty();
        }
        return Optional.of(AsapStock.of(AsapArea.ofFolder(path, files, draft), draft));
    }

    /** Lowestoft files may have any name, so they are what is left once the other formats are ruled out. */
    private static Stock lowestoft(Path path, Draft draft) {
        Optional<InputException> refusal = UnreadFormat.refusalOf(path);
        if (refusal.isPresent() && !LowestoftFolder.holdsCatch(path)) {
            throw refusal.get();
        }
        return LowestoftStock.read(path, draft);
    }
}
