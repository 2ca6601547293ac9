package org.quatcompat.porting.internal.code;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.Engine;

/** Works out code that needs no input, as the textbook would. */
public final class Runs {

    private Runs() {}

    /** A {@link Quaternion} or a {@link Vector3} in the engine's convention, or empty if the text is no such constant. */
    public static Optional<Object> constant(Engine engine, String code) {
        // Braces and an else are not followed here, so code with a condition is no constant.
        Language language = code.matches("(?is).*\\b(?:if|while)\\b.*")
                ? null
                : Language.of(engine).orElse(null);
        try {
            Object value = language == null
                    ? null
                    : run(language, code, Map.of(), new Machine(null, (key, type, isUnit) -> {
                        throw new Untranslatable(key);
                    }));
            Object plain = value instanceof Meanings.Angles angles ? angles.rotation() : value;
            return plain instanceof Quaternion || plain instanceof Vector3
                    ? Optional.of(Machine.inEngine(engine, plain))
                    : Optional.empty();
        } catch (IllegalArgumentException noConstant) {
            return Optional.empty();
        }
    }

    /** The value of the last statement. An {@code if} governs one statement. */
    static @Nullable Object run(Language language, String code, Map<String, Type> types, Machine machine) {
        Script script = new Script(language, language.isIndented() ? Braces.around(code) : code, types);
        Object value = null;
        boolean skips = false;
        for (Script.Parsed parsed : script.pieces) {
            boolean isCondition = parsed.piece().role() == Piece.Role.CONDITION;
            if ((!isCondition && parsed.piece().role() != Piece.Role.STATEMENT) || parsed.failure() != null) {
                throw new Untranslatable("no plain statement");
            }
            for (Syntax statement : skips ? List.<Syntax>of() : parsed.statements()) {
                if (statement.parts.size() < 2 && statement.form == Syntax.Form.DECLARE) {
                    throw new Untranslatable("no value");
                }
                value = machine.run(script.reader.read(
                        statement.form == Syntax.Form.RETURN && !statement.parts.isEmpty()
                                ? statement.part(0)
                                : statement,
                        Type.values(/* withStatements= */ true)));
            }
            skips = isCondition && Boolean.FALSE.equals(value);
        }
        return value;
    }
}
