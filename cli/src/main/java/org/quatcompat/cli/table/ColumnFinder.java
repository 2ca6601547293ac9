package org.quatcompat.cli.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quatcompat.conformance.convert.Converter;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.conformance.convert.Reading;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.internal.Decimals;
import org.quatcompat.porting.internal.Meaning;
import org.quatcompat.porting.internal.Name;
import org.quatcompat.porting.internal.Vocabulary;

/** Finds a table's values by what the names of its columns say. */
final class ColumnFinder {
    private static final int LONGEST_NAME = 200;
    private static final List<String> XYZ = List.of("x", "y", "z");
    private static final Pattern SEVERAL_NUMBERS =
            Pattern.compile("\\s*+[\\w.: ]*+[(\\[{].*\\d.*[)\\]}]\\s*+|[^\\d=]*+=[^=]*+=.*\\d|\\s*+" + Decimals.SIGNED
                    + "(?:[\\s,;]++" + Decimals.SIGNED + "){2,15}\\s*+");

    /** The columns that share a stem, such as {@code head rot}. */
    private record Group(Name name, List<Integer> columns) {
        Meaning.Subject subject() {
            return name.meaning().subject();
        }

        String lastWord() {
            return name.stem().isEmpty() ? "" : name.stem().get(name.stem().size() - 1);
        }
    }

    private final TableRequest request;
    private final List<String> names;
    private final IntFunction<String> firstValue;
    private final Vocabulary vocabulary;
    private final List<Name> parsed;
    private final List<Group> groups;

    ColumnFinder(TableRequest request, List<String> names, IntFunction<String> firstValue) {
        this.request = request;
        this.names = names;
        this.firstValue = firstValue;
        vocabulary = new Vocabulary(request.from().engine());
        List<Name> plain = names.stream()
                .map(name -> vocabulary.name(name.length() > LONGEST_NAME ? "" : name))
                .toList();
        // Only all three sides together are axes. Right alone is a hand.
        boolean hasAxes = plain.stream()
                .map(ColumnFinder::sideOf)
                .collect(Collectors.toSet())
                .containsAll(List.of("right", "up", "forward"));
        parsed = plain.stream()
                .map(name -> hasAxes && !sideOf(name).isEmpty()
                        ? new Name(
                                sideOf(name) + "_" + name.component(),
                                name.stem().subList(0, name.stem().size() - 1),
                                name.owner().subList(0, name.owner().size() - 1),
                                name.meaning(),
                                true)
                        : name)
                .toList();
        Map<List<String>, Group> byStem = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            Name name = parsed.get(i);
            if (!name.component().isEmpty()) {
                byStem.computeIfAbsent(name.stem(), stem -> new Group(name, new ArrayList<>()))
                        .columns()
                        .add(i);
            }
        }
        groups = List.copyOf(byStem.values());
    }

    private static String sideOf(Name name) {
        String last = name.stem().isEmpty() ? "" : name.stem().get(name.stem().size() - 1);
        return XYZ.contains(name.component())
                        && List.of("right", "up", "forward").contains(last)
                ? last
                : "";
    }

    static boolean holdsSeveralNumbers(String cell) {
        return cell.length() < 1000
                && SEVERAL_NUMBERS.matcher(cell).matches()
                && (cell.contains("=")
                        || Decimals.NUMBER.matcher(cell).results().count() >= 3);
    }

    /** The values that the request is about, or none if no names fit. */
    List<Selection> values() {
        if (!request.from().form().kind().isRotation()
                || !request.to().form().kind().isRotation()) {
            return distinct(vectors(Converter.of(request.from(), request.to()), List.of()));
        }
        List<Selection> named = new ArrayList<>(wholeCells(request.from(), request.to()));
        List<Selection> guessed = new ArrayList<>();
        for (Group group : groups) {
            List<Integer> left = new ArrayList<>(group.columns());
            left.addAll(loneW(group));
            for (Form form : formsToTry()) {
                // Angles go by their own names first, and then what is called x, y, z is something else.
                for (List<Integer> columns : List.of(
                        columnsOf(left, form, /* byLetters= */ false), columnsOf(left, form, /* byLetters= */ true))) {
                    boolean isLetters =
                            labelsOf(columns).stream().sorted().toList().equals(XYZ);
                    if (!columns.isEmpty() && left.containsAll(columns) && mayHold(group, form, isLetters, left)) {
                        left.removeAll(columns);
                        boolean isGuess = isLetters && !group.subject().isRotation();
                        (isGuess ? guessed : named)
                                .add(selection(
                                        columns,
                                        request.from().withForm(form.name()),
                                        request.to(),
                                        isGuess && !request.from().hasForm()));
                    }
                }
            }
        }
        return distinct(named.isEmpty() ? guessed : named);
    }

    private boolean mayHold(Group group, Form form, boolean isLetters, List<Integer> left) {
        if (!isLetters) {
            return group.subject() != Meaning.Subject.OTHER
                    && (form.kind() == Form.Kind.ANGLES
                            || group.subject() == Meaning.Subject.UNSTATED
                            || group.subject().isRotation());
        }
        List<String> labels = labelsOf(group.columns());
        if (group.subject() == Meaning.Subject.QUATERNION) {
            throw new IllegalArgumentException(
                    "the quaternion in " + describe(left) + " has no w of the same name; give --columns");
        }
        // HMDRX and rx are rotations, though only their last letters say so.
        boolean suggests = group.name().stem().isEmpty()
                || group.lastWord().equals("e")
                || group.lastWord().equals("angle")
                || (group.lastWord().endsWith("r")
                        && (group.lastWord().length() == 1 || !group.name().isSure()));
        Meaning.Unit unit = group.name().meaning().unit();
        return Collections.disjoint(labels, List.of("w", "angle"))
                && (unit == null || unit.isAngle())
                && (group.subject().isRotation()
                        || (group.subject() == Meaning.Subject.UNSTATED
                                && suggests
                                && !Vocabulary.spelledOut(labels).contains("yaw")));
    }

    /** In RotX, RotY, RotZ, W the last belongs to the others. */
    private List<Integer> loneW(Group group) {
        if (!group.subject().isRotation()
                || !labelsOf(group.columns()).stream().sorted().toList().equals(XYZ)) {
            return List.of();
        }
        for (Group other : groups) {
            int column = other.columns().get(0);
            if (labelsOf(other.columns()).equals(List.of("w"))
                    && other.name().isSure()
                    && other.name().owner().isEmpty()) {
                if (!group.columns().contains(column - 1) && !group.columns().contains(column + 1)) {
                    throw new IllegalArgumentException(names.get(column) + " may or may not belong to "
                            + describe(group.columns()) + "; give --columns");
                }
                return List.of(column);
            }
        }
        return List.of();
    }

    /** Larger forms first, so that x, y, z, w is a quaternion and not three angles. */
    private List<Form> formsToTry() {
        return request.from().hasForm()
                ? List.of(request.from().form())
                : request.from().engine().forms().stream()
                        .filter(form -> form.kind().isRotation())
                        .sorted(Comparator.comparingInt(
                                form -> -form.components().size()))
                        .toList();
    }

    private List<String> labelsOf(List<Integer> columns) {
        return columns.stream().map(column -> parsed.get(column).component()).toList();
    }

    /** The columns of a form's components in its order, or none if one is lacking. */
    private List<Integer> columnsOf(List<Integer> among, Form form, boolean byLetters) {
        boolean hasInitials = labelsOf(among).contains("p") && !labelsOf(among).contains("x");
        List<Integer> pool = among.stream()
                .filter(column -> form.kind() != Form.Kind.ANGLES
                        || hasInitials
                        || XYZ.contains(parsed.get(column).component()) == byLetters)
                .toList();
        List<String> components = vocabulary.components(form, labelsOf(pool));
        if (!components.containsAll(form.components())) {
            return List.of();
        }
        List<Integer> columns = new ArrayList<>();
        for (String component : form.components()) {
            List<Integer> found = IntStream.range(0, pool.size())
                    .filter(i -> components.get(i).equals(component))
                    .mapToObj(pool::get)
                    .toList();
            if (found.size() > 1) {
                throw new IllegalArgumentException(component + " is ambiguous: it could be any of "
                        + found.stream()
                                .map(i -> names.get(i) + " (column " + (i + 1) + ")")
                                .collect(joining(", ")) + "; choose by number with --columns");
            }
            columns.add(found.get(0));
        }
        return columns;
    }

    /** The columns whose cells hold a whole value, and whose name or text says that it is of the wanted kind. */
    private List<Selection> wholeCells(Notation from, Notation to) {
        List<Selection> found = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            String cell = holdsSeveralNumbers(names.get(column)) ? "" : firstValue.apply(column);
            Meaning.Subject subject = parsed.get(column).meaning().subject();
            boolean isWanted = to.form().kind().isRotation()
                    ? subject.isRotation() || (subject == Meaning.Subject.UNSTATED && namesItself(cell, from))
                    : subject != Meaning.Subject.UNSTATED
                            && subject.allows(from.form().kind());
            if (isWanted && holdsSeveralNumbers(cell)) {
                found.add(whole(column, from, to));
            }
        }
        return found;
    }

    private static boolean namesItself(String cell, Notation from) {
        try {
            return holdsSeveralNumbers(cell)
                    && cell.matches("(?is).*(pitch|yaw|roll|\\b[wp]\\W*[=:]|quat|euler).*")
                    && from.read(cell).notation().form().kind().isRotation();
        } catch (IllegalArgumentException somethingElse) {
            return false;
        }
    }

    private Selection whole(int column, Notation from, Notation to) {
        Reading first = from.read(Field.withHeading(names.get(column), firstValue.apply(column)));
        return new Selection(
                List.of(column),
                List.of(1.0),
                Converter.of(first.notation(), to),
                String.join("_", parsed.get(column).owner()),
                String.join("; ", first.notes()));
    }

    /** The positions that go with these rotations. */
    List<Selection> positions(List<Selection> rotations) {
        Notation from = request.from().withForm("position");
        Notation to = request.to().withForm("position");
        List<Integer> listed = chosen(request.positionColumns());
        List<Selection> found = request.positionColumns().isEmpty()
                ? vectors(Converter.of(from, to), rotations)
                : listed.isEmpty()
                        ? List.of()
                        : List.of(listed(
                                listed,
                                from,
                                to,
                                !request.positionColumns().get(0).strip().matches("\\d+")));
        List<Integer> taken = rotations.stream()
                .flatMap(rotation -> rotation.columns().stream())
                .toList();
        if (found.isEmpty() || found.stream().anyMatch(position -> !Collections.disjoint(position.columns(), taken))) {
            throw new IllegalArgumentException(
                    "no three further columns hold a position; give --position-columns, by name or by number from 1");
        }
        return found;
    }

    /** Those that are named so; and for an owner that has none, its plain x, y, z. */
    private List<Selection> vectors(Converter converter, List<Selection> rotations) {
        Form form = converter.from().form();
        List<Selection> named = new ArrayList<>(wholeCells(converter.from(), converter.to()));
        List<Selection> bare = new ArrayList<>();
        for (Group group : groups) {
            List<Integer> free = group.columns().stream()
                    .filter(column -> rotations.stream()
                            .noneMatch(rotation -> rotation.columns().contains(column)))
                    .toList();
            boolean hasInitial = group.lastWord()
                    .matches(form.kind() == Form.Kind.POSITION ? group.name().isSure() ? "[pt]" : ".*p" : "[dn]");
            boolean isNamed = group.subject() == Meaning.Subject.UNSTATED
                    ? hasInitial
                    : group.subject().allows(form.kind());
            String owner = String.join("_", group.name().owner());
            boolean isBare = group.subject() == Meaning.Subject.UNSTATED
                    && (owner.isEmpty()
                            || rotations.stream()
                                    .anyMatch(rotation -> rotation.owner().equals(owner)
                                            || rotation.owner().equals(owner + "r")));
            List<Integer> columns = (isNamed || isBare) && !labelsOf(free).contains("w")
                    ? columnsOf(free, form, /* byLetters= */ true)
                    : List.of();
            if (!columns.isEmpty()) {
                (isNamed ? named : bare)
                        .add(selection(columns, converter.from(), converter.to(), /* isGuess= */ false));
            }
        }
        bare.removeIf(plain -> named.stream()
                .anyMatch(other -> plain.owner().isEmpty() || other.owner().equals(plain.owner())));
        named.addAll(bare);
        return named;
    }

    /** The value in columns that the user listed, or that are a row's only numbers. */
    List<Selection> listed(List<Integer> columns, boolean mayReorder) {
        return columns.isEmpty() ? List.of() : List.of(listed(columns, request.from(), request.to(), mayReorder));
    }

    private Selection listed(List<Integer> columns, Notation open, Notation to, boolean mayReorder) {
        if (columns.size() == 1) {
            return whole(columns.get(0), open, to);
        }
        List<Form> forms = open.hasForm() || !to.form().kind().isRotation()
                ? List.of(Converter.of(open, to).from().form())
                : formsToTry();
        List<Form> ofThatSize = forms.stream()
                .filter(form -> form.components().size() == columns.size())
                .toList();
        if (ofThatSize.isEmpty()) {
            Form form = Converter.of(open, to).from().form();
            throw new IllegalArgumentException(open.withForm(form.name()) + " needs "
                    + form.components().size() + " columns (" + String.join(",", form.components()) + "), not "
                    + columns.size() + "; give --columns, by name or by number from 1");
        }
        for (Form form : ofThatSize) {
            List<String> said = vocabulary.components(form, labelsOf(columns));
            if (said.containsAll(form.components())) {
                if (!mayReorder
                        && !said.equals(form.components())
                        && ofThatSize.stream()
                                .noneMatch(other -> other.components().equals(said))) {
                    throw new IllegalArgumentException("the columns were given in the order of "
                            + String.join(",", form.components()) + ", but their names are " + describe(columns)
                            + "; give them by name, or in that order");
                }
                return selection(
                        form.components().stream()
                                .map(component -> columns.get(said.indexOf(component)))
                                .toList(),
                        open.withForm(form.name()),
                        to,
                        /* isGuess= */ false);
            }
        }
        Form form = ofThatSize.get(0);
        List<String> said = vocabulary.components(form, labelsOf(columns));
        for (int i = 0; i < columns.size(); i++) {
            if (parsed.get(columns.get(i)).isSure()
                    && !said.get(i).isEmpty()
                    && !said.get(i).equals(form.components().get(i))
                    && !said.get(i).equals("yaw")) {
                throw new IllegalArgumentException(names.get(columns.get(i)) + " stands where "
                        + form.components().get(i) + " is needed, in the order " + String.join(",", form.components()));
            }
        }
        return selection(
                columns,
                open.withForm(form.name()),
                to,
                request.columns().isEmpty() || !labelsOf(columns).contains(""));
    }

    private Selection selection(List<Integer> columns, Notation from, Notation to, boolean isGuess) {
        Form form = from.form();
        List<Meaning> meanings =
                columns.stream().map(column -> parsed.get(column).meaning()).toList();
        List<Meaning.Unit> units =
                meanings.stream().map(Meaning::unit).filter(Objects::nonNull).toList();
        List<Double> factors = new ArrayList<>();
        for (Meaning meaning : meanings) {
            String name = names.get(columns.get(factors.size()));
            boolean fits = meaning.subject().allows(form.kind())
                    || (form.kind() == Form.Kind.ANGLES
                            && Vocabulary.spelledOut(labelsOf(columns)).contains("yaw"));
            if (!meaning.obstacle().isEmpty() || !fits) {
                throw new IllegalArgumentException("the column " + name + ": "
                        + (fits
                                ? meaning.obstacle()
                                : "it says \"" + meaning.said() + "\", which " + from + " is not"));
            }
            // A column without a unit has that of its neighbours, if they agree.
            if (meaning.unit() == null
                    && units.stream().map(Meaning.Unit::size).distinct().count() > 1) {
                throw new IllegalArgumentException(
                        "the column " + name + " states no unit, and its neighbours state two");
            }
            Meaning.Unit unit = meaning.unit() != null || units.isEmpty() ? meaning.unit() : units.get(0);
            factors.add(
                    unit == null
                            ? 1
                            : unit.factorFor(
                                    from.engine(), form, form.components().get(factors.size())));
        }
        String note = isGuess
                ? "read "
                        + columns.stream()
                                .map(i ->
                                        "column " + (i + 1) + (names.get(i).isEmpty() ? "" : " (" + names.get(i) + ")"))
                                .collect(joining(", "))
                        + " as " + from + " [" + String.join(",", form.components())
                        + "]; give another form or --columns if they are not"
                : vocabulary.noteOnAngleNames(form, labelsOf(columns));
        if (units.isEmpty() && form.angles() != null && form.angles().unit() == AngleUnit.RADIANS) {
            note += (note.isEmpty() ? "" : "; ")
                    + "the angles were read as radians; if they are degrees, end the columns' names in _deg";
        }
        return new Selection(
                columns,
                factors,
                Converter.of(from, to),
                String.join("_", parsed.get(columns.get(0)).owner()),
                note);
    }

    /** Two values of one owner keep their whole stems. Two of none are one value written twice, and the user must choose. */
    private List<Selection> distinct(List<Selection> found) {
        List<Selection> apart = new ArrayList<>();
        for (Selection each : found) {
            List<Selection> rivals = found.stream()
                    .filter(other -> other.owner().equals(each.owner()))
                    .toList();
            String stem = String.join("_", parsed.get(each.columns().get(0)).stem());
            if (rivals.size() > 1
                    && (each.owner().isEmpty()
                            || apart.stream().anyMatch(other -> other.owner().equals(stem)))) {
                throw new IllegalArgumentException(
                        (each.isRotation() ? "the rotation" : "the vector") + " is ambiguous: it could be in "
                                + rivals.stream()
                                        .map(rival -> describe(rival.columns()))
                                        .collect(joining(" or ")) + "; choose with --columns");
            }
            apart.add(rivals.size() > 1 ? each.ownedBy(stem) : each);
        }
        return apart;
    }

    /** The columns of these names or numbers, or none if one of them is not there. */
    List<Integer> chosen(List<String> wanted) {
        List<Integer> columns = new ArrayList<>();
        for (String each : wanted) {
            String name = each.strip();
            List<Integer> found = IntStream.range(0, names.size())
                    .filter(i -> names.contains(name)
                            ? names.get(i).equals(name)
                            : names.get(i).equalsIgnoreCase(name))
                    .boxed()
                    .toList();
            if (name.matches("\\d{1,6}")) {
                found = IntStream.of(Integer.parseInt(name) - 1)
                        .filter(i -> i >= 0 && i < names.size())
                        .boxed()
                        .toList();
            }
            if (found.isEmpty()) {
                return List.of();
            }
            if (found.size() > 1 || columns.contains(found.get(0))) {
                throw new IllegalArgumentException(
                        "the column \"" + name + "\" is there twice, or is chosen twice; choose by number");
            }
            columns.add(found.get(0));
        }
        return columns;
    }

    private String describe(List<Integer> columns) {
        return columns.stream().map(names::get).collect(joining(","));
    }
}
