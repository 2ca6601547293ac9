package org.quatcompat.cli.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.convert.Converter;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.Form;

/** Finds a value's columns by their names. */
final class ColumnFinder {
    private static final Pattern UNIT = Pattern.compile("[(\\[][^)\\]]{2,}[)\\]]|\\(m\\)|[_ ](deg|degrees|cm|m)$");
    private static final String COMPONENT = "((?:right|up|forward)?[xyz]|w|pitch|yaw|roll|angle)";
    private static final Pattern ENDS_IN_COMPONENT = Pattern.compile("(.*?)" + COMPONENT);
    private static final Pattern STARTS_WITH_COMPONENT =
            Pattern.compile("([wxyz]|pitch|yaw|roll)(rot.*|quat.*|pos.*|loc.*|angle|euler|orient.*)");
    private static final Pattern ROTATION = Pattern.compile(".*(rot|quat|orient|euler|angle|attitude).*|[qre]|.*q");
    private static final Pattern POSITION = Pattern.compile(".*(pos|location|translat).*|[pt]|loc|.*loc");
    private static final Pattern SOMETHING_ELSE = Pattern.compile(".*(scale|vel|rate|acc|gyro|speed|size).*");

    /** The columns that share a stem, such as {@code rot}, by component. */
    private record Group(String stem, Map<String, List<Integer>> columns) {}

    private final List<String> names;
    private final List<Group> groups;

    ColumnFinder(List<String> names) {
        this.names = names;
        Map<String, Group> byStem = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            String lower = names.get(i).length() > 200 ? "" : names.get(i).toLowerCase(Locale.ROOT);
            String bare = UNIT.matcher(lower).replaceAll("").replaceAll("[^\\p{L}\\d]", "");
            Matcher leading = STARTS_WITH_COMPONENT.matcher(bare);
            Matcher trailing = ENDS_IN_COMPONENT.matcher(bare);
            boolean leads = leading.matches();
            if (leads || trailing.matches()) {
                String stem = leads ? leading.group(2) : trailing.group(1);
                String component =
                        (leads ? leading.group(1) : trailing.group(2)).replaceFirst("(right|up|forward)", "$1_");
                byStem.computeIfAbsent(stem, key -> new Group(key, new HashMap<>()))
                        .columns()
                        .computeIfAbsent(component, key -> new ArrayList<>())
                        .add(i);
            }
        }
        groups = List.copyOf(byStem.values());
    }

    /** The value that the request is about, or null if no names fit. */
    @Nullable
    Selection main(TableRequest request) {
        Notation from = request.from();
        if (!from.form().kind().isRotation() || !request.to().form().kind().isRotation()) {
            return vector(Converter.of(from, request.to()), List.of(), "--columns");
        }
        List<Selection> named = new ArrayList<>();
        List<Selection> bare = new ArrayList<>();
        for (Group group : groups) {
            boolean isRotation = ROTATION.matcher(group.stem()).matches();
            if (SOMETHING_ELSE.matcher(group.stem()).matches()
                    || (!isRotation
                            && POSITION.matcher(group.stem()).matches()
                            && !group.columns().containsKey("yaw"))) {
                continue;
            }
            Set<Integer> taken = new HashSet<>();
            for (Form form : from.hasForm() ? List.of(from.form()) : formsBySize(from.engine())) {
                List<Integer> columns = columnsOf(group, form, from.hasForm() || isRotation);
                if (columns.size() == form.components().size() && Collections.disjoint(taken, columns)) {
                    taken.addAll(columns);
                    boolean isThreeLetters = columns.size() == 3
                            && !(group.columns().containsKey("yaw")
                                    && form.components().contains("yaw"));
                    boolean isGuess =
                            isThreeLetters && (!isRotation || group.stem().matches(".*q(uat.*)?"));
                    if (!isGuess || group.stem().isEmpty()) {
                        (isGuess ? bare : named)
                                .add(new Selection(
                                        columns,
                                        Converter.of(from.withForm(form.name()), request.to()),
                                        isGuess && !from.hasForm()));
                    }
                }
            }
            // In x, y, z, qx, qy, qz, w the w may belong to either.
            if (group.stem().matches("q(uat.*)?") && group.columns().keySet().equals(Set.of("x", "y", "z"))) {
                throw new IllegalArgumentException(
                        "the quaternion in " + describe(columnsOf(group, List.of("x", "y", "z")))
                                + " has no w of the same name; give --columns");
            }
        }
        return theOnly(named.isEmpty() ? bare : named, "the rotation", "--columns");
    }

    /** The position or direction among the columns that are not taken, or null. */
    @Nullable
    Selection vector(Converter converter, List<Integer> taken, String option) {
        List<Selection> named = new ArrayList<>();
        List<Selection> bare = new ArrayList<>();
        boolean wantsPosition = converter.from().form().kind() == Form.Kind.POSITION;
        for (Group group : groups) {
            boolean fits = wantsPosition
                    ? POSITION.matcher(group.stem()).matches()
                    : group.stem().matches(".*(dir|normal).*|[dn]");
            List<Integer> columns =
                    (fits || group.stem().isEmpty()) && !group.columns().containsKey("w")
                            ? columnsOf(group, List.of("x", "y", "z"))
                            : List.of();
            if (columns.size() == 3 && Collections.disjoint(columns, taken)) {
                (fits ? named : bare).add(new Selection(columns, converter, false));
            }
        }
        return theOnly(
                named.isEmpty() ? bare : named, "the " + converter.from().form().name(), option);
    }

    /** Larger forms first, so that x, y, z, w is a quaternion and not three angles. */
    private static List<Form> formsBySize(Engine engine) {
        return engine.forms().stream()
                .filter(form -> form.kind().isRotation())
                .sorted(Comparator.comparingInt(form -> -form.components().size()))
                .toList();
    }

    private List<Integer> columnsOf(Group group, Form form, boolean mayUseEditorLetters) {
        boolean hasFourth = group.columns().containsKey("w") || group.columns().containsKey("angle");
        // Unreal's editor calls its Euler angles X, Y and Z.
        boolean usesLetters = form.name().equals("euler")
                && mayUseEditorLetters
                && !group.columns().containsKey("yaw");
        List<String> components = usesLetters ? List.of("x", "y", "z") : form.components();
        return hasFourth && components.equals(List.of("x", "y", "z")) ? List.of() : columnsOf(group, components);
    }

    private List<Integer> columnsOf(Group group, List<String> components) {
        if (!group.columns().keySet().containsAll(components)) {
            return List.of();
        }
        List<Integer> columns = new ArrayList<>();
        for (String component : components) {
            List<Integer> found = requireNonNull(group.columns().get(component));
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

    private @Nullable Selection theOnly(List<Selection> candidates, String what, String option) {
        if (candidates.size() > 1) {
            throw new IllegalArgumentException(what + " is ambiguous: it could be in "
                    + candidates.stream().map(each -> describe(each.columns())).collect(joining(" or "))
                    + "; choose with " + option);
        }
        return candidates.isEmpty() ? null : candidates.get(0);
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

    String describe(List<Integer> columns) {
        return columns.stream().map(names::get).collect(joining(","));
    }
}
