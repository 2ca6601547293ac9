package org.quatcompat.porting.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.Form;

/**
 * What a label, a prefix or a column's name says of a value.
 *
 * @param subject what the value is
 * @param said the word that says so
 * @param order the components that it names, in their order
 * @param unit the unit that it states, or null
 * @param obstacle why its words cannot be obeyed, or empty
 */
public record Meaning(
        Subject subject,
        String said,
        List<String> order,
        @Nullable Unit unit,
        String obstacle) {
    public static final Meaning NONE = new Meaning(Subject.UNSTATED, "", List.of(), null, "");

    /** What a value is. */
    public enum Subject {
        UNSTATED,
        ROTATION,
        QUATERNION,
        ANGLES,
        AXIS_ANGLE,
        MATRIX,
        POSITION,
        DIRECTION,
        /** A scale, a speed or the like. */
        OTHER;

        public boolean isRotation() {
            return compareTo(ROTATION) >= 0 && compareTo(MATRIX) <= 0;
        }

        public boolean allows(Form.Kind kind) {
            return switch (this) {
                case UNSTATED -> true;
                case ROTATION -> kind.isRotation();
                case MATRIX -> kind.isMatrix() || kind == Form.Kind.POSITION;
                case OTHER -> false;
                default -> kind.name().equals(name());
            };
        }
    }

    /** A unit of angle, in radians, or of length, in centimetres. */
    public record Unit(String word, boolean isAngle, double size) {
        /** What to multiply a component of a form by, so that it is in that form's own unit. */
        public double factorFor(Engine engine, Form form, String component) {
            EulerConvention angles = form.angles();
            if (isAngle ? angles == null && form.kind() != Form.Kind.AXIS_ANGLE : form.kind() != Form.Kind.POSITION) {
                throw new IllegalArgumentException(
                        "\"" + word + "\" is no unit of " + engine.name() + ":" + form.name());
            }
            if (!isAngle) {
                return size / engine.convention().centimetresPerUnit();
            }
            return angles == null && !component.equals("angle")
                    ? 1
                    : size
                            / (2
                                    * Math.PI
                                    / (angles == null ? engine.convention().angleUnit() : angles.unit()).turn());
        }
    }

    /** These words and then later ones. The last subject counts, unless it is only "a rotation" after a form of one. */
    public Meaning then(Meaning later) {
        boolean keeps =
                later.subject == Subject.UNSTATED || (later.subject == Subject.ROTATION && subject.isRotation());
        List<String> both = new ArrayList<>(order);
        both.addAll(later.order);
        String clash = unit != null && later.unit != null && unit.size() != later.unit.size()
                ? "it says both " + unit.word() + " and " + later.unit.word()
                : "";
        return new Meaning(
                keeps ? subject : later.subject,
                keeps ? said : later.said,
                both,
                later.unit == null ? unit : later.unit,
                !obstacle.isEmpty() ? obstacle : !later.obstacle.isEmpty() ? later.obstacle : clash);
    }
}
