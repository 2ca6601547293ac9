package org.quatcompat.porting.internal.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A text in one language, parsed piece by piece, with the types of its variables inferred from all of it. */
final class Script {
    static final int LONGEST = 1 << 21;
    private static final int PASSES = 3;

    /** A piece with its statements, or with the reason why it could not be parsed. */
    record Parsed(
            Piece piece, List<Syntax> statements, @Nullable Untranslatable failure) {}

    final CodeReader reader;
    final List<Parsed> pieces = new ArrayList<>();

    Script(Language language, String code, Map<String, Type> types) {
        requireShort(code);
        reader = new CodeReader(language, types);
        for (Piece piece : Piece.allIn(Token.allIn(code))) {
            try {
                List<Syntax> statements = piece.role() == Piece.Role.STATEMENT || piece.role() == Piece.Role.CONDITION
                        ? Parser.statements(piece.tokens(), language)
                        : List.of();
                statements.forEach(reader::resolve);
                pieces.add(new Parsed(piece, statements, null));
            } catch (Untranslatable failure) {
                pieces.add(new Parsed(piece, List.of(), failure));
            }
            if (pieces.get(pieces.size() - 1).statements().isEmpty()) {
                declareParameters(language, piece.tokens());
            }
        }
        for (int pass = 0; pass < PASSES; pass++) {
            for (int i = 0; i < pieces.size(); i++) {
                // What a later line shows of a variable must reach the earlier ones too.
                pieces.get(pass % 2 == 0 ? i : pieces.size() - 1 - i)
                        .statements()
                        .forEach(reader::infer);
            }
        }
    }

    static void requireShort(String code) {
        if (code.length() > LONGEST) {
            throw new IllegalArgumentException("the code is longer than the limit of " + LONGEST + " characters");
        }
    }

    private void declareParameters(Language language, List<Token> tokens) {
        for (int at = 0; at + 1 < tokens.size(); at++) {
            boolean typeFollows =
                    language.isIndented() && at > 1 && tokens.get(at - 1).is(":");
            int name = typeFollows
                    ? at - 2
                    : at + (tokens.get(at + 1).is("&") || tokens.get(at + 1).is("*") ? 2 : 1);
            if (name < tokens.size()
                    && tokens.get(name).sort() == Token.Sort.WORD
                    && language.typesCalled(tokens.get(at).text()).size() <= 2) {
                Variable parameter =
                        reader.declare(tokens.get(at).text(), tokens.get(name).text());
                // A number may be the frame's time step, which is known by its name.
                parameter.isDeclared |= parameter.type() != Type.NUMBER;
            }
        }
    }
}
