package org.quatcompat.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Source;

/** Lists the placements in engine files. */
final class ExtractCommand implements Subcommand {
    private static final List<String> FORMATS = List.of("table", "csv", "json", "text", "scene");

    @Override
    public String name() {
        return "extract";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "List every placement in Oolite ship data, Unity scenes, prefabs and clips, Unreal T3D or Godot scenes.",
                        "extract Level.unity --to ue5 --world --format csv -o level.csv",
                        "extract MyShips.oxz --to unity:euler",
                        "extract Assets/Level.unity --to ue5 --format scene -o level.t3d")
                .notation("--to", "The notation of the result (default: the file's own).")
                .notation("--from", "The generation of Unreal that wrote the T3D, where its content misleads.")
                .flag("--world", "Compose each placement with its parents.")
                .choice(
                        "--format",
                        "FORMAT",
                        FORMATS,
                        "table (default), csv, json (one object a line), text to paste into the target, or scene: one whole file for it.")
                .option(
                        "--project",
                        "FOLDER",
                        Path.class,
                        "Where prefabs and instanced scenes are looked up (default: the project that the file lies in).")
                .unitOfLength()
                .output()
                .words("FILE", "Files that may refer to each other; - is standard input.");
    }

    @Override
    public int run(Given given, Terminal terminal) throws IOException {
        String format = given.get("--format", "table");
        if (!FORMATS.contains(format)) {
            throw given.misuse("--format must be one of " + String.join(", ", FORMATS) + ", not " + format);
        }
        if (given.words().isEmpty()) {
            throw given.misuse("name at least one file");
        }
        Notation to = given.has("--to") ? given.notation("--to") : null;
        if (to != null && !to.form().kind().isRotation()) {
            throw given.misuse("--to must name a form of rotation; positions come with it");
        }
        Engine from = given.has("--from") ? given.notation("--from").engine() : null;

        Map<FileFormat, List<Source>> sources = new LinkedHashMap<>();
        for (String name : new LinkedHashSet<>(given.words())) {
            Output.requireOther(given.path("-o"), Path.of(name));
            Source source = terminal.source(Path.of(name));
            FileFormat reader = formatOf(source);
            if (from != null && !reader.equals(Registry.formatOf(from).orElse(null))) {
                throw given.misuse(name + " is " + reader.title() + ", not a file of " + from.name());
            }
            sources.computeIfAbsent(reader, key -> new ArrayList<>()).add(source);
        }
        Path project = given.path("--project");
        if (project != null && !Files.isDirectory(project)) {
            throw given.misuse("--project must name a folder, and " + project + " is none");
        }
        boolean isScene = format.equals("scene");
        if (isScene && sources.size() > 1) {
            throw given.misuse("a scene is made of one engine's files at a time");
        }
        List<Placement> placements = new ArrayList<>();
        for (Map.Entry<FileFormat, List<Source>> group : sources.entrySet()) {
            Extraction extraction = group.getKey()
                    .read(group.getValue(), new ReadOptions(given.has("--world") || isScene, from, project, isScene));
            extraction.warnings().forEach(warning -> terminal.report(warning.toString()));
            placements.addAll(extraction.placements());
        }
        Listing listing = new Listing(placements, given::withUnit, to);
        listing.warnings().forEach(terminal::report);
        listing.notes(given.has("--unit-cm")).forEach(terminal::note);
        Output.text(given.path("-o"), terminal, out -> {
            switch (format) {
                case "csv" -> listing.writeCsv(out);
                case "json" -> listing.writeJson(out);
                case "text" -> listing.writeText(out);
                case "scene" -> listing.writeScene(terminal::note, out);
                default -> listing.writeTable(out);
            }
        });
        return 0;
    }

    private static FileFormat formatOf(Source source) throws IOException {
        List<FileFormat> readers = Registry.formats();
        for (FileFormat reader : readers) {
            if (reader.recognises(source)) {
                return reader;
            }
        }
        String head = source.head();
        throw new BadFileException(
                source.name(),
                0,
                head.isBlank()
                        ? "the file is empty"
                        : head.startsWith("version https://git-lfs")
                                ? "this is a Git LFS pointer; run `git lfs pull` to fetch the file"
                                : "its content is none of the formats that are read: "
                                        + readers.stream()
                                                .map(FileFormat::title)
                                                .collect(joining("; ")));
    }
}
