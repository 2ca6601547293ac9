package org.quatcompat.conformance.pages;

import static java.util.stream.Collectors.joining;
import static org.quatcompat.conformance.pages.PagesTest.ENGINES;
import static org.quatcompat.conformance.pages.PagesTest.code;
import static org.quatcompat.conformance.pages.PagesTest.link;
import static org.quatcompat.conformance.pages.PagesTest.prose;
import static org.quatcompat.conformance.support.Markdown.table;
import static org.quatcompat.conformance.support.Markdown.verifyPage;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.convert.Converter;
import org.quatcompat.conformance.convert.Notation;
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
import org.quatcompat.testing.Approved;

/** The conventions page and its pictures, from the convention data and from running each engine. */
class ConventionsPageTest {
    private static Engine engine(String name) {
        return Notation.parse(name).engine();
    }

    private static String axis(SignedAxis axis) {
        return (axis.sign() > 0 ? "+" : "-") + axis.letter();
    }

    private static List<String> byEngine(String title, Function<Engine, String> cell) {
        return Stream.concat(
                        Stream.of(title),
                        ENGINES.stream().map(ConventionsPageTest::engine).map(cell))
                .toList();
    }

    private static List<String> byAngles(String title, BiFunction<Form, EulerConvention, String> cell) {
        return byEngine(
                title,
                engine -> engine.form(Form.Kind.ANGLES)
                        .map(form -> cell.apply(form, form.angles()))
                        .orElse("none"));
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

    /** What the engine's own comparison says, which the porting table does not always recommend. */
    private static String isEqual(Engine engine, String a, String b) {
        String name = Map.of(
                        "unity",
                        "IsEqual",
                        "oolite",
                        "quaternion_equal",
                        "ue5",
                        "Equals",
                        "ue3",
                        "QuatEquals",
                        "ue2",
                        "QuatEquals")
                .get(engine.name());
        if (name == null) {
            return "none";
        }
        var answer = Catalogue.operation(engine.name() + "." + name)
                .call(
                        Converter.convert("unity", engine.name() + ":quat", a).json(),
                        Converter.convert("unity", engine.name() + ":quat", b).json());
        return (answer.result().asBoolean() ? "equal" : "different")
                + (answer.grade().isBinding() || !engine.quaternionCaveat().isEmpty()
                        ? ""
                        : " (" + answer.grade() + ")");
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
                                .map(ConventionsPageTest::axis)
                                .collect(joining(" "))),
                byEngine("Handedness", e -> e.convention().axes().isLeftHanded() ? "left" : "right"),
                byEngine(
                        "Order of components",
                        e -> String.join(" ", e.convention().componentOrder().names())),
                byEngine(
                        "A point v goes to",
                        e -> code(e.convention().sense() == Sense.DIRECT ? "q v q*" : "q* v q")
                                + (e.quaternionCaveat().isEmpty() ? "" : " (reported)")),
                byEngine("In a times b, first acts", ConventionsPageTest::firstFactor),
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
                        .map(ConventionsPageTest::engine)
                        .toList()));
        Approved.verify(
                "docs/images/same-numbers.svg",
                Pictures.sameNumbers(
                        ENGINES.stream().map(ConventionsPageTest::engine).toList(), 0.707, 0, 0, 0.707));
    }
}
