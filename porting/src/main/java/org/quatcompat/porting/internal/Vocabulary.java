package org.quatcompat.porting.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quatcompat.catalogue.internal.Family;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spellings;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.Form;

/** Understands the words around a value of one engine. Pasted text and the headers of tables both go through it. */
public final class Vocabulary {
    private static final Pattern WORD = Pattern.compile(
            "[mM]\\d\\d(?![\\p{L}\\d])|\\p{Lu}++(?!\\p{Ll})|\\p{Lu}+?(?=\\p{Lu}\\p{Ll})|\\p{Lu}?+[\\p{L}&&\\P{Lu}]++|\\d++|\u00B0");
    private static final List<String> COMPONENTS =
            List.of("pitch", "yaw", "roll", "heading", "bank", "x", "y", "z", "w");
    private static final Map<String, String> SYNONYMS =
            Map.of("heading", "yaw", "bank", "roll", "scalar", "w", "real", "w");
    private static final Map<Character, String> INITIALS = Map.of('p', "pitch", 'y', "yaw", 'r', "roll");
    private static final Set<String> SIDES = Set.of("right", "up", "forward");

    /** Words that change a value in a way that is not worked out here. */
    private static final Set<String> OBSTACLES = Set.of(
            "minus",
            "negative",
            "negated",
            "pi",
            "tau",
            "transpose",
            "transposed",
            "major",
            "handed",
            "rotvec",
            "intrinsic",
            "extrinsic",
            "turns",
            "revolutions",
            "gradians",
            "gon",
            "mrad");

    private static final Map<String, Meaning.Subject> SUBJECTS = new LinkedHashMap<>();
    private static final Map<String, Meaning.Unit> UNITS = new HashMap<>();

    static {
        subject(Meaning.Subject.QUATERNION, "quaternion quat q");
        subject(Meaning.Subject.AXIS_ANGLE, "axisangle angleaxis");
        subject(Meaning.Subject.ANGLES, "euler eulers angles rotator");
        subject(Meaning.Subject.ROTATION, "rotation orientation attitude orient rot ori");
        subject(Meaning.Subject.MATRIX, "matrix");
        subject(Meaning.Subject.POSITION, "position location translation origin pos loc");
        subject(Meaning.Subject.DIRECTION, "direction normal dir");
        subject(
                Meaning.Subject.OTHER,
                "scale velocity vel speed rate acceleration accel acc gyro torque force size extent color colour");
        unit(true, 1, "rad rads radian radians");
        unit(true, 2 * Math.PI / 360, "deg degs degree degrees \u00B0");
        unit(false, 100, "m metre metres meter meters");
        unit(false, 1, "cm centimetres centimeters");
        unit(false, 0.1, "mm millimetres millimeters");
        unit(false, 100_000, "km");
        unit(false, 30.48, "ft feet");
        unit(false, 2.54, "inch inches");
    }

    private final Engine engine;
    private final Spellings spellings;
    private final Set<String> otherEngines = new HashSet<>();

    public Vocabulary(Engine engine) {
        this.engine = engine;
        Family own = Registry.familyOf(engine).orElse(null);
        spellings = own == null ? Spellings.NONE : own.spellings(engine);
        for (Family family : Registry.FAMILIES) {
            for (Engine other : family.engines()) {
                otherEngines.addAll(other.names());
                otherEngines.add(family.equals(own) ? other.name() : family.name());
            }
        }
        otherEngines.removeAll(engine.names());
    }

    private static void subject(Meaning.Subject subject, String words) {
        for (String word : words.split(" ", -1)) {
            SUBJECTS.put(word, subject);
        }
    }

    private static void unit(boolean isAngle, double size, String words) {
        for (String word : words.split(" ", -1)) {
            UNITS.put(word, new Meaning.Unit(word, isAngle, size));
        }
    }

    public Spellings spellings() {
        return spellings;
    }

    /** The unit that a word is, or null. */
    public static Meaning.@Nullable Unit unit(String word) {
        return UNITS.get(word.toLowerCase(Locale.ROOT));
    }

    /** The words of an identifier or a phrase, in lower case. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            // The m of m_LocalPosition is no metre.
            if (!(word.group().equals("m") && text.startsWith("_", word.end()))) {
                words.add(word.group().toLowerCase(Locale.ROOT));
            }
        }
        return words;
    }

    /** What a phrase says. */
    public Meaning meaning(List<String> words) {
        Meaning meaning = Meaning.NONE;
        for (int i = 0; i < words.size(); i++) {
            String pair = words.get(i) + (i + 1 < words.size() ? words.get(i + 1) : "");
            Meaning ofPair = i + 1 < words.size() ? meaningOfPair(pair) : null;
            meaning = meaning.then(ofPair != null ? ofPair : meaning(words.get(i)));
            i += ofPair == null ? 0 : 1;
        }
        return meaning;
    }

    private @Nullable Meaning meaningOfPair(String pair) {
        return switch (pair) {
            case "wfirst", "scalarfirst" -> meaning("wxyz");
            case "wlast", "scalarlast" -> meaning("xyzw");
            case "rotationvector", "rotvec" -> meaning("rotvec");
            case "rads", "degs", "radsec", "degsec" -> meaning("rate");
            case "axisangle", "angleaxis" -> meaning(pair);
            default -> otherEngines.contains(pair) ? meaning(pair) : null;
        };
    }

    private Meaning meaning(String word) {
        List<String> order = orderIn(word);
        String obstacle = otherEngines.contains(word)
                ? "it says " + word + ", but is to be read as " + engine.name()
                : OBSTACLES.contains(word)
                        ? "\"" + word + "\" could change its meaning; give the plain numbers of " + engine.name()
                        : order.isEmpty() && word.matches("[xyz]{3}")
                                ? "\"" + word
                                        + "\" could be the order of the numbers or of the turns; label each number"
                                : "";
        return new Meaning(subjectOf(word), word, order, UNITS.get(word), obstacle);
    }

    /** A word may be glued to another, as in {@code headrot}. */
    private static Meaning.Subject subjectOf(String word) {
        Meaning.Subject subject = SUBJECTS.getOrDefault(word, Meaning.Subject.UNSTATED);
        for (Map.Entry<String, Meaning.Subject> known : SUBJECTS.entrySet()) {
            String key = known.getKey();
            boolean isTelling = key.length() > 4 || key.equals("quat") || key.equals("rot") || key.equals("pos");
            if (subject == Meaning.Subject.UNSTATED
                    && isTelling
                    && (word.endsWith(key) || word.equals(key + "s"))
                    && !word.endsWith("triangles")) {
                subject = known.getValue();
            }
        }
        return subject;
    }

    private static List<String> orderIn(String word) {
        if (COMPONENTS.contains(word) || word.equals("scalar")) {
            return List.of(SYNONYMS.getOrDefault(word, word));
        }
        if (word.endsWith("axisangle") || word.endsWith("angleaxis")) {
            return word.endsWith("angle") ? List.of("x", "y", "z", "angle") : List.of("angle", "x", "y", "z");
        }
        List<String> order = new ArrayList<>();
        char[] sorted = word.toCharArray();
        Arrays.sort(sorted);
        String letters = new String(sorted);
        if (word.equals("xyz") || letters.equals("wxyz") || letters.equals("pry")) {
            for (int at = 0; at < word.length(); at++) {
                char letter = word.charAt(at);
                order.add(letters.equals("pry") ? requireNonNull(INITIALS.get(letter)) : String.valueOf(letter));
            }
        }
        for (Matcher glued = Pattern.compile("\\G(?:pitch|yaw|roll)").matcher(word.length() == 12 ? word : "");
                glued.find(); ) {
            order.add(glued.group());
        }
        return order;
    }

    /** Takes a name apart. */
    public Name name(String text) {
        List<String> stem = new ArrayList<>();
        Meaning ofUnit = Meaning.NONE;
        List<String> words = words(text);
        for (String word : words) {
            if (UNITS.containsKey(word) && words.size() > 1) {
                ofUnit = ofUnit.then(meaning(word));
            } else if (!word.equals("val")) {
                stem.add(word);
            }
        }
        int at = placeOfComponent(stem);
        String component = at < 0 ? "" : stem.remove(at);
        boolean isSure = true;
        for (int i = 0; component.isEmpty() && !stem.isEmpty() && i < COMPONENTS.size(); i++) {
            String last = stem.get(stem.size() - 1);
            String glued = COMPONENTS.get(i);
            boolean trails =
                    last.endsWith(glued) && orderIn(last).isEmpty() && subjectOf(last) == Meaning.Subject.UNSTATED;
            if (trails
                    || (last.startsWith(glued)
                            && (SUBJECTS.containsKey(last.substring(glued.length()))
                                    || last.equals(glued + "angle")))) {
                String rest =
                        trails ? last.substring(0, last.length() - glued.length()) : last.substring(glued.length());
                component = glued;
                isSure = glued.length() > 1
                        || rest.length() == 1
                        || SIDES.contains(rest)
                        || subjectOf(rest) != Meaning.Subject.UNSTATED;
                stem.set(stem.size() - 1, rest);
            }
        }
        if (component.length() == 1
                && !stem.isEmpty()
                && stem.get(stem.size() - 1).equals("axis")) {
            stem.remove(stem.size() - 1);
        }
        List<String> owner = new ArrayList<>();
        for (String word : stem) {
            if (!SUBJECTS.containsKey(word) && !word.equals("angle")) {
                owner.add(word);
            }
        }
        Meaning meaning = meaning(words).subject() == Meaning.Subject.OTHER
                ? meaning(words)
                : meaning(stem).then(ofUnit);
        return new Name(SYNONYMS.getOrDefault(component, component), stem, owner, meaning, isSure);
    }

    private static int placeOfComponent(List<String> words) {
        int place = -1;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            boolean isLast = i == words.size() - 1;
            if (COMPONENTS.contains(word)
                    || (isLast && place < 0 && (word.matches("angle|p|r|m\\d\\d") || SYNONYMS.containsKey(word)))) {
                // Several components in one name state an order, and stand for no single number.
                if (place >= 0 && word.length() > 1 == words.get(place).length() > 1) {
                    return -1;
                }
                place = place >= 0 && words.get(place).length() > 1 ? place : i;
            }
        }
        return place >= 0 && words.get(place).equals("angle") && words.contains("axis") ? -1 : place;
    }

    /** For each label the component of a form that it stands for, or the empty text. */
    public List<String> components(Form form, List<String> labels) {
        Map<String, String> known = new HashMap<>();
        for (String component : form.components()) {
            known.put(component, component);
            Matcher printed = Pattern.compile("(\\w)=<" + component + ">")
                    .matcher(form.text().pattern());
            if (form.kind() == Form.Kind.ANGLES && printed.find()) {
                known.putIfAbsent(printed.group(1).toLowerCase(Locale.ROOT), component);
            }
        }
        if (form.kind() == Form.Kind.ANGLES) {
            known.putAll(spellings.angleNames());
        }
        List<String> components = new ArrayList<>();
        for (String label : spelledOut(labels)) {
            String component = known.getOrDefault(label, "");
            components.add(form.components().contains(component) ? component : "");
        }
        return components;
    }

    /** Beside a pitch or a roll, p, y and r are initials. */
    public static List<String> spelledOut(List<String> labels) {
        boolean hasInitials = !Collections.disjoint(labels, List.of("p", "r", "pitch", "roll"))
                && !labels.contains("yaw")
                && !labels.contains("x");
        List<String> spelled = new ArrayList<>();
        for (String label : labels) {
            spelled.add(hasInitials && label.length() == 1 ? INITIALS.getOrDefault(label.charAt(0), label) : label);
        }
        return spelled;
    }

    /** What to say where angles are read by names that the engine does not give them, or the empty text. */
    public String noteOnAngleNames(Form form, List<String> labels) {
        return form.kind() == Form.Kind.ANGLES
                        && !Collections.disjoint(
                                spelledOut(labels), spellings.angleNames().keySet())
                ? "pitch, yaw and roll were read as " + engine.name() + "'s "
                        + String.join(", ", components(form, List.of("pitch", "yaw", "roll")))
                        + ", with their signs as they are; name them so if they are not"
                : "";
    }
}
