package org.quatcompat.core.convention;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that conversion needs to know about an engine.
 *
 * @param names the name used in notations, followed by any aliases
 * @param title the name for people
 * @param convention what its numbers mean
 * @param forms how it writes them; the first is the default
 * @param hasFixedUnit false if each game chooses its own unit of length
 * @param expectsUnitQuaternions false if its users normally write quaternions of any length
 * @param quaternionCaveat what to tell anyone who relies on its quaternions, or empty
 */
public record Engine(
        List<String> names,
        String title,
        Convention convention,
        List<Form> forms,
        boolean hasFixedUnit,
        boolean expectsUnitQuaternions,
        String quaternionCaveat) {
    /** Copies the lists. */
    public Engine {
        names = List.copyOf(names);
        forms = List.copyOf(forms);
    }

    /** Returns an engine's own forms followed by those that every engine has, written in the two given ways. */
    public static List<Form> withCommonForms(List<Form> own, TextForm axisAngle, TextForm vector) {
        List<Form> forms = new ArrayList<>(own);
        forms.addAll(Form.common(axisAngle, vector));
        return forms;
    }

    /** Returns the name used in notations. */
    public String name() {
        return names.get(0);
    }

    /** Returns the first form of a kind, if the engine has one. */
    public Optional<Form> form(Form.Kind kind) {
        for (Form form : forms) {
            if (form.kind() == kind) {
                return Optional.of(form);
            }
        }
        return Optional.empty();
    }

    /** Returns this engine with one more form, after the others. */
    public Engine withForm(Form form) {
        List<Form> more = new ArrayList<>(forms);
        more.add(form);
        return new Engine(names, title, convention, more, hasFixedUnit, expectsUnitQuaternions, quaternionCaveat);
    }

    /** Returns this engine with another unit of length. */
    public Engine withCentimetresPerUnit(double centimetres) {
        return new Engine(
                names,
                title,
                convention.withCentimetresPerUnit(centimetres),
                forms,
                hasFixedUnit,
                expectsUnitQuaternions,
                quaternionCaveat);
    }
}
