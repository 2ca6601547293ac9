package org.quatcompat.oolite.catalogue;

import static java.util.stream.Collectors.joining;
import static org.quatcompat.catalogue.internal.Kind.NUMBER;
import static org.quatcompat.catalogue.internal.Kind.QUATERNION;
import static org.quatcompat.catalogue.internal.Kind.TEXT;
import static org.quatcompat.catalogue.internal.Kind.VALUE;
import static org.quatcompat.catalogue.internal.Kind.VECTOR;
import static org.quatcompat.conformance.Grade.ASSUMED;
import static org.quatcompat.conformance.Grade.DOCUMENTED;
import static org.quatcompat.conformance.Grade.RECORDED;
import static org.quatcompat.oolite.catalogue.OoliteFamily.q;
import static org.quatcompat.oolite.catalogue.OoliteFamily.v;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Dice;
import org.quatcompat.catalogue.internal.Edge;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.oolite.OoliteEntities;
import org.quatcompat.oolite.OoliteQuaternion;
import org.quatcompat.oolite.OoliteValues;
import org.quatcompat.oolite.Subentity;

/** Oolite's operations on text and property-list values, and test arguments for them. */
final class OoliteReading {
    private static final String ODD_NUMBER =
            "a number with over 18 digits or a huge exponent, which depends on the system's library";
    private static final Pattern ODD_NUMBERS = Pattern.compile("(?<![.\\d])\\d{19}|\\d[eE][+-]?0*[1-9]\\d\\d");
    private static final List<String> ODD_WORDS =
            List.of("0", "1", "-0", ".5", "5.", "+2", "1e-2", "1,", "2abc", "abc", "-");
    private static final List<String> KEYS = List.of("strut", "dock-ring", "paddock", "ballturret", "*FLASHER*");

    private OoliteReading() {}

    static void declare(Dialect oolite) {
        List<Spec> scanning = List.of(
                oolite.op("ScanQuaternionFromString", RECORDED, "Four numbers in a row, normalised; null on failure.")
                        .takes(TEXT)
                        .gives(QUATERNION, a -> OoliteValues.scanQuaternion(a.text(0)))
                        .drawnBy(dice -> List.of(line(dice, 4))),
                oolite.op("QuaternionFromString", DOCUMENTED, "The same, with a default on failure.")
                        .takes(TEXT, QUATERNION)
                        .gives(
                                QUATERNION,
                                a -> OoliteValues.scanQuaternion(a.text(0)).orElse(q(a, 1)))
                        .drawnBy(dice -> List.of(line(dice, 4), dice.rotation())),
                oolite.op(
                                "ScanVectorAndQuaternionFromString",
                                RECORDED,
                                "Seven numbers in a row, as a vector and a quaternion that is not normalised; null on failure.")
                        .takes(TEXT)
                        .gives(VALUE, a -> OoliteValues.scanVectorAndQuaternion(a.text(0)))
                        .drawnBy(dice -> List.of(line(dice, 7))),
                oolite.op("OOFloatFromObject", DOCUMENTED, "One element of a property list as a number.")
                        .takes(VALUE)
                        .gives(
                                NUMBER,
                                a -> OoliteValues.floatFromObject(a.get(0).toJava()))
                        .drawnBy(dice -> List.of(element(dice))),
                oolite.op(
                                "OOQuaternionFromObject",
                                RECORDED,
                                "A string, array or dictionary as a quaternion, or else a default.")
                        .takes(VALUE, QUATERNION)
                        .gives(
                                QUATERNION,
                                a -> OoliteValues.quaternionFromObject(a.get(0).toJava(), q(a, 1)))
                        .drawnBy(dice -> List.of(value(dice, "wxyz"), Quaternion.IDENTITY)),
                oolite.op(
                                "OOVectorFromObject",
                                RECORDED,
                                "A string, array or dictionary as a vector, or else a default.")
                        .takes(VALUE, VECTOR)
                        .gives(
                                VECTOR,
                                a -> OoliteValues.vectorFromObject(a.get(0).toJava(), v(a, 1)))
                        .drawnBy(dice -> List.of(value(dice, "xyz"), Vector3.ZERO)),
                oolite.op(
                                "canonicalizeSubentityDeclaration",
                                RECORDED,
                                "What becomes of one item of `subentities`, given all ship entries; the owner is the entry `ship`.")
                        .takes(VALUE, VALUE)
                        .gives(VALUE, OoliteReading::canonicalize)
                        .drawnBy(dice -> List.of(
                                declaration(dice),
                                dice.oneIn(4) ? Map.of("ship", Map.of("frangible", true)) : Map.of())));
        scanning.forEach(
                operation -> operation.edge(ODD_NUMBER, ASSUMED, Edge.Latitude.ANYTHING, a -> hasOddNumber(a.get(0))));
        oolite.op(
                        "Quaternion",
                        DOCUMENTED,
                        "The script's constructor, given the array of its arguments; null where it raises an error.")
                .takes(VALUE)
                .gives(QUATERNION, OoliteReading::construct)
                .edge(
                        "arguments that are not numbers, which JavaScript may convert",
                        ASSUMED,
                        Edge.Latitude.ANYTHING,
                        a -> a.get(0).toString().matches(".*[\"{tfn].*"))
                .drawnBy(dice -> {
                    List<Double> numbers = Stream.generate(() -> number(dice))
                            .limit(dice.oneIn(4) ? dice.below(4) : 4)
                            .toList();
                    return List.of(dice.oneIn(2) ? numbers : List.of(numbers));
                });
    }

    private static boolean hasOddNumber(Value value) {
        if (value.isArray() || value.isObject()) {
            return (value.isArray() ? value.items() : value.fields().values())
                    .stream().anyMatch(OoliteReading::hasOddNumber);
        }
        return value.isText() && ODD_NUMBERS.matcher(value.asText()).find();
    }

    private static @Nullable OoliteQuaternion construct(Args a) {
        List<Object> arguments =
                a.get(0).items().stream().map(OoliteReading::scriptValue).toList();
        try {
            return OoliteEntities.newQuaternion(arguments);
        } catch (IllegalArgumentException scriptError) {
            return null;
        }
    }

    private static Object scriptValue(Value value) {
        if (value.isArray()) {
            return value.items().stream().map(OoliteReading::scriptValue).toList();
        }
        return value.isNumber() ? value.asDouble() : value.toString();
    }

    static Subentity subentity(Args a) {
        Map<String, @Nullable Object> ships = new HashMap<>();
        a.get(1).fields().forEach((key, entry) -> ships.put(key, entry.toJava()));
        return Subentity.canonicalize(a.get(0).toJava(), "ship", ships);
    }

    static Value canonicalize(Args a) {
        Subentity subentity = subentity(a);
        if (subentity instanceof Subentity.Part part) {
            return Value.object(
                    "status",
                    "ok",
                    "type",
                    part.isTurret() ? "ball_turret" : "standard",
                    "subentity_key",
                    part.key(),
                    "position",
                    floats(a, part.position()),
                    "orientation",
                    floats(a, part.orientation()),
                    "is_dock",
                    part.isDock());
        }
        if (subentity instanceof Subentity.Flasher flasher) {
            return Value.object("status", "ok", "type", "flasher", "position", floats(a, flasher.position()));
        }
        return Value.object(
                "status", ((Subentity.Rejected) subentity).effect().name().toLowerCase(Locale.ROOT));
    }

    static Value floats(Args a, Object value) {
        return a.dialect().toValue(value, /* asFloats= */ true);
    }

    private static double number(Dice dice) {
        return Math.rint(dice.between(-2000, 2000)) / 1000;
    }

    private static String word(Dice dice) {
        return dice.oneIn(8) ? dice.pick(ODD_WORDS) : NumberText.fixed(number(dice), 3);
    }

    private static Object element(Dice dice) {
        return dice.oneIn(2) ? word(dice) : dice.oneIn(10) ? (Object) dice.oneIn(2) : (Object) number(dice);
    }

    private static int about(Dice dice, int count) {
        return dice.oneIn(8) ? count - 1 + dice.below(3) : count;
    }

    private static String line(Dice dice, int count) {
        String separator = dice.oneIn(5) ? dice.pick(List.of("\t", "  ", ", ")) : " ";
        return Stream.generate(() -> word(dice)).limit(about(dice, count)).collect(joining(separator));
    }

    private static Object value(Dice dice, String keys) {
        if (dice.oneIn(3)) {
            return line(dice, keys.length());
        }
        if (dice.oneIn(2)) {
            return Stream.generate(() -> element(dice))
                    .limit(about(dice, keys.length()))
                    .toList();
        }
        Map<String, Object> dictionary = new LinkedHashMap<>();
        for (int i = 0; i < keys.length(); i++) {
            if (!dice.oneIn(5)) {
                dictionary.put(keys.substring(i, i + 1), element(dice));
            }
        }
        return dictionary;
    }

    private static Object declaration(Dice dice) {
        if (dice.oneIn(2)) {
            return dice.pick(KEYS) + " " + line(dice, 7);
        }
        Value item = Value.object(
                "subentity_key", dice.pick(KEYS), "position", value(dice, "xyz"), "orientation", value(dice, "wxyz"));
        item = dice.oneIn(3)
                ? item.with("type", dice.pick(List.of("standard", "ball_turret", "flasher", "Flasher")))
                : item;
        return dice.oneIn(4) ? item.with("is_dock", dice.pick(List.of(true, false, "yes", "no"))) : item;
    }
}
