package org.quatcompat.web;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.convert.Conversion;
import org.quatcompat.conformance.convert.Converter;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.conformance.convert.Reading;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.Form;

/** One value in every engine, with its pictures. */
final class ConvertPart {
    /** Its numbers are those of the common frame. */
    private static final Notation COMMON = Notation.parse("right=+x,up=+y,forward=+z,order=wxyz");

    private static final double SAME_DEGREES = 0.05;

    private ConvertPart() {}

    static Value convert(Request request) {
        String text = request.text("value");
        Notation from = request.notation("from");
        Conversion chosen = Converter.convert(from, request.notation("to"), text);
        Notation source = chosen.from();
        double[] numbers = numbersOf(from, source, text);
        List<Value> rows = new ArrayList<>();
        for (Notation usual : source.usualTargets()) {
            Converter converter = Converter.of(source, request.withUnit(usual));
            rows.add(row(converter, numbers));
        }
        Engine target = chosen.to().engine();
        Value answer = Value.object(
                "from",
                source.toString(),
                "to",
                chosen.to().toString(),
                "text",
                chosen.text(),
                "notes",
                chosen.notes(),
                "rows",
                rows,
                "turns",
                source.form().kind().isRotation(),
                "source",
                draw(new Picture(source.engine()), source, numbers, /* isGhost= */ false),
                "target",
                draw(new Picture(target), source, numbers, /* isGhost= */ false));
        return answer.with("ghost", ghost(source, numbers, chosen.to()));
    }

    /** As the conversion read them: a vector's form may have come from the target. */
    private static double[] numbersOf(Notation from, Notation settled, String text) {
        return (settled.form().kind().isRotation() ? from : settled).read(text).numbers();
    }

    private static Value row(Converter converter, double[] numbers) {
        Value row = Value.object(
                "engine",
                converter.to().engine().name(),
                "form",
                converter.to().form().name(),
                "notes",
                converter.caveats());
        try {
            return row.with("text", converter.to().text(converter.convert(numbers)));
        } catch (IllegalArgumentException tooLarge) {
            return row.with("error", tooLarge.getMessage());
        }
    }

    private static Quaternion rotationOf(Notation notation, double[] numbers) {
        return ComponentOrder.WXYZ.read(Converter.of(notation, COMMON).convert(numbers));
    }

    private static Vector3 vectorOf(Notation notation, double[] numbers) {
        return Args.vectorOf(Value.of(Converter.of(notation, COMMON).convert(numbers)));
    }

    private static Value draw(Picture picture, Notation notation, double[] numbers, boolean isGhost) {
        return (notation.form().kind().isRotation()
                        ? picture.withShip(rotationOf(notation, numbers), isGhost)
                        : picture.withArrow(vectorOf(notation, numbers), isGhost))
                .toJson();
    }

    /** What the target makes of the same numbers in its form of the same kind; or of the source's quaternion, if it has none. */
    private static Value ghost(Notation source, double[] numbers, Notation target) {
        Form.Kind kind = source.form().kind();
        Optional<Form> alike = Stream.concat(Stream.of(target.form()), target.engine().forms().stream())
                .filter(form -> form.kind() == kind || (form.kind().isMatrix() && kind.isMatrix()))
                .findFirst();
        Notation copiedTo = target.withForm(alike.map(Form::name).orElse("quat"));
        double[] copied = alike.isPresent()
                ? numbers
                : Converter.of(source, source.withForm("quat")).convert(numbers);
        String listed = DoubleStream.of(copied)
                .mapToObj(n -> NumberText.significant(n + 0.0, 5))
                .collect(joining(", "));
        String start = (alike.isPresent() ? "" : "Its quaternion ") + listed + " in " + copiedTo;
        try {
            String miss = kind.isRotation()
                    ? missOf(rotationOf(source, numbers), rotationOf(copiedTo, copied))
                    : missOf(vectorOf(source, numbers), vectorOf(copiedTo, copied));
            return Value.object(
                    "picture",
                    draw(new Picture(target.engine()), copiedTo, copied, /* isGhost= */ true),
                    "verdict",
                    miss.isEmpty() ? "the same, this time" : miss,
                    "isWrong",
                    !miss.isEmpty(),
                    "words",
                    start);
        } catch (IllegalArgumentException noRotation) {
            return Value.object(
                    "picture",
                    new Picture(target.engine()).toJson(),
                    "verdict",
                    "no rotation",
                    "isWrong",
                    true,
                    "words",
                    start + ": " + noRotation.getMessage());
        }
    }

    private static String missOf(Quaternion meant, Quaternion got) {
        return degreesOff(Rotations.angleBetween(meant, got));
    }

    private static String missOf(Vector3 meant, Vector3 got) {
        if (meant.isZero() || got.isZero()) {
            return "";
        }
        double ratio = got.length() / meant.length();
        return Stream.of(
                        degreesOff(Rotations.angleBetween(Quaternion.IDENTITY, Rotations.between(meant, got))),
                        Math.abs(ratio - 1) < 1e-6 ? "" : NumberText.significant(ratio, 3) + " times as long")
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }

    private static String degreesOff(double radians) {
        return Math.toDegrees(radians) < SAME_DEGREES
                ? ""
                : NumberText.significant(Math.toDegrees(radians), 3) + "\u00B0 off";
    }

    /** The value after the ship is turned by {@code by}: radians to the right, downward and clockwise on the screen. */
    static Value turn(Request request) {
        Notation from = request.notation("from");
        Reading reading = from.read(request.text("value"));
        Quaternion turned = Picture.turnOnScreen(Args.vectorOf(request.fields().get("by")))
                .multiply(rotationOf(reading.notation(), reading.numbers()));
        Notation written = from.hasForm() ? from : reading.notation();
        double[] numbers = Converter.of(COMMON, written).convert(turned.toArray());
        // A hand is no more exact than this.
        double steps =
                written.form().angles() == null ? 1e4 : written.form().angles().unit() == AngleUnit.RADIANS ? 1e3 : 10;
        return Value.object(
                "value",
                written.text(DoubleStream.of(numbers)
                        .map(n -> Math.rint(n * steps) / steps)
                        .toArray()));
    }
}
