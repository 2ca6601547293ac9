package org.quatcompat.porting.internal.code;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.quatcompat.catalogue.internal.Family;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.conformance.Grade;
import org.quatcompat.core.convention.Engine;

/**
 * One engine's language, read from the resource {@code quatcompat-languages/ENGINE.txt} of its module.
 * docs/code.md gives the format.
 */
public final class Language {
    private static final Map<String, Language> LOADED = new ConcurrentHashMap<>();
    private static final List<String> ARROWS = List.of(" <-> ", " -> ", " <- ", " ~> ");

    final Engine engine;
    final Map<String, List<Rule>> byHead = new HashMap<>();

    /** By the meaning at their top, the most particular first. */
    final Map<String, List<Rule>> byMeaning = new HashMap<>();

    /** Every meaning that some rule writes, at any depth. */
    final Set<String> written = new HashSet<>();

    /** What is named, with the reason, in place of being translated; by the lower-case word or by the meaning. */
    final Map<String, String> refused = new HashMap<>();

    /** The words that show a statement to be about rotations. */
    final Set<String> rotationWords = new HashSet<>();

    private final Map<String, List<String>> settings = new HashMap<>();
    private final Family family;

    private Language(Engine engine, Family family) {
        this.engine = engine;
        this.family = family;
        load(engine.name());
        byMeaning.values().forEach(rules -> rules.sort(Comparator.comparingInt(rule -> -weight(rule.meaning()))));
        byHead.values().forEach(rules -> rules.sort(Comparator.comparingInt(rule -> -namesIn(rule.spelling()))));
    }

    /** The engines whose code is translated. */
    public static List<Engine> engines() {
        return Registry.engines().stream().filter(Language::isTranslated).toList();
    }

    /** It reads no rules, so asking costs little. */
    public static boolean isTranslated(Engine engine) {
        return Registry.familyOf(engine)
                .filter(family -> has(family, engine.name())
                        && !linesOf(family.getClass(), engine.name()).contains(":partial"))
                .isPresent();
    }

    public static Optional<Language> of(Engine engine) {
        return Registry.familyOf(engine)
                .filter(family -> has(family, engine.name()))
                .map(family -> LOADED.computeIfAbsent(engine.name(), name -> new Language(engine, family)));
    }

    private static boolean has(Family family, String name) {
        try (InputStream in = family.getClass().getResourceAsStream(resource(name))) {
            return in != null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String resource(String name) {
        return "/quatcompat-languages/" + name + ".txt";
    }

    /** The lines of a resource, without comments. One that starts with a space goes on from the one before. */
    static List<String> linesOf(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(resource(name)), name)) {
            return new String(in.readAllBytes(), UTF_8)
                    .replace("\n    ", " ")
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void load(String name) {
        for (String line : linesOf(has(family, name) ? family.getClass() : Language.class, name)) {
            int refusal = line.indexOf(" !! ");
            if (line.startsWith(":include ")) {
                load(line.substring(":include ".length()));
            } else if (line.startsWith(":")) {
                List<String> words = List.of(line.substring(1).split(" ", -1));
                settings.computeIfAbsent(words.get(0), key -> new ArrayList<>()).addAll(words.subList(1, words.size()));
            } else if (refusal >= 0) {
                for (String word : line.substring(0, refusal).strip().split(" ", -1)) {
                    refused.put(word.toLowerCase(Locale.ROOT), line.substring(refusal + 4));
                }
            } else {
                add(line);
            }
        }
    }

    private void add(String line) {
        String arrow = "";
        for (String each : ARROWS) {
            arrow = line.contains(each) ? each : arrow;
        }
        int noteAt = line.contains(" ## ") ? line.indexOf(" ## ") : line.length();
        int runAt = line.contains(" :: ") ? line.indexOf(" :: ") : noteAt;
        Term meaning = Term.parse(Parser.one(line.substring(line.indexOf(arrow) + arrow.length(), runAt)));
        Term run = runAt == noteAt ? null : Term.parse(Parser.one(line.substring(runAt + 4, noteAt)));
        boolean writes = arrow.contains("<");
        for (String written : line.substring(0, line.indexOf(arrow)).split(" ; ", -1)) {
            Syntax spelling = Parser.statements(Token.allIn(written), this).get(0);
            Rule rule = new Rule(
                    spelling,
                    meaning,
                    run,
                    Rule.holesIn(spelling),
                    arrow.contains("~"),
                    line.substring(Math.min(noteAt + 4, line.length())));
            if (arrow.contains(">")) {
                byHead.computeIfAbsent(spelling.head(), head -> new ArrayList<>())
                        .add(rule);
                if (spelling.head().length() > 3
                        && meaning.has(term -> term.type().held() == Type.QUAT || term.type() == Type.ANGLES)) {
                    rotationWords.add(spelling.head());
                }
            }
            for (int extra = 1;
                    arrow.contains(">")
                            && extra <= 3
                            && spelling.form == Syntax.Form.CALL
                            && lists("takes-more", spelling.part(0).text);
                    extra++) {
                List<Syntax> parts = new ArrayList<>(spelling.parts);
                IntStream.range(0, extra).forEach(i -> parts.add(Syntax.of(Syntax.Form.NAME, "b" + (7 + i))));
                Syntax longer = spelling.withParts(parts);
                byHead.computeIfAbsent(spelling.head(), head -> new ArrayList<>())
                        .add(new Rule(
                                longer,
                                meaning,
                                run,
                                Rule.holesIn(longer),
                                /* isLastResort= */ false,
                                "the later arguments of " + spelling.part(0).text + " are dropped"));
            }
            if (writes) {
                byMeaning.computeIfAbsent(meaning.op(), op -> new ArrayList<>()).add(rule);
                meaning.each(term -> this.written.add(term.op()));
            }
            writes = false;
        }
    }

    /** The more of the engine's own names a spelling has, the sooner it is tried. */
    private static int namesIn(Syntax spelling) {
        int names = spelling.form == Syntax.Form.MEMBER
                        || (spelling.form == Syntax.Form.NAME && Type.ofHole(spelling.text) == null)
                ? 1
                : 0;
        for (Syntax part : spelling.parts) {
            names += namesIn(part);
        }
        return names;
    }

    /** A hole weighs nothing, and nor does a conversion around it, which fits anything. */
    private static int weight(Term pattern) {
        int weight = Algebra.fitsAnything(pattern)
                ? pattern.has(term -> term.detail().toString().startsWith("c")) ? 1 : 0
                : 2;
        for (Term arg : Algebra.fitsAnything(pattern) ? List.<Term>of() : pattern.args()) {
            weight += weight(arg);
        }
        return weight;
    }

    boolean is(String flag) {
        return settings.containsKey(flag);
    }

    List<String> words(String setting) {
        return settings.getOrDefault(setting, List.of());
    }

    String word(String setting) {
        return words(setting).isEmpty() ? "" : words(setting).get(0);
    }

    boolean same(String one, String other) {
        return is("ignores-case") ? one.equalsIgnoreCase(other) : one.equals(other);
    }

    boolean lists(String setting, String word) {
        for (String each : words(setting)) {
            if (same(each, word)) {
                return true;
            }
        }
        return false;
    }

    /** What a declaration with this word allows; any value for a word such as {@code var}. */
    EnumSet<Type> typesCalled(String word) {
        EnumSet<Type> types = EnumSet.noneOf(Type.class);
        for (Type type : Type.values()) {
            if (lists(type.name().toLowerCase(Locale.ROOT), word)) {
                types.add(type);
            }
        }
        return lists("integer", word)
                ? EnumSet.of(Type.NUMBER)
                : types.isEmpty() ? Type.values(/* withStatements= */ false) : types;
    }

    String nameOf(Type type, boolean isInteger) {
        String name = word(isInteger ? "integer" : type.name().toLowerCase(Locale.ROOT));
        return name.isEmpty() ? word("any") : name + (type == Type.OBJECT ? word("pointer") : "");
    }

    /** Whether blocks are shown by indentation, and a type follows its variable, as in Python. */
    boolean isIndented() {
        return is("indented");
    }

    /** Whether a member of the script's own object may stand without an owner. */
    boolean isImplicit(String member) {
        return lists("implicit", "*") || lists("implicit", member);
    }

    Grade grade(String setting) {
        return Grade.valueOf(word(setting).toUpperCase(Locale.ROOT));
    }
}
