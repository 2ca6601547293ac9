package org.quatcompat.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.quatcompat.core.internal.Texts;

/** Lays rows out for a terminal. */
final class Columns {
    private static final int WIDEST = 72;

    private final List<List<String>> rows = new ArrayList<>();
    private final int[] widths;

    Columns(int count) {
        widths = new int[count];
    }

    void add(String... cells) {
        List<String> row = new ArrayList<>();
        for (String cell : cells) {
            String shown = Texts.printable(cell);
            widths[row.size()] = Math.max(widths[row.size()], Math.min(WIDEST, shown.length()));
            row.add(shown);
        }
        rows.add(row);
    }

    void writeTo(Writer out) throws IOException {
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i))
                        .append(
                                widths[i] == 0
                                        ? ""
                                        : " "
                                                .repeat(2
                                                        + Math.max(
                                                                0,
                                                                widths[i]
                                                                        - row.get(i)
                                                                                .length())));
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
    }
}
