package org.quatcompat.porting;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.porting.internal.code.Language;
import org.quatcompat.porting.internal.code.Translator;

/**
 * Rotation code in another engine's language. Each statement was read back and run beside its source before it was kept.
 *
 * @param code the translation; a statement that was left stands in it as a comment
 * @param variables the type of each variable in the target, by name
 * @param grade the weakest grade among the functions that both sides call
 * @param checked how many statements were run and agreed
 * @param notes what to know before trusting it, with each input on which the two sides part
 * @param untranslated the statements that were left, each with the reason
 */
public record Translation(
        String code,
        Map<String, String> variables,
        Grade grade,
        int checked,
        List<Note> notes,
        List<Note> untranslated) {
    /**
     * Something said of one line of the source.
     *
     * @param line from 1
     * @param text what is said
     * @param quirk the id of the quirk behind it, or empty
     */
    public record Note(int line, String text, String quirk) {}

    /** Copies the collections. */
    public Translation {
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
        notes = List.copyOf(notes);
        untranslated = List.copyOf(untranslated);
    }

    /** The names of the engines whose code is translated. */
    public static List<String> engines() {
        return Language.engines().stream().map(Engine::name).toList();
    }

    /**
     * Translates an expression, or statements with their comments.
     *
     * @param types for a variable whose use leaves it open: quat, vector, number, bool, rotator, euler or object
     * @throws IllegalArgumentException if an engine or a type is unknown, or the text is no valid code
     */
    public static Translation of(String from, String to, String code, Map<String, String> types) {
        return of(translator(from, to, code, types).whole());
    }

    /** Translates the rotation statements of a whole script. Each line of the code starts with the number of its source's line. */
    public static Translation ofScript(String from, String to, String script, Map<String, String> types) {
        return of(translator(from, to, script, types).byLine());
    }

    private static Translator translator(String from, String to, String code, Map<String, String> types) {
        return new Translator(Notation.parse(from).engine(), Notation.parse(to).engine(), code, types);
    }

    private static Translation of(Translator.Result result) {
        Function<List<Translator.Remark>, List<Note>> notes = remarks -> remarks.stream()
                .map(remark -> new Note(remark.line(), remark.text(), remark.quirk()))
                .toList();
        return new Translation(
                result.code(),
                result.variables(),
                result.grade(),
                result.checked(),
                notes.apply(result.notes()),
                notes.apply(result.untranslated()));
    }

    /** The object that {@code port --json} prints. */
    public Value toJson() {
        return Value.object(
                "code",
                code,
                "variables",
                variables.entrySet().stream()
                        .map(variable -> Value.object("name", variable.getKey(), "type", variable.getValue()))
                        .toList(),
                "grade",
                grade.toString(),
                "checked",
                checked,
                "notes",
                notes.stream()
                        .map(note -> Value.object(
                                "line",
                                note.line(),
                                "text",
                                note.text(),
                                "quirk",
                                note.quirk().isEmpty() ? null : note.quirk()))
                        .toList(),
                "untranslated",
                untranslated.stream()
                        .map(note -> Value.object("line", note.line(), "text", note.text()))
                        .toList());
    }
}
