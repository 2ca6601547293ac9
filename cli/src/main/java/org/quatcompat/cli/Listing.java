package org.quatcompat.cli;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.cli.table.NumberCells;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.convert.Converter;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.Form;
import org.quatcompat.placements.Placement;

/** Prints placements in a target notation, or each in its own. */
final class Listing {
    private final List<Placement> placements;
    private final UnaryOperator<Notation> withUnit;
    private final @Nullable Notation to;
    private final Map<String, Route> routes = new LinkedHashMap<>();

    /** The two conversions from one engine. */
    private record Route(Converter rotations, Converter positions) {
        static Route between(Notation from, Notation to) {
            return new Route(
                    Converter.of(from.withForm("quat"), to),
                    Converter.of(from.withForm("position"), to.withForm("position")));
        }

        double @Nullable [] rotation(@Nullable Quaternion stored) {
            return stored == null
                    ? null
                    : rotations.convert(rotations
                            .from()
                            .engine()
                            .convention()
                            .componentOrder()
                            .write(stored));
        }

        double @Nullable [] position(@Nullable Vector3 position) {
            return position == null ? null : positions.convert(position.toArray());
        }
    }

    Listing(List<Placement> placements, UnaryOperator<Notation> withUnit, @Nullable Notation to) {
        this.placements = placements;
        this.withUnit = withUnit;
        this.to = to;
        placements.forEach(this::routeOf);
    }

    private Route routeOf(Placement placement) {
        return routes.computeIfAbsent(placement.engine().name(), name -> {
            Notation own = withUnit.apply(Notation.of(placement.engine()));
            return Route.between(own, to == null ? own : to);
        });
    }

    Set<String> notes(boolean unitWasGiven) {
        Set<String> notes =
                new LinkedHashSet<>(placements.isEmpty() ? List.of("the files hold no placements") : List.of());
        for (Route route : routes.values()) {
            Notation target = route.rotations().to();
            notes.addAll(Converter.of(Notation.of(route.rotations().from().engine()), target)
                    .caveats());
            if (!unitWasGiven
                    && route.rotations().from().engine().hasFixedUnit()
                            != target.engine().hasFixedUnit()) {
                notes.add("a unit of UE1 to UE3 is taken as 2 cm; games differ, so see --unit-cm");
            }
        }
        return notes;
    }

    void writeJson(Writer out) throws IOException {
        for (Placement placement : placements) {
            Route route = routeOf(placement);
            double[] rotation = route.rotation(placement.rotation());
            Value line = Value.object(
                    "file",
                    placement.file(),
                    "line",
                    placement.line(),
                    "path",
                    placement.path(),
                    "position",
                    route.position(placement.position()),
                    "rotation",
                    rotation == null ? null : route.rotations().to().json(rotation),
                    "notation",
                    route.rotations().to().toString());
            line = placement.seconds() == null ? line : line.with("time", placement.seconds());
            out.append((placement.note().isEmpty() ? line : line.with("note", placement.note())).toString())
                    .append('\n');
        }
    }

    void writeTable(Writer out) throws IOException {
        Columns table = new Columns(5);
        table.add(
                "place",
                "path",
                placements.stream().anyMatch(placement -> placement.seconds() != null) ? "time" : "",
                "position",
                "rotation");
        for (Placement placement : placements) {
            Route route = routeOf(placement);
            double[] position = route.position(placement.position());
            double[] rotation = route.rotation(placement.rotation());
            Double seconds = placement.seconds();
            table.add(
                    placement.file() + ":" + placement.line(),
                    placement.path(),
                    seconds == null ? "" : NumberText.shortest(seconds.floatValue()),
                    position != null ? route.positions().to().text(position) : seconds == null ? "unknown" : "",
                    rotation == null ? "unknown" : route.rotations().to().text(rotation));
        }
        table.writeTo(out);
    }

    void writeCsv(Writer out) throws IOException {
        List<String> components = soleTarget().form().components();
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(Stream.of(
                        List.of("file", "line", "path", "pos_x", "pos_y", "pos_z"), components, List.of("time", "note"))
                .flatMap(List::stream)
                .toList());
        for (Placement placement : placements) {
            Route route = routeOf(placement);
            List<String> cells = new ArrayList<>(
                    List.of(asText(placement.file()), String.valueOf(placement.line()), asText(placement.path())));
            addNumbers(
                    cells,
                    route.position(placement.position()),
                    route.positions().to());
            addNumbers(
                    cells,
                    route.rotation(placement.rotation()),
                    route.rotations().to());
            cells.addAll(List.of(
                    placement.seconds() == null
                            ? ""
                            : Value.of(placement.seconds()).toString(),
                    placement.note()));
            csv.writeRecord(cells);
        }
        csv.flush();
    }

    private static void addNumbers(List<String> cells, double @Nullable [] numbers, Notation notation) {
        NumberCells writer = new NumberCells(notation, '.');
        for (int i = 0; i < notation.form().components().size(); i++) {
            cells.add(numbers == null ? "" : writer.of(numbers[i]));
        }
    }

    /** A spreadsheet would run a cell that starts like a formula. The apostrophe keeps it text. */
    private static String asText(String name) {
        String start = name.stripLeading();
        return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + name : name;
    }

    void writeText(Writer out) throws IOException {
        Notation target = soleTarget();
        Form form = target.form();
        if (form.kind() != Form.Kind.QUATERNION
                && !target.engine().form(Form.Kind.ANGLES).equals(Optional.of(form))) {
            throw new IllegalArgumentException(
                    target + " cannot be pasted as a placement; leave the form out, or choose another format");
        }
        Route own = Route.between(target, target);
        List<Placement> converted = placements.stream()
                .filter(placement -> placement.position() != null || placement.rotation() != null)
                .map(placement -> withSourceUnit(placement).in(target.engine()))
                .toList();
        Registry.formatOf(target.engine())
                .orElseThrow()
                .write(
                        converted,
                        rotation -> target.text(requireNonNull(own.rotation(rotation))),
                        position -> own.positions().to().text(requireNonNull(own.position(position))),
                        out);
    }

    private Placement withSourceUnit(Placement p) {
        return new Placement(
                p.file(),
                p.line(),
                p.path(),
                p.name(),
                p.role(),
                routeOf(p).positions().from().engine(),
                p.position(),
                p.rotation(),
                p.seconds(),
                p.note());
    }

    private Notation soleTarget() {
        if (to == null && routes.size() > 1) {
            throw new IllegalArgumentException(
                    "the files are from " + String.join(" and ", routes.keySet()) + "; choose one notation with --to");
        }
        return to != null
                ? to
                : routes.values().stream()
                        .map(route -> route.rotations().to())
                        .findFirst()
                        .orElse(Notation.of(Notation.engines().get(0)));
    }
}
