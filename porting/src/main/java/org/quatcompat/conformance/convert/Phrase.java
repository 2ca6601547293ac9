package org.quatcompat.conformance.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quatcompat.porting.internal.Meaning;
import org.quatcompat.porting.internal.Vocabulary;

/** The numbers of one value in a pasted text, with all that is said of them. */
final class Phrase {
    /**
     * One number.
     *
     * @param label such as {@code x} or {@code up_x}, or the empty text
     * @param bracket which pair of brackets it stands in
     */
    record Item(double number, String label, Meaning.@Nullable Unit unit, int bracket) {}

    final List<Item> items = new ArrayList<>();

    /** The engine's own types and functions around it, outermost first. */
    final List<String> types = new ArrayList<>();

    /** A function that is not the engine's, or the empty text. */
    String foreignCall = "";

    /** Whether a word stands before it at all. */
    boolean isNamed;

    /** Whether it only repeats another value, as an editor's hint does. */
    boolean isHint;

    List<String> stem = List.of();
    Meaning meaning = Meaning.NONE;

    List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (Item item : items) {
            labels.add(item.label());
        }
        return labels;
    }

    boolean isLabelled() {
        return !String.join("", labels()).isEmpty();
    }

    boolean namesAngles() {
        return !Collections.disjoint(
                Vocabulary.spelledOut(isLabelled() ? labels() : meaning.order()), List.of("pitch", "yaw", "roll"));
    }

    /** How many numbers each pair of brackets holds, in order. */
    List<Integer> shape() {
        List<Integer> sizes = new ArrayList<>();
        for (int start = 0, i = 1; i <= items.size(); i++) {
            if (i == items.size() || items.get(i).bracket() != items.get(start).bracket()) {
                sizes.add(i - start);
                start = i;
            }
        }
        return sizes;
    }
}
