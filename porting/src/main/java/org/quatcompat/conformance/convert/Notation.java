package org.quatcompat.conformance.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.frames.Frames;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.convention.TextForm;
import org.quatcompat.core.internal.Texts;
import org.quatcompat.placements.FileFormat;

/** An engine and one of its forms, written {@code ENGINE[:FORM]}, such as {@code unity:euler}. */
public final class Notation {
    private final Engine engine;
    private final @Nullable Form chosen;

    private Notation(Engine engine, @Nullable Form chosen) {
        this.engine = engine;
        this.chosen = chosen;
    }

    /**
     * Reads {@code ENGINE} or {@code ENGINE:FORM}, in any letter case. A frame may be written out in place of a name, as in
     * {@code right=+x,up=+z,forward=+y,order=wxyz:quat}.
     *
     * @throws IllegalArgumentException if either is unknown; the message names the nearest
     */
    public static Notation parse(String text) {
        String[] parts = text.strip().toLowerCase(Locale.ROOT).split(":", 2);
        if (parts[0].contains("=")) {
            Notation frame = of(Frames.written(parts[0]));
            return parts.length == 1 ? frame : frame.withForm(parts[1]);
        }
        List<String> known = new ArrayList<>();
        for (Engine engine : engines()) {
            if (engine.names().contains(parts[0])) {
                return parts.length == 1 ? of(engine) : of(engine).withForm(parts[1]);
            }
            known.addAll(engine.names());
        }
        throw Texts.unknown("engine", parts[0], known);
    }

    /** An engine with its form left open. */
    public static Notation of(Engine engine) {
        return new Notation(engine, null);
    }

    /** Every engine that values can be converted between. */
    public static List<Engine> engines() {
        return Registry.engines();
    }

    /** The readers of every engine's files, by the engines that they serve. An engine with another unit of length is no key. */
    public static Map<Engine, FileFormat> fileFormats() {
        Map<Engine, FileFormat> formats = new LinkedHashMap<>();
        engines().forEach(engine -> Registry.formatOf(engine).ifPresent(format -> formats.put(engine, format)));
        return formats;
    }

    /** This engine with the form of that name. */
    public Notation withForm(String name) {
        List<String> known = new ArrayList<>();
        for (Form form : engine.forms()) {
            if (form.name().equals(name)) {
                return new Notation(engine, form);
            }
            known.add(form.name());
        }
        throw Texts.unknown("form of " + engine.name(), name, known);
    }

    /** This notation with another unit of length, if its engine leaves that to each game; otherwise unchanged. */
    public Notation withCentimetresPerUnit(double centimetres) {
        Engine rescaled = engine.withCentimetresPerUnit(centimetres);
        return engine.hasFixedUnit() ? this : new Notation(rescaled, chosen);
    }

    /** What a value of this form is usually shown as: each engine's quaternion and angles, or its vector of the same kind. */
    public List<Notation> usualTargets() {
        Form.Kind kind = form().kind();
        List<Notation> targets = new ArrayList<>();
        for (Engine other : engines()) {
            for (Form form : other.forms()) {
                if (kind.isRotation()
                        ? form.kind() == Form.Kind.QUATERNION || form.kind() == Form.Kind.ANGLES
                        : form.kind() == kind) {
                    targets.add(new Notation(other, form));
                }
            }
        }
        return targets;
    }

    /** The engine. */
    public Engine engine() {
        return engine;
    }

    /** Whether the form was named. */
    public boolean hasForm() {
        return chosen != null;
    }

    /** The form that was named, or else the engine's first. */
    public Form form() {
        return chosen == null ? engine.forms().get(0) : chosen;
    }

    /** Whether its numbers are integers. */
    public boolean isIntegral() {
        EulerConvention angles = form().angles();
        return angles != null && angles.unit() == AngleUnit.SIXTEEN_BIT;
    }

    /**
     * Reads a value as the engine prints it or as people copy it. If the form is open, the text decides it.
     *
     * @throws IllegalArgumentException if the text is no such value; the message names the cause
     */
    public Reading read(String text) {
        return new ValueReader(this).read(text);
    }

    /** Writes numbers of this form as text to paste into the engine. */
    public String text(double... numbers) {
        Form form = form();
        EulerConvention angles = form.angles();
        double[] shown = numbers.clone();
        // A direction may have any length, so its dust is relative.
        double dust = 1e-12
                * (form.kind() == Form.Kind.DIRECTION
                        ? Vector3.of(shown[0], shown[1], shown[2]).length()
                        : 1);
        for (int i = 0; i < shown.length; i++) {
            if (angles != null && angles.unit() == AngleUnit.RADIANS) {
                // No float is pi, so the end that the range leaves out is found before rounding.
                shown[i] = (float) shown[i] == (float) -Math.PI ? Math.PI : Math.rint(shown[i] * 1e9) / 1e9;
            } else if (angles != null) {
                // Rounding can carry an angle onto the end that its range leaves out.
                double printed = Double.parseDouble(form.text().number(Math.rint(shown[i] * 1e6) / 1e6));
                shown[i] = angles.range().wrap(printed, angles.unit());
            } else if (Math.abs(shown[i]) < dust) {
                shown[i] = 0;
            } else if (form.text().decimals() == TextForm.SHORTEST_FLOAT && Float.isInfinite((float) shown[i])) {
                throw new IllegalArgumentException("the result is too large for the floats of " + engine.name());
            }
        }
        return form.text().fill(form.components(), shown);
    }

    /** Writes numbers of this form as a JSON array; the nine of {@code axes} or {@code matrix} as three vectors. */
    public Value json(double... numbers) {
        if (form().kind() == Form.Kind.AXES || form().kind().isMatrix()) {
            return Value.of(List.of(
                    Arrays.copyOfRange(numbers, 0, 3),
                    Arrays.copyOfRange(numbers, 3, 6),
                    Arrays.copyOfRange(numbers, 6, 9)));
        }
        return isIntegral()
                ? Value.of(Arrays.stream(numbers).mapToLong(Math::round).toArray())
                : Value.of(numbers);
    }

    /** {@code ENGINE:FORM}, or the engine alone if the form is open. */
    @Override
    public String toString() {
        return engine.name() + (chosen == null ? "" : ":" + chosen.name());
    }
}
