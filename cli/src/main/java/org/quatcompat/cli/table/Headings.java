package org.quatcompat.cli.table;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.convention.Form;
import org.quatcompat.porting.internal.Meaning;
import org.quatcompat.porting.internal.Vocabulary;

/** The names that converted columns get. */
record Headings(Layout layout, Consumer<String> notes) {
    private static final Pattern LENGTH_UNIT = Pattern.compile(
            "(?<=[\\s_(\\[.])(?i:[ckm]?m|(?:centi|milli)?met(?:er|re)s?|ft|feet|inch(?:es)?)(?=[)\\]]?$)|(?<=\\p{Ll}|[XYZ])(?:Cm|Mm|Meters|Metres)$");

    /** Those of a value that takes the place of its source's columns. With several values, each keeps its owner. */
    List<String> of(Selection value) {
        Form form = value.converter().to().form();
        String owner = layout.values().size() == 1 || value.owner().isEmpty() ? "" : ownerAsWritten(value) + "_";
        List<String> kept = IntStream.range(0, layout.names().size())
                .filter(i -> layout.values().stream()
                        .noneMatch(each -> each.columns().contains(i)))
                .mapToObj(i -> layout.names().get(i).toLowerCase(Locale.ROOT))
                .toList();
        boolean areTaken = form.components().stream()
                .anyMatch(component -> kept.contains((owner + component).toLowerCase(Locale.ROOT)));
        String prefix = owner + (areTaken ? form.name().replace('-', '_') + "_" : "");
        if (areTaken) {
            notes.accept("the new columns start with " + prefix + ", since their plain names are taken");
        }
        return form.components().stream().map(prefix::concat).toList();
    }

    private String ownerAsWritten(Selection value) {
        Matcher written = Pattern.compile("(?iu)" + value.owner().replace("_", "[^\\p{L}\\d]*"))
                .matcher(layout.names().get(value.columns().get(0)));
        return written.find() ? written.group() : value.owner();
    }

    /** The name of a column that stays in its place, or the empty text if its own is still true. */
    String renamed(Selection value, int column) {
        Notation to = value.converter().to();
        String name = layout.names().get(column);
        Meaning said =
                new Vocabulary(value.converter().from().engine()).name(name).meaning();
        if (!value.isRotation()) {
            double centimetres = to.engine().convention().centimetresPerUnit();
            return said.unit() == null
                    ? ""
                    : LENGTH_UNIT
                            .matcher(name)
                            .replaceFirst(centimetres == 100 ? "m" : centimetres == 1 ? "cm" : "units");
        }
        boolean isStillTrue = said.unit() == null
                && said.order().isEmpty()
                && said.subject().allows(to.form().kind());
        return isStillTrue
                ? ""
                : (value.owner().isEmpty() ? "" : ownerAsWritten(value) + "_")
                        + to.form().name();
    }
}
