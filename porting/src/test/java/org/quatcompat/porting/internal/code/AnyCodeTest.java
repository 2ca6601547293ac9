package org.quatcompat.porting.internal.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.porting.Translation;

class AnyCodeTest {
    private static final Map<Character, List<String>> SHAPES = Map.of(
            'q',
                    List.of(
                            "qmul(q, q)",
                            "inverse(q)",
                            "axisAngle(v, n)",
                            "between(v, v)",
                            "look(v, v)",
                            "slerp(q, q, 0.25)",
                            "toQuat(angles(n, n, n))"),
            'v',
                    List.of(
                            "rotate(q, v)",
                            "cross(v, v)",
                            "vadd(v, v)",
                            "vsub(v, v)",
                            "normal(v)",
                            "vneg(v)",
                            "vscale(v, n)",
                            "vec(n, n, n)"),
            'n',
                    List.of(
                            "dot(v, v)",
                            "length(v)",
                            "add(n, n)",
                            "sub(n, n)",
                            "neg(n)",
                            "mul(n, 3)",
                            "div(n, 4)",
                            "up(v)",
                            "vangle(v, v)",
                            "angleBetween(q, q)"));

    /** Each leaf is a variable of its own, so that no two vectors are parallel by construction. */
    private static Term tree(Random dice, char type, int depth, Map<String, Type> types) {
        if (depth == 0) {
            String name = "my" + type + types.size();
            types.put(name, Type.ofHole(String.valueOf(type)));
            return new Term(
                    Term.OWN,
                    types.get(name),
                    List.of(),
                    new Term.Mention(new Variable(name), Syntax.Form.NAME, name, ""));
        }
        List<String> shapes = SHAPES.get(type);
        return grown(Term.parse(Parser.one(shapes.get(dice.nextInt(shapes.size())))), dice, depth, types);
    }

    private static Term grown(Term shape, Random dice, int depth, Map<String, Type> types) {
        return shape.is(Term.HOLE)
                ? tree(dice, shape.detail().toString().charAt(0), dice.nextInt(depth), types)
                : shape.mapArgs(arg -> grown(arg, dice, depth, types));
    }

    private static Term read(Language language, String code, Map<String, Type> types) {
        Script script = new Script(language, code, types);
        return script.reader.read(script.pieces.get(0).statements().get(0), Type.values(/* withStatements= */ false));
    }

    @Test
    void aWellTypedTreeKeepsItsMeaningThroughEveryPair() {
        Random dice = new Random(1);
        for (int round = 0; round < 60; round++) {
            Map<String, Type> types = new HashMap<>();
            Term tree = tree(dice, "qvn".charAt(round % 3), 3, types);
            Map<String, String> named = new HashMap<>();
            types.forEach((name, type) -> named.put(name, type.name().toLowerCase(Locale.ROOT)));
            for (Engine from : Language.engines()) {
                Language source = Language.of(from).orElseThrow();
                CodeWriter writer = new CodeWriter(source, note -> {});
                String code = writer.standingAlone(writer.write(tree)).toString();
                for (Engine to : Language.engines()) {
                    Translator.Result result = new Translator(from, to, code, named).whole();
                    String what = from.name() + " to " + to.name() + ": " + code;
                    // A slerp that is spelled out in components is beyond UnrealScript, which has no literal for a
                    // quaternion.
                    if (code.contains(".normalize()")
                            && result.untranslated().toString().contains(to.name() + " has no ")) {
                        continue;
                    }
                    assertEquals(List.of(), result.untranslated(), what);
                    Language target = Language.of(to).orElseThrow();
                    // The tree itself is run as the textbook has it, since it holds no engine's spelling.
                    assertEquals(
                            "",
                            SideBySide.run(
                                            new SideBySide.Side(source, tree),
                                            new SideBySide.Side(target, read(target, result.code(), types)))
                                    .fault(),
                            what);
                }
            }
        }
    }

    @Test
    void theCheckSeesAWrongTranslation() {
        Map<String, Type> types = Map.of("a", Type.QUAT, "b", Type.QUAT);
        Language unity = Language.of(Notation.parse("unity").engine()).orElseThrow();
        Language oolite = Language.of(Notation.parse("oolite").engine()).orElseThrow();
        SideBySide.Side source = new SideBySide.Side(unity, read(unity, "a * b", types));
        assertEquals(
                "",
                SideBySide.run(source, new SideBySide.Side(oolite, read(oolite, "b.multiply(a)", types)))
                        .fault());
        assertNotEquals(
                "",
                SideBySide.run(source, new SideBySide.Side(oolite, read(oolite, "a.multiply(b)", types)))
                        .fault());
    }

    @Test
    void damagedCodeIsTranslatedOrNamedButNeverCrashes() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/lines.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        List<String> engines = Translation.engines();
        Random dice = new Random(1);
        for (int round = 0; round < Integer.getInteger("quatcompat.fuzz", 3000); round++) {
            String[] line = lines.get(dice.nextInt(lines.size())).split(": ", 2);
            List<String> words = new ArrayList<>(List.of(line[1].split("\\b", -1)));
            List<String> others =
                    List.of((lines.get(dice.nextInt(lines.size())) + " ? 1e999 : 0x / 0 \"'\\ /* {[ function")
                            .split("\\b", -1));
            for (int change = dice.nextInt(3); change >= 0; change--) {
                words.set(
                        dice.nextInt(words.size()),
                        dice.nextInt(3) == 0 ? "" : others.get(dice.nextInt(others.size())));
            }
            String code = String.join("", words);
            String to = engines.get(dice.nextInt(engines.size()));
            try {
                assertFalse(
                        Translation.ofScript(line[0], to, code, Map.of()).code().contains("Infinity"), code);
                Translation.of(line[0], to, code, Map.of());
            } catch (RuntimeException e) {
                assertTrue(
                        e instanceof IllegalArgumentException
                                && e.getMessage().matches("(?s)line \\d+, column \\d+: .*|there is no code.*"),
                        () -> line[0] + " to " + to + ": " + code + ": " + e + " "
                                + Arrays.asList(e.getStackTrace()).subList(0, 4));
            }
        }
    }
}
