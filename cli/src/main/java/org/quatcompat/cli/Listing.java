package org.quatcompat.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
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
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.internal.Scales;

/** Prints placements in a target notation, or each in its own. */
final class Listing {
    private final List<Placement> placements;
    private final UnaryOperator<Notation> withUnit;
    private final @Nullable Notation to;
    private final Map<String, Route> routes = new LinkedHashMap<>();
    private final IdentityHashMap<Placement, double[]> keys = new IdentityHashMap<>();
    private final Map<String, String> turnsLost = new LinkedHashMap<>();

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
        followKeys();
    }

    private void followKeys() {
        Placement before = null;
        KeySequence sequence = null;
        for (Placement key : placements) {
            if (key.seconds() != null && key.rotation() != null) {
                boolean follows = before != null
                        && before.file().equals(key.file())
                        && before.path().equals(key.path())
                        && requireNonNull(before.seconds()) <= key.seconds();
                sequence = follows && sequence != null
                        ? sequence
                        : new KeySequence(routeOf(key).rotations());
                keys.put(key, sequence.next(key.approach(), key.rotation()));
                if (sequence.losesTurn()) {
                    turnsLost.putIfAbsent(
                            key.file() + ":" + key.path(),
                            key.file() + ":" + key.line()
                                    + ": warning: this key is more than a half turn from the one before, which "
                                    + routeOf(key).rotations().to()
                                    + " cannot keep; choose a form of angles, or add keys");
                }
                before = key;
            }
        }
    }

    Collection<String> warnings() {
        return turnsLost.values();
    }

    private double @Nullable [] rotationOf(Placement placement) {
        return keys.containsKey(placement)
                ? keys.get(placement)
                : routeOf(placement).rotation(placement.rotation());
    }

    /** A key's angles are printed as they are, outside their range too. */
    private String rotationText(Placement placement, double[] rotation) {
        Notation target = routeOf(placement).rotations().to();
        return keys.containsKey(placement) && target.form().angles() != null
                ? target.form().text().fill(target.form().components(), rotation)
                : target.text(rotation);
    }

    private Placement inTarget(Placement placement) {
        Route route = routeOf(placement);
        return placement
                .readAs(route.positions().from().engine())
                .in(route.positions().to().engine());
    }

    private double @Nullable [] scaleOf(Placement placement) {
        Vector3 scale = placement.scale() == null ? null : inTarget(placement).scale();
        // A world scale is a length, and carries the rounding of its matrix.
        return scale == null
                ? null
                : DoubleStream.of(scale.toArray())
                        .map(n -> Math.abs(n - Math.rint(n * 1e9) / 1e9) < 1e-14 * Math.abs(n)
                                ? Math.rint(n * 1e9) / 1e9
                                : n + 0.0)
                        .toArray();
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
            double[] rotation = rotationOf(placement);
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
                    route.rotations().to().toString(),
                    "scale",
                    scaleOf(placement));
            line = placement.label().isEmpty() ? line : line.with("label", placement.label());
            line = placement.seconds() == null ? line : line.with("time", placement.seconds());
            out.append((placement.note().isEmpty() ? line : line.with("note", placement.note())).toString())
                    .append('\n');
        }
    }

    void writeTable(Writer out) throws IOException {
        boolean hasScales = placements.stream()
                .anyMatch(placement -> placement.scale() != null && !Scales.areEqual(placement.scale(), Scales.ONE));
        Columns table = new Columns(7);
        table.add(
                "place",
                "path",
                placements.stream().anyMatch(placement -> placement.seconds() != null) ? "time" : "",
                "position",
                "rotation",
                hasScales ? "scale" : "",
                placements.stream().anyMatch(placement -> !placement.label().isEmpty()) ? "label" : "");
        for (Placement placement : placements) {
            Route route = routeOf(placement);
            double[] position = route.position(placement.position());
            double[] rotation = rotationOf(placement);
            Double seconds = placement.seconds();
            double[] scale = scaleOf(placement);
            table.add(
                    placement.file() + ":" + placement.line(),
                    placement.path(),
                    seconds == null ? "" : NumberText.shortest(seconds.floatValue()),
                    position != null ? route.positions().to().text(position) : seconds == null ? "unknown" : "",
                    rotation == null ? "unknown" : rotationText(placement, rotation),
                    !hasScales || seconds != null
                            ? ""
                            : scale == null
                                    ? "unknown"
                                    : DoubleStream.of(scale)
                                            .mapToObj(n -> NumberText.significant(n, 7))
                                            .collect(joining(" ")),
                    placement.label());
        }
        table.writeTo(out);
    }

    void writeCsv(Writer out) throws IOException {
        List<String> components = soleTarget().form().components();
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(Stream.of(
                        List.of("file", "line", "path", "pos_x", "pos_y", "pos_z"),
                        components,
                        List.of("time", "note", "scale_x", "scale_y", "scale_z", "label"))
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
            addNumbers(cells, rotationOf(placement), route.rotations().to());
            cells.addAll(List.of(
                    placement.seconds() == null
                            ? ""
                            : Value.of(placement.seconds()).toString(),
                    placement.note()));
            addNumbers(cells, scaleOf(placement), route.positions().to());
            cells.add(asText(placement.label()));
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
        if (!form.equals(target.engine().forms().get(0))
                && !target.engine().form(Form.Kind.ANGLES).equals(Optional.of(form))) {
            throw new IllegalArgumentException(
                    target
                            + " cannot be pasted as a placement, since no object takes it; leave the form out, or choose another format");
        }
        Route own = Route.between(target, target);
        List<Placement> converted = new ArrayList<>();
        IdentityHashMap<Quaternion, Placement> origins = new IdentityHashMap<>();
        for (Placement placement : placements) {
            if (placement.position() != null || placement.rotation() != null) {
                converted.add(inTarget(placement));
                origins.put(converted.get(converted.size() - 1).rotation(), placement);
            }
        }
        formatOf(target)
                .write(
                        converted,
                        rotation -> {
                            Placement origin = requireNonNull(origins.get(rotation));
                            return rotationText(origin, requireNonNull(rotationOf(origin)));
                        },
                        position -> own.positions().to().text(requireNonNull(own.position(position))),
                        out);
    }

    void writeScene(Consumer<String> notes, Writer out) throws IOException {
        Notation target = soleTarget();
        formatOf(target).writeScene(placements.stream().map(this::inTarget).toList(), target.engine(), notes, out);
    }

    private static FileFormat formatOf(Notation target) {
        return Registry.formatOf(target.engine())
                .orElseThrow(() -> new IllegalArgumentException(
                        target.engine().name() + " has no files of its own; choose the format table, csv or json"));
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
