package org.quatcompat.web;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.convention.AxisLayout;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.convention.Sense;
import org.quatcompat.core.internal.Texts;
import org.quatcompat.porting.internal.call.CallArguments;

/** Lists the quirks, and runs their examples on any arguments. */
final class QuirksPart {
    private QuirksPart() {}

    static Value list() {
        return Value.of(Registry.quirks().stream()
                .map(quirk -> {
                    Spec operation = quirk.exampleOperation();
                    return quirk.describe()
                            .toJson()
                            .with(
                                    "kinds",
                                    operation.parameters().stream()
                                            .map(kind -> kind.describe(operation.dialect()))
                                            .toList())
                            .with(
                                    "written",
                                    quirk.example().stream()
                                            .map(Value::toString)
                                            .toList());
                })
                .toList());
    }

    static Value run(Request request) {
        List<QuirkSpec> quirks = Registry.quirks();
        QuirkSpec quirk = quirks.stream()
                .filter(each -> each.id().equals(request.text("id")))
                .findFirst()
                .orElseThrow(() -> Texts.unknown(
                        "quirk",
                        request.text("id"),
                        quirks.stream().map(QuirkSpec::id).toList()));
        Spec operation = quirk.exampleOperation();
        List<String> notes = new ArrayList<>();
        Args args = operation.read(new CallArguments(operation, notes::add)
                .read(request.fields().get("args").items().stream()
                        .map(Value::asText)
                        .toList()));
        Value result = operation.evaluate(operation.formula(), args);
        Value textbook = quirk.textbookFor(args).orElse(null);
        return Value.object(
                "engine",
                answer(operation, args, result),
                "textbook",
                textbook == null ? null : answer(operation, args, textbook),
                "meets",
                operation.quirksMet(args).contains(quirk),
                "grade",
                operation.gradeOf(args).toString(),
                "notes",
                notes);
    }

    /** The text is made here, since JavaScript would print a float's digits in its own way. */
    private static Value answer(Spec operation, Args args, Value result) {
        return Value.object(
                "text",
                result.toString(),
                "picture",
                result.isArray() && Numbers.areFinite(result) ? picture(operation, args, result) : null);
    }

    private static @Nullable Value picture(Spec operation, Args args, Value result) {
        // A script that is no engine works in the axes of its family.
        List<Engine> engines = Registry.familyOf(operation.dialect()).engines();
        Engine own = engines.stream()
                .filter(each -> each.name().equals(operation.dialect().name()))
                .findFirst()
                .orElse(null);
        Engine engine = own == null ? engines.get(0) : own;
        AxisLayout axes = engine.convention().axes();
        if (operation.result().isVector()) {
            return new Picture(engine)
                    .withArrow(axes.toCommon(Args.vectorOf(result)), /* isGhost= */ false)
                    .toJson();
        }
        Quaternion rotation = rotationIn(
                operation,
                args,
                result,
                engine,
                own == null ? operation.sense() : own.convention().sense());
        return rotation == null
                ? null
                : new Picture(engine)
                        .withShip(axes.toCommon(rotation), /* isGhost= */ false)
                        .toJson();
    }

    private static @Nullable Quaternion rotationIn(
            Spec operation, Args args, Value result, Engine engine, Sense sense) {
        Kind kind = operation.result();
        if (kind == Kind.QUATERNION) {
            Quaternion q = operation.dialect().order().read(result.asDoubles());
            // A logarithm has the shape of a quaternion, and is no rotation.
            return q.isRotation() && (q.w() != 0 || Math.abs(q.length() - 1) < 0.01) ? sense.apply(q) : null;
        }
        if (kind == Kind.MATRIX) {
            Args matrix = new Args(operation.dialect(), List.of(result));
            return matrix.isSkewed(0) ? null : matrix.columns(0).toQuaternion();
        }
        EulerConvention angles = operation
                .angles()
                .or(() -> engine.forms().stream()
                        .map(Form::angles)
                        .filter(each -> each != null && each.unit().turn() == kind.turn())
                        .findFirst())
                .orElse(null);
        int order = operation.parameters().indexOf(Kind.EULER_ORDER);
        return angles == null
                ? null
                : new EulerConvention(
                                order < 0 ? angles.order() : EulerOrder.valueOf(args.text(order)),
                                angles.axes(),
                                angles.unit(),
                                angles.range())
                        .toQuaternion(result.asDoubles());
    }
}
