package org.quatcompat.conformance.pages;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.quatcompat.conformance.support.Markdown.table;
import static org.quatcompat.conformance.support.Markdown.verifyPage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Quirk;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.check.Vectors;
import org.quatcompat.conformance.compare.Comparison;
import org.quatcompat.conformance.convert.Converter;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.conformance.internal.cases.Evidence;
import org.quatcompat.conformance.internal.catalogue.Concept;
import org.quatcompat.conformance.internal.catalogue.Dialect;
import org.quatcompat.conformance.internal.catalogue.Porting;
import org.quatcompat.conformance.internal.catalogue.QuirkSpec;
import org.quatcompat.conformance.internal.catalogue.Registry;
import org.quatcompat.conformance.internal.catalogue.Spec;
import org.quatcompat.conformance.support.Approved;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.Convention;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.convention.Sense;
import org.quatcompat.core.convention.SignedAxis;
import org.quatcompat.unity.Unity;

/** The reference pages are the approved files of these tests. */
class PagesTest {
    private static final List<String> ENGINES = List.of("unity", "oolite", "ue5", "ue3", "ue2", "ut99");

    private static Engine engine(String name) {
        return Notation.parse(name).engine();
    }

    private static String link(String quirk) {
        return "[" + Catalogue.quirk(quirk).id() + "](quirks.md#" + quirk + ")";
    }

    private static String code(Object text) {
        return "`" + text + "`";
    }

    private static String axis(SignedAxis axis) {
        return (axis.sign() > 0 ? "+" : "-") + axis.letter();
    }

    private static List<String> byEngine(String title, Function<Engine, String> cell) {
        return Stream.concat(
                        Stream.of(title),
                        ENGINES.stream().map(PagesTest::engine).map(cell))
                .toList();
    }

    private static List<String> byAngles(String title, BiFunction<Form, EulerConvention, String> cell) {
        return byEngine(
                title,
                engine -> engine.form(Form.Kind.ANGLES)
                        .map(form -> cell.apply(form, form.angles()))
                        .orElse("none"));
    }

    private static Optional<Comparison.Row> run(Engine engine, String concept, String... inputs) {
        return Comparison.of(concept, Notation.parse("unity"), List.of(inputs)).rows().stream()
                .filter(row -> row.engine().equals(engine.name()))
                .findFirst();
    }

    /** Asks the engine's own product which factor acts first. */
    private static String firstFactor(Engine engine) {
        Spec product = Stream.of("Multiply", "QuatProduct", "quaternion_multiply")
                .map(name -> Registry.find(engine.name() + "." + name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        Convention convention = engine.convention();
        Quaternion i = Quaternion.of(0, Vector3.X);
        Quaternion j = Quaternion.of(0, Vector3.Y);
        Value result = product.call(
                        convention.componentOrder().write(convention.fromCommon(i)),
                        convention.componentOrder().write(convention.fromCommon(j)))
                .result();
        return (convention
                                        .toCommon(convention.componentOrder().read(result.asDoubles()))
                                        .z()
                                > 0
                        ? "b"
                        : "a")
                + (product.grade().isBinding() ? "" : " (" + product.grade() + ")");
    }

    private static String isEqual(Engine engine, String a, String b) {
        return run(engine, "equality", a, b)
                .map(row -> {
                    boolean isRecipe = engine.name().equals("oolite");
                    boolean equal = isRecipe
                            ? Catalogue.operation("oolite.quaternion_equal")
                                    .call(
                                            Converter.convert("unity", "oolite", a)
                                                    .json(),
                                            Converter.convert("unity", "oolite", b)
                                                    .json())
                                    .result()
                                    .asBoolean()
                            : row.result().asBoolean();
                    return (equal ? "equal" : "different")
                            + (row.grade().isBinding()
                                            || !engine.quaternionCaveat().isEmpty()
                                    ? ""
                                    : " (" + row.grade() + ")");
                })
                .orElse("none");
    }

    private static String unit(AngleUnit unit) {
        return unit == AngleUnit.SIXTEEN_BIT ? "65536 to the turn" : unit.name().toLowerCase(Locale.ROOT);
    }

    @Test
    void conventions() throws IOException {
        List<List<String>> rows = List.of(
                byEngine(
                        "Right, up, forward",
                        e -> Stream.of(
                                        e.convention().axes().right(),
                                        e.convention().axes().up(),
                                        e.convention().axes().forward())
                                .map(PagesTest::axis)
                                .collect(joining(" "))),
                byEngine("Handedness", e -> e.convention().axes().isLeftHanded() ? "left" : "right"),
                byEngine(
                        "Order of components",
                        e -> String.join(" ", e.convention().componentOrder().names())),
                byEngine(
                        "A point v goes to",
                        e -> code(e.convention().sense() == Sense.DIRECT ? "q v q*" : "q* v q")
                                + (e.quaternionCaveat().isEmpty() ? "" : " (assumed)")),
                byEngine("In a times b, first acts", PagesTest::firstFactor),
                byAngles("Euler angles, as listed", (form, angles) -> String.join(", ", form.components())),
                byAngles(
                        "Their rotation; the rightmost acts first",
                        (form, angles) -> angles.order()
                                .name()
                                .chars()
                                .mapToObj(letter -> IntStream.range(0, 3)
                                        .filter(i -> angles.axes().get(i).letter() == letter)
                                        .mapToObj(i -> "q" + (char) letter + "("
                                                + (angles.axes().get(i).sign() < 0 ? "-" : "")
                                                + form.components().get(i) + ")")
                                        .collect(joining()))
                                .collect(joining(" "))),
                byAngles("Their unit", (form, angles) -> unit(angles.unit())),
                byAngles("Their range", (form, angles) -> switch (angles.range()) {
                    case FROM_ZERO -> "[0, " + (int) angles.unit().turn() + ")";
                    case HALF_TURN_POSITIVE ->
                        "(-" + (int) angles.unit().turn() / 2 + ", "
                                + (int) angles.unit().turn() / 2 + "]";
                    case HALF_TURN_NEGATIVE ->
                        "[-" + (int) angles.unit().turn() / 2 + ", "
                                + (int) angles.unit().turn() / 2 + ")";
                }),
                byEngine("Angle with an axis", e -> unit(e.convention().angleUnit())),
                byEngine(
                        "Unit of length",
                        e -> NumberText.significant(e.convention().centimetresPerUnit(), 6) + " cm"
                                + (e.hasFixedUnit() ? "" : ", by game")),
                byEngine("Precision", e -> Registry.dialect(e.name()).isFloat() ? "float" : "double (UE4: float)"),
                byEngine("q and -q compare as", e -> isEqual(e, "0 0 0 1", "0 0 0 -1")),
                byEngine("Turns 0.1 degrees apart compare as", e -> isEqual(e, "0 0 0", "0 0.1 0")));
        List<List<String>> turns = Stream.of("Nose right|0 90 0", "Nose up|-90 0 0", "Right wing down|0 0 -90")
                .map(turn -> turn.split("\\|", 2))
                .flatMap(turn -> Stream.of(Form.Kind.QUATERNION, Form.Kind.ANGLES)
                        .map(kind -> byEngine(
                                turn[0] + (kind == Form.Kind.ANGLES ? ", angles" : ", quaternion"),
                                e -> e.form(kind)
                                        .map(form -> DoubleStream.of(Converter.convert(
                                                                "unity", e.name() + ":" + form.name(), turn[1])
                                                        .json()
                                                        .asDoubles())
                                                .mapToObj(n ->
                                                        NumberText.significant(n, kind == Form.Kind.ANGLES ? 6 : 2))
                                                .collect(joining(" ")))
                                        .orElse("none"))))
                .toList();
        String normalising = Stream.of(
                        "oolite-normalise-on-read",
                        "oolite-not-normalised-on-read",
                        "unity-rotate-non-unit",
                        "unity-normalize-zero",
                        "ue5-normalize-tiny",
                        "ue5-fast-lerp",
                        "uewiki-normalize-squared")
                .map(id -> "- " + link(id) + " (" + Catalogue.quirk(id).grade() + "): "
                        + prose(Catalogue.quirk(id).summary()))
                .collect(joining("\n"));
        verifyPage(
                "conventions",
                Map.of(
                        "table",
                        table(byEngine("", Engine::name), rows),
                        "turns",
                        table(byEngine("", Engine::name), turns),
                        "normalising",
                        normalising));
        Approved.verify(
                "docs/images/axes.svg",
                Pictures.axes(Stream.of("unity", "oolite", "ue5")
                        .map(PagesTest::engine)
                        .toList()));
        Approved.verify(
                "docs/images/same-numbers.svg",
                Pictures.sameNumbers(ENGINES.stream().map(PagesTest::engine).toList(), 0.707, 0, 0, 0.707));
    }

    /** Outside code spans, an asterisk must not start emphasis. */
    private static String prose(String text) {
        String[] pieces = text.split("`", -1);
        return IntStream.range(0, pieces.length)
                .mapToObj(i -> i % 2 == 0 ? pieces[i].replace("*", "\\*") : pieces[i])
                .collect(joining("`"));
    }

    @Test
    void porting() throws IOException {
        StringBuilder concepts = new StringBuilder();
        for (Concept concept : Concept.values()) {
            List<Object> ordinary = IntStream.range(0, concept.inputs().size())
                    .<Object>mapToObj(i -> switch (concept.inputs().get(i)) {
                        case VECTOR -> i == 0 ? Vector3.of(0.36, 0.48, 0.8) : Vector3.Y;
                        case DEGREES, FRACTION -> 0.5;
                        default -> Quaternion.fromAxisAngle(Vector3.Y, i * Math.PI / 2);
                    })
                    .toList();
            Map<String, Grade> grades = Porting.compare(concept, Unity.ENGINE, ordinary).rows().stream()
                    .collect(Collectors.toMap(Comparison.Row::engine, Comparison.Row::grade));
            List<List<String>> rows = Porting.idioms(concept).stream()
                    .sorted(Comparator.comparingInt(idiom -> ENGINES.indexOf(idiom.engine())))
                    .map(idiom -> List.of(
                            idiom.engine(),
                            idiom.expression().lines().map(PagesTest::code).collect(joining("<br>")),
                            grades.get(idiom.engine()).toString(),
                            idiom.exceptions()))
                    .toList();
            concepts.append("## ")
                    .append(concept.label())
                    .append("\n\n")
                    .append(concept.meaning())
                    .append("\n\n")
                    .append(table(List.of("Engine", "Write", "Grade", "Except on"), rows))
                    .append('\n');
        }
        verifyPage("porting", Map.of("concepts", concepts.toString()));
    }

    @Test
    void quirks() throws IOException {
        StringBuilder leading = new StringBuilder();
        StringBuilder others = new StringBuilder();
        for (QuirkSpec spec : Registry.quirks()) {
            Quirk quirk = spec.describe();
            Quirk.Example example = quirk.example();
            (spec.leads() ? leading : others)
                    .append(String.format(
                            Locale.ROOT,
                            """
                    ### %s

                    %s

                    - Affects: %s (%s)
                    - Evidence: %s; %s
                    - Example: `%s(%s)` gives `%s`; the textbook %s
                    - Workaround: %s

                    """,
                            quirk.id(),
                            prose(quirk.summary()),
                            String.join(", ", quirk.engines()),
                            quirk.versions(),
                            quirk.grade(),
                            quirk.source(),
                            example.op(),
                            example.args().items().stream().map(Value::toString).collect(joining(", ")),
                            example.result(),
                            example.textbook().isNull() ? "has no answer" : "gives " + code(example.textbook()),
                            prose(quirk.workaround())));
        }
        verifyPage(
                "quirks",
                Map.of(
                        "count",
                        String.valueOf(Catalogue.quirks().size()),
                        "leading",
                        leading.toString(),
                        "others",
                        others.toString()));
    }

    @TestFactory
    Stream<DynamicTest> operations() {
        return Registry.dialects().stream()
                .map(dialect -> dynamicTest(dialect.name(), () -> {
                    StringBuilder text = new StringBuilder();
                    for (Spec op : dialect.operations()) {
                        text.append("## ")
                                .append(op.name())
                                .append("\n\n")
                                .append(code(op.signature()))
                                .append("\n\n")
                                .append(prose(op.summary()))
                                .append("\n\n- Grade: ")
                                .append(op.grade());
                        text.append(
                                        Evidence.of(op).isEmpty()
                                                ? ""
                                                : ", with " + Evidence.of(op).size() + " lines of evidence")
                                .append('\n');
                        op.edges()
                                .forEach(edge -> text.append(
                                                edge.signOnly() ? "- The choice of q or -q is " : "- It is ")
                                        .append(edge.grade())
                                        .append(" for: ")
                                        .append(edge.when())
                                        .append('\n'));
                        String quirks = op.triggers().stream()
                                .map(trigger -> link(trigger.quirk().id()).replace("(quirks", "(../quirks"))
                                .collect(joining(", "));
                        text.append(quirks.isEmpty() ? "" : "- Quirks: " + quirks + "\n")
                                .append('\n');
                    }
                    verifyPage(
                            "operations",
                            "operations/" + dialect.name(),
                            Map.of(
                                    "title",
                                    dialect.title(),
                                    "dialect",
                                    dialect.name(),
                                    "precision",
                                    dialect.isFloat() ? "floats" : "doubles",
                                    "operations",
                                    text.toString()));
                }));
    }

    @Test
    void unknowns() throws IOException {
        Map<String, List<String>> operationsByQuestion = new LinkedHashMap<>();
        for (String dialect : List.of("unity", "ue5", "ue3", "ue2")) {
            for (Spec op : Registry.dialect(dialect).operations()) {
                String open = op.grade() == Grade.ASSUMED
                        ? "all of it"
                        : op.edges().stream()
                                .filter(edge -> edge.grade() == Grade.ASSUMED)
                                .map(edge -> (edge.signOnly() ? "the sign, for " : "") + edge.when())
                                .collect(joining("; "));
                // Input that is not unit is open nearly everywhere, and the page says so once.
                if (!open.matches("|(a quaternion|an axis) that is not unit")
                        && Vectors.of(dialect)
                                .only(op.name())
                                .cases()
                                .anyMatch(each -> each.grade() == Grade.ASSUMED && !each.exactOnly())) {
                    operationsByQuestion
                            .computeIfAbsent(open, key -> new ArrayList<>())
                            .add(code(op.name()));
                }
            }
        }
        verifyPage(
                "unknowns",
                Map.of(
                        "table",
                        table(
                                List.of("Vectors to run", "What is assumed"),
                                operationsByQuestion.entrySet().stream()
                                        .map(row -> List.of(String.join(", ", row.getValue()), row.getKey()))
                                        .toList())));
    }

    @Test
    void evidence() throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (Dialect dialect : Registry.dialects()) {
            List<String> row =
                    new ArrayList<>(List.of("[" + dialect.name() + "](operations/" + dialect.name() + ".md)"));
            Stream.of(Grade.values())
                    .forEach(grade -> row.add(String.valueOf(dialect.operations().stream()
                            .filter(op -> op.grade() == grade)
                            .count())));
            row.add(String.valueOf(Evidence.of(Registry.familyOf(dialect)).stream()
                    .filter(line -> line.op().startsWith(dialect.name() + "."))
                    .count()));
            rows.add(row);
        }
        verifyPage(
                "evidence",
                Map.of(
                        "table",
                        table(
                                List.of(
                                        "Dialect",
                                        "recorded",
                                        "observed",
                                        "documented",
                                        "reported",
                                        "assumed",
                                        "Lines of evidence"),
                                rows)));
    }
}
