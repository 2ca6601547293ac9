package org.quatcompat.godot.catalogue;

import java.util.List;
import java.util.Map;
import org.quatcompat.catalogue.internal.Spellings;
import org.quatcompat.catalogue.internal.Spellings.Rewrite;

/** Puts each way of printing a basis or a transform into GDScript's columns or a file's rows, with any origin beside it. */
final class GodotSpellings {
    private static final String COMMA = "\\s*+,\\s*+";
    private static final String NUMBER = "[-+\\d.][-+\\d.eEf]*+";
    private static final String THREE = "\\s*+(" + NUMBER + COMMA + NUMBER + COMMA + NUMBER + ")\\s*+";
    private static final String NINE = "\\s*+((?:" + NUMBER + COMMA + "){8}" + NUMBER + ")\\s*+";
    private static final String TRIPLE = "\\s*+\\(" + THREE + "\\)\\s*+";
    private static final String VECTOR = "\\s*+(?:new )?Vector3" + TRIPLE;
    private static final String PRINTED = "\\[?X:" + TRIPLE + ",\\s*+Y:" + TRIPLE + ",\\s*+Z:" + TRIPLE;
    private static final String TRANSFORM = "(?:\\btransform\\s*+=\\s*+)?(?:new )?\\bTransform(?:3D)?\\s*+\\(";
    private static final String COLUMNS = "Basis(Vector3($1), Vector3($2), Vector3($3))";
    private static final String OLD_PRINT =
            "this was read by rows, as Godot 3 prints; for columns write X:, Y: and Z: before the vectors";

    static final Spellings ALL = new Spellings(
            List.of(
                    // godot-rows-in-files
                    Rewrite.of(PRINTED + ",\\s*+O:" + TRIPLE + "]?", "rotation " + COLUMNS + " position ($4)"),
                    Rewrite.of(PRINTED + "]?", COLUMNS),
                    Rewrite.of(TRANSFORM + NINE + "," + THREE + "\\)", "rotation Basis($1) position ($2)"),
                    Rewrite.of(
                            TRANSFORM + VECTOR + "," + VECTOR + "," + VECTOR + "," + VECTOR + "\\)",
                            "rotation " + COLUMNS + " position ($4)"),
                    Rewrite.of(
                            TRANSFORM + "\\s*+((?:new )?Basis\\b.*\\))\\s*+," + VECTOR + "\\)",
                            "rotation $1 position ($2)"),
                    Rewrite.of(
                            "^\\s*+\\(" + TRIPLE + "," + TRIPLE + "," + TRIPLE + "\\)\\s*+$",
                            "Basis($1, $2, $3)",
                            OLD_PRINT),
                    Rewrite.of("^" + NINE + "- " + THREE + "$", "rotation Basis($1) position ($2)"),
                    Rewrite.of(
                            "^" + NINE + "," + THREE + "$",
                            "rotation Basis($1) position ($2)",
                            "twelve numbers were read as in a scene file: three rows, and the origin"),
                    Rewrite.of("(?i),\\s*+(?:EULER_ORDER_|EulerOrder\\.)([XYZ]{3})\\b", Spellings.FACTORS + "$1"),
                    Rewrite.of("^\\s*+Vector3\\(", "x y z ("),
                    // A node's rotation is in radians, although the inspector shows it in degrees.
                    Rewrite.of("\\b(?:global_)?rotation\\s*+=\\s*+(?=Vector3)", "euler radians ")),
            Map.of("pitch", "x", "yaw", "y", "roll", "z"));

    private GodotSpellings() {}
}
