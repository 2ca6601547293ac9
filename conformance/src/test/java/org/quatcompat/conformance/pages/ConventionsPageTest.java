package org.quatcompat.conformance.pages;

import static java.util.stream.Collectors.joining;
import static org.quatcompat.conformance.pages.PagesTest.ENGINES;
import static org.quatcompat.conformance.pages.PagesTest.link;
import static org.quatcompat.conformance.pages.PagesTest.prose;
import static org.quatcompat.conformance.support.Markdown.table;
import static org.quatcompat.conformance.support.Markdown.verifyPage;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.porting.internal.Conventions;
import org.quatcompat.testing.Approved;

/** The conventions page and its pictures, from the convention data and from running each engine. */
class ConventionsPageTest {
    private static Engine engine(String name) {
        return Notation.parse(name).engine();
    }

    private static String tableOf(
            List<String> names, Function<Engine, Map<String, String>> rowsOf, Predicate<String> isShown) {
        List<Map<String, String>> columns =
                names.stream().map(ConventionsPageTest::engine).map(rowsOf).toList();
        return table(
                Stream.concat(Stream.of(""), names.stream()).toList(),
                columns.get(0).keySet().stream()
                        .filter(isShown)
                        .map(title -> Stream.concat(
                                        Stream.of(title), columns.stream().map(column -> column.get(title)))
                                .toList())
                        .toList());
    }

    @Test
    void conventions() throws IOException {
        List<String> frames = Notation.engines().stream()
                .map(Engine::name)
                .filter(name -> !ENGINES.contains(name))
                .toList();
        String normalising = Stream.of(
                        "oolite-normalise-on-read",
                        "oolite-not-normalised-on-read",
                        "unity-rotate-non-unit",
                        "unity-normalize-zero",
                        "ue5-normalize-tiny",
                        "ue5-fast-lerp",
                        "godot-normalize-zero",
                        "godot-debug-checks",
                        "uewiki-normalize-squared")
                .map(id -> "- " + link(id) + " (" + Catalogue.quirk(id).grade() + "): "
                        + prose(Catalogue.quirk(id).summary()))
                .collect(joining("\n"));
        verifyPage(
                "conventions",
                Map.of(
                        "table",
                        tableOf(ENGINES, Conventions::of, title -> true),
                        "frames",
                        tableOf(frames, Conventions::of, title -> title.matches("Right, .*|Order .*|Euler .*")),
                        "turns",
                        tableOf(ENGINES, Conventions::quarterTurns, title -> true),
                        "normalising",
                        normalising));
        Approved.verify(
                "docs/images/axes.svg",
                Pictures.axes(Stream.of("unity", "oolite", "ue5", "godot")
                        .map(ConventionsPageTest::engine)
                        .toList()));
        Approved.verify(
                "docs/images/same-numbers.svg",
                Pictures.sameNumbers(
                        ENGINES.stream().map(ConventionsPageTest::engine).toList(), 0.707, 0, 0, 0.707));
    }
}
