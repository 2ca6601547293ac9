package org.quatcompat.conformance.convert;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.quatcompat.catalogue.internal.Family;
import org.quatcompat.catalogue.internal.Importer;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.Form;

/** Converts values from one notation to another, keeping the physical orientation. Safe to share between threads. */
public final class Converter {
    /** A quaternion printed with one decimal can be off by more than this; one printed with two cannot. */
    private static final double NOTED_LENGTH_ERROR = 0.011;

    private static final double DOUBLE_POLE_RADIANS = 1e-14;
    private static final double FLOAT_POLE_RADIANS = 2.5e-7;
    private static final double LARGEST_USUAL_DEGREES = 1440;

    private final Notation from;
    private final Notation to;
    private final FormCodec source;
    private final FormCodec target;

    private Converter(Notation from, Notation to) {
        this.from = from;
        this.to = to;
        this.source = new FormCodec(from);
        this.target = new FormCodec(to);
    }

    /**
     * A converter between two notations. An open form is the engine's first, or the vector form of the other side.
     *
     * @throws IllegalArgumentException if one is a rotation and the other a vector
     */
    public static Converter of(Notation from, Notation to) {
        Notation source = settled(from, to);
        Notation target = settled(to, from);
        Form.Kind given = source.form().kind();
        Form.Kind wanted = target.form().kind();
        if (given != wanted && !(given.isRotation() && wanted.isRotation())) {
            throw new IllegalArgumentException(
                    "cannot convert " + source + " to " + target + ": a " + noun(given) + " is not a " + noun(wanted));
        }
        return new Converter(source, target);
    }

    private static String noun(Form.Kind kind) {
        return kind.isRotation() ? "rotation" : kind.name().toLowerCase(Locale.ROOT);
    }

    private static Notation settled(Notation open, Notation other) {
        return open.withForm((open.hasForm() || other.form().kind().isRotation() ? open : other)
                .form()
                .name());
    }

    /**
     * Reads one value and converts it, as in {@code convert("unity", "ue5", "Quaternion.Euler(10f, 20f, 30f)")}.
     *
     * @throws IllegalArgumentException if a notation is unknown or the text is no valid value
     */
    public static Conversion convert(String from, String to, String text) {
        return convert(Notation.parse(from), Notation.parse(to), text);
    }

    /** The same with notations that are already parsed. */
    public static Conversion convert(Notation from, Notation to, String text) {
        Reading reading = (to.form().kind().isRotation() ? from : settled(from, to)).read(text);
        Converter converter = of(reading.notation(), to);
        double[] given = reading.numbers();
        double[] result = converter.convert(given);
        List<String> notes = new ArrayList<>(converter.caveats());

        if (!reading.statesUnit && !String.join("", reading.notes()).contains("65536")) {
            converter.doubtAbout(given).ifPresent(notes::add);
        }
        notes.addAll(reading.notes());
        return new Conversion(
                converter.from, converter.to, converter.to.text(result), converter.to.json(result), notes);
    }

    /** The notation that it reads. */
    public Notation from() {
        return from;
    }

    /** The notation that it writes. */
    public Notation to() {
        return to;
    }

    /**
     * Converts the numbers of one value. A quaternion is normalised, and keeps the sign of w. At a pole the roll is 0.
     *
     * @throws IllegalArgumentException if they are too few or too many, not finite, or no rotation
     */
    public double[] convert(double... numbers) {
        List<String> components = from.form().components();
        if (numbers.length != components.size()) {
            throw new IllegalArgumentException(
                    from + " needs " + components.size() + " numbers, not " + numbers.length);
        }
        for (int i = 0; i < numbers.length; i++) {
            if (!Double.isFinite(numbers[i])) {
                throw new IllegalArgumentException(components.get(i) + " is not finite");
            }
        }
        if (!from.form().kind().isRotation()) {
            return target.fromVector(source.toVector(numbers));
        }
        return target.fromRotation(
                source.toRotation(numbers), hasFloatDigits(numbers) ? FLOAT_POLE_RADIANS : DOUBLE_POLE_RADIANS);
    }

    /** A pole that was stored in floats misses by their rounding. Angles state a pole exactly. */
    private boolean hasFloatDigits(double[] numbers) {
        boolean all = from.form().angles() == null;
        for (int i = 0; all && i < numbers.length; i++) {
            double n = numbers[i];
            all = Math.abs(n * 1e9 - Math.rint(n * 1e9)) < 1e-6 || n == (float) n;
        }
        return all;
    }

    /** What every result of this converter rests on, where that is an assumption, and where an importer gives another. */
    public List<String> caveats() {
        Set<String> caveats = new LinkedHashSet<>();
        for (Notation side : List.of(from, to)) {
            Form.Kind kind = side.form().kind();
            if ((kind == Form.Kind.QUATERNION || kind == Form.Kind.AXIS_ANGLE)
                    && !side.engine().quaternionCaveat().isEmpty()) {
                caveats.add(side.engine().quaternionCaveat());
            }
        }
        for (Family family : Registry.FAMILIES) {
            for (Importer importer : family.importers()) {
                if (List.of(from.engine().name(), to.engine().name())
                        .containsAll(List.of(importer.from(), importer.to()))) {
                    caveats.add(importer.note());
                }
            }
        }
        return List.copyOf(caveats);
    }

    /** Why these valid numbers may not mean what their author thinks, if there is a reason. */
    public Optional<String> doubtAbout(double... numbers) {
        EulerConvention angles = from.form().angles();
        if (from.form().kind() == Form.Kind.QUATERNION && from.engine().expectsUnitQuaternions()) {
            double length = ComponentOrder.WXYZ.read(numbers).length();
            if (Math.abs(length - 1) > NOTED_LENGTH_ERROR) {
                return Optional.of("the quaternion's length was " + NumberText.significant(length, 4)
                        + ", not 1, so it was normalised");
            }
        } else if (angles != null) {
            for (double angle : numbers) {
                boolean isWhole = angle == Math.rint(angle);
                if (from.isIntegral() && !isWhole) {
                    return Optional.of("these angles were read at 65536 to the turn, but a fraction suggests degrees");
                }
                if (angles.unit() == AngleUnit.DEGREES && isWhole && Math.abs(angle) > LARGEST_USUAL_DEGREES) {
                    return Optional.of("these angles were read as degrees, but their size suggests 65536 to the turn");
                }
            }
        }
        return Optional.empty();
    }
}
