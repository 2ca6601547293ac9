package toy;

import java.util.List;
import java.util.function.UnaryOperator;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Family;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.conformance.Grade;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.AxisLayout;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.Convention;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.convention.Sense;
import org.quatcompat.core.convention.SignedAxis;
import org.quatcompat.core.convention.TextForm;

/** A whole engine: right-handed with z up, with one operation and one quirk. */
public final class ToyFamily implements Family {
    @Override
    public String name() {
        return "toy";
    }

    @Override
    public List<Engine> engines() {
        AxisLayout axes = new AxisLayout(SignedAxis.PLUS_X, SignedAxis.PLUS_Z, SignedAxis.PLUS_Y);
        Convention convention = new Convention(axes, ComponentOrder.WXYZ, Sense.DIRECT, AngleUnit.RADIANS, 100);
        List<Form> forms = Engine.withCommonForms(
                List.of(Form.quaternion(ComponentOrder.WXYZ, TextForm.ofFloats("Spin(<w>, <x>, <y>, <z>)", "spin"))),
                TextForm.ofFloats("Turn(<x>, <y>, <z>, <angle>)", "turn"),
                TextForm.ofFloats("Point(<x>, <y>, <z>)", "point"));
        return List.of(new Engine(List.of("toy"), "Toy", convention, forms, true, true, ""));
    }

    @Override
    public List<Dialect> dialects() {
        Dialect toy = new Dialect("toy", "Toy", ComponentOrder.WXYZ, false, UnaryOperator.identity());
        toy.op("Undo", Grade.ASSUMED, "The conjugate.")
                .takes(Kind.QUATERNION)
                .gives(Kind.QUATERNION, a -> a.quaternion(0).conjugate());
        return List.of(toy);
    }

    @Override
    public List<QuirkSpec> quirks(List<Dialect> dialects) {
        return List.of(new QuirkSpec("toy-undo-conjugate", Grade.ASSUMED, "all versions", "this file", dialects)
                .says("Undo does not divide by the squared length.", "Normalise first.")
                .in("Undo", a -> a.isNonUnit(0), Textbook::inverse)
                .shownBy("[[2,0,0,0]]", "[[1,0,0,0]]"));
    }
}
