package org.quatcompat.conformance.convert;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.internal.Decimals;
import org.quatcompat.core.internal.Texts;
import org.quatcompat.porting.internal.Meaning;
import org.quatcompat.porting.internal.Name;
import org.quatcompat.porting.internal.Vocabulary;

/** Splits a pasted text into its values. Every word is either understood, refused, or one that the vocabulary has no meaning for. */
final class PasteScanner {
    private static final Pattern TOKEN =
            Pattern.compile("(?<term>(?:[+-]\\s*+)?" + Decimals.UNSIGNED + ")\\s?(?<imaginary>[ijk])\\b"
                    + "|(?<hex>[+-]?0[xX]\\p{XDigit}{1,8})\\b"
                    + "|(?<number>" + Decimals.SIGNED + ")(?:[fFdD](?!\\w)|(?=(?i:deg|rad|[ckm]?m\\b))|(?![\\w.#]))"
                    + "|</?(?:string|array|real|integer|dict|key)>"
                    + "|\\.?(?<word>[\\p{L}_][\\p{L}\\d_]*+(?:(?:\\.|::|->|[-/])[\\p{L}_][\\p{L}\\d_]*+)*+|\u00B0)"
                    + "|(?<mark>[\\s,;()\\[\\]{}\"'`=:<>|])|(?<other>.)");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)\\b(nan|inf|infinity)\\b|#(ind|inf|qnan)|\u221E");

    /** Dates, times and counters, which logs put first. */
    private static final Pattern STAMP = Pattern.compile(
            "(?m)\\b\\d{4}[-./]\\d\\d[-./]\\d\\d(?:[-T ]\\d\\d[.:]\\d\\d[.:]\\d\\d(?:[.:,]\\d{1,9}\\b)?Z?)?|\\b\\d\\d?:\\d\\d:\\d\\d(?:\\.\\d++)?|^\\s*+\\d++:(?=\\s)");

    private static final Pattern COUNTERS =
            Pattern.compile("^(?:\\s*+\\[\\s*+(?:[\\d.]*+|[\\p{L}][^\\[\\]=:,]*+)\\s*+])++(?=\\s*+[^\\s\\[])");
    private static final Pattern COUNTER = Pattern.compile("(?<![\\p{L}\\d_.])[\\d.]++");
    private static final Pattern COMMENT = Pattern.compile("(?://|(?<=\\s)#\\s).*|/\\*[^*]*+\\*/");
    private static final Set<String> GROUPS = Set.of("right", "up", "forward", "axis");
    private static final Pattern CONTAINER =
            Pattern.compile("(?:\\w+\\.)?(?:array|tensor|tuple|list|float(?:32|64)|(?:vec|float|double)[34])");

    private final Engine engine;
    private final Vocabulary vocabulary;
    private final List<Phrase> phrases = new ArrayList<>();
    private final List<Word> pending = new ArrayList<>();
    private final Deque<Integer> brackets = new ArrayDeque<>(List.of(0));
    private Phrase phrase = new Phrase();
    private int bracketsOpened;
    private String group = "";
    private int inGroup;
    private boolean hasTerms;
    private String operator = "";

    /** {@code follower} is what comes next: a bracket at once, a colon or an equals sign, or else a space. */
    private record Word(String text, char follower, int bracket) {
        String lower() {
            return text.toLowerCase(Locale.ROOT);
        }
    }

    private PasteScanner(Engine engine, Vocabulary vocabulary) {
        this.engine = engine;
        this.vocabulary = vocabulary;
    }

    /** The text without what logs put around a value. A comment's words stay, since they may state a unit. */
    static String withoutNoise(String text) {
        StringBuilder remarks = new StringBuilder();
        for (Matcher comment = COMMENT.matcher(text); comment.find(); ) {
            remarks.append(' ').append(comment.group().replaceAll("[^\\p{L}]++", " "));
        }
        String bare = STAMP.matcher(COMMENT.matcher(text).replaceAll(" ")).replaceAll("");
        Matcher counters = COUNTERS.matcher(bare);
        return (counters.lookingAt()
                        ? COUNTER.matcher(counters.group()).replaceAll("") + bare.substring(counters.end())
                        : bare)
                + remarks;
    }

    static List<Phrase> scan(String text, Engine engine, Vocabulary vocabulary) {
        if (NOT_FINITE.matcher(text).find()) {
            throw new IllegalArgumentException("a number is not finite");
        }
        return new PasteScanner(engine, vocabulary).scan(text);
    }

    private List<Phrase> scan(String text) {
        Matcher token = TOKEN.matcher(text);
        boolean afterNumber = false;
        for (int at = 0; at < text.length(); at = token.end()) {
            boolean isNumber = token.region(at, text.length()).lookingAt()
                    && (token.group("number") != null || token.group("hex") != null);
            if (token.group("other") != null || (afterNumber && isNumber)) {
                operator = operator.isEmpty()
                        ? "cannot read \"" + Texts.excerpt(text.substring(at)) + "\" at column " + (at + 1)
                                + "; write plain numbers"
                        : operator;
                // Before the name of a value, any punctuation is only part of a message.
                if (!phrase.items.isEmpty() || Character.isDigit(text.charAt(at))) {
                    throw new IllegalArgumentException(operator);
                }
            } else if (isNumber) {
                add(
                        token.group("hex") != null
                                ? Long.decode(token.group("hex")).intValue()
                                : Double.parseDouble(token.group("number")),
                        "");
            } else if (token.group("term") != null) {
                hasTerms = true;
                add(
                        Double.parseDouble(token.group("term").replaceAll("\\s", "")),
                        String.valueOf("xyz".charAt(token.group("imaginary").charAt(0) - 'i')));
            } else if (token.group("word") != null) {
                pending.add(new Word(token.group("word"), followerAt(text, token.end()), brackets.element()));
            } else if (token.group("mark") != null) {
                mark(text.charAt(at));
            }
            afterNumber = isNumber;
        }
        if (!pending.isEmpty()
                && pending.get(pending.size() - 1).follower() == '='
                && !vocabulary
                        .name(pending.get(pending.size() - 1).text())
                        .component()
                        .isEmpty()) {
            throw new IllegalArgumentException("no number follows the label "
                    + pending.get(pending.size() - 1).text());
        }
        takeUnit();
        hear(pending);
        finish();
        return phrases;
    }

    private static char followerAt(String text, int end) {
        int at = end;
        while (at < text.length() && " \t\"'".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        char next = at < text.length() ? text.charAt(at) : ' ';
        return next == '=' || next == ':' ? '=' : at == end && next == '(' ? '(' : ' ';
    }

    private void mark(char mark) {
        if ("([{".indexOf(mark) >= 0) {
            brackets.push(++bracketsOpened);
        } else if (")]}".indexOf(mark) >= 0 && brackets.size() > 1) {
            brackets.pop();
        } else if (mark == '=' || mark == ':') {
            operator = "";
        }
    }

    private void add(double number, String term) {
        if (!operator.isEmpty()) {
            throw new IllegalArgumentException(operator);
        }
        takeUnit();
        Name label = takeLabel();
        if (!phrase.items.isEmpty()
                && (startsValue()
                        || (label != null
                                && phrase.isLabelled()
                                && !label.stem().equals(phrase.stem)
                                && !label.component().equals("w")))) {
            finish();
        }
        hear(pending);
        String component = label == null ? term : label.component();
        if (label != null) {
            Meaning said = label.meaning();
            phrase.stem = label.stem();
            phrase.meaning =
                    phrase.meaning.then(new Meaning(said.subject(), said.said(), List.of(), null, said.obstacle()));
        } else if (!group.isEmpty() && inGroup < 3) {
            component = String.valueOf("xyz".charAt(inGroup));
        }
        inGroup++;
        phrase.items.add(new Phrase.Item(
                number,
                group.isEmpty() || group.equals("axis") ? component : group + "_" + component,
                label == null ? null : label.meaning().unit(),
                brackets.element()));
    }

    /** A unit straight after a number is that number's. */
    private void takeUnit() {
        Meaning.Unit unit =
                pending.isEmpty() || phrase.items.isEmpty() || pending.get(0).follower() == '='
                        ? null
                        : Vocabulary.unit(pending.get(0).text());
        if (unit != null) {
            Phrase.Item last = phrase.items.remove(phrase.items.size() - 1);
            phrase.items.add(new Phrase.Item(last.number(), last.label(), unit, last.bracket()));
            pending.remove(0);
        }
    }

    /** The last word, with any unit after it, if it names one component and no bracket opens between it and its number. */
    private @Nullable Name takeLabel() {
        int at = pending.size()
                - (pending.size() > 1
                                && Vocabulary.unit(
                                                pending.get(pending.size() - 1).text())
                                        != null
                        ? 2
                        : 1);
        if (at < 0 || pending.get(at).bracket() != brackets.element()) {
            return null;
        }
        Name name = vocabulary.name(pending.get(at).text() + " "
                + (at + 1 < pending.size() ? pending.get(at + 1).text() : ""));
        Name before = at == 0 ? null : vocabulary.name(pending.get(at - 1).text());
        boolean endsAList = before != null
                && before.isSure()
                && pending.get(at - 1).bracket() == brackets.element()
                && pending.get(at - 1).follower() != '='
                && ((!before.component().isEmpty() && before.stem().equals(name.stem()))
                        || before.stem().equals(List.of("axis")));
        if (name.component().isEmpty() || !name.isSure() || endsAList) {
            return null;
        }
        pending.subList(at, pending.size()).clear();
        return name;
    }

    private boolean startsValue() {
        for (Word word : pending) {
            boolean continues = word.follower() == '='
                    ? GROUPS.contains(word.lower())
                    : word.lower().equals("new")
                            || word.lower().equals("and")
                            || isType(word.lower())
                            || CONTAINER.matcher(word.lower()).matches();
            if (!continues) {
                return true;
            }
        }
        return false;
    }

    private void hear(List<Word> words) {
        List<String> plain = new ArrayList<>();
        for (Word word : words) {
            phrase.isNamed = true;
            if (word.follower() == '=' && GROUPS.contains(word.lower())) {
                group = word.lower();
                inGroup = 0;
            } else if (word.follower() != '=' && isType(word.lower())) {
                phrase.types.add(word.lower());
            } else if (!CONTAINER.matcher(word.lower()).matches()) {
                phrase.foreignCall =
                        word.follower() == '(' && !onlyStatesOrderOrUnit(word) ? word.lower() : phrase.foreignCall;
                plain.addAll(
                        word.text().matches("[PpRr]") && words.size() > 2
                                ? Vocabulary.spelledOut(List.of(word.lower()))
                                : Vocabulary.words(word.text()));
            }
            // What stands before an equals sign declares a variable, and is no function of the value.
            if (word.follower() == '=' && phrase.items.isEmpty() && !GROUPS.contains(word.lower())) {
                phrase.types.clear();
            }
        }
        phrase.isHint |= plain.contains("hint");
        phrase.meaning = phrase.meaning.then(vocabulary.meaning(plain));
        words.clear();
    }

    private boolean onlyStatesOrderOrUnit(Word word) {
        Meaning meaning = vocabulary.meaning(Vocabulary.words(word.text()));
        return meaning.order().size() > 2
                || (Vocabulary.words(word.text()).size() == 1
                        && (meaning.subject() == Meaning.Subject.POSITION
                                || word.lower().startsWith("euler")));
    }

    private boolean isType(String word) {
        for (Form form : engine.forms()) {
            if (form.text().words().contains(word)) {
                return true;
            }
        }
        return false;
    }

    private void finish() {
        if (hasTerms) {
            completeTerms();
        }
        phrases.add(phrase);
        phrase = new Phrase();
        group = "";
        hasTerms = false;
    }

    /** In {@code 1 + 2k} the bare number is w, and a term that is left out is 0. */
    private void completeTerms() {
        phrase.items.replaceAll(item ->
                item.label().isEmpty() ? new Phrase.Item(item.number(), "w", item.unit(), item.bracket()) : item);
        for (String component : ComponentOrder.WXYZ.names()) {
            if (!phrase.labels().contains(component)) {
                phrase.items.add(new Phrase.Item(0, component, null, 0));
            }
        }
    }
}
