package org.quatcompat.conformance.pages;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.Convention;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.Sense;
import org.quatcompat.core.convention.SignedAxis;

/** Draws from the convention data. Mid-tone colours and no background keep it legible on light and dark pages. */
final class Pictures {
    private static final String INK = "#7d8590";
    private static final Map<Character, String> COLOURS = Map.of('X', "#e5534b", 'Y', "#2ea043", 'Z', "#3b82f6");

    private final StringBuilder svg = new StringBuilder();
    private double left;
    private double top;
    private double scale;

    private Pictures(int width, int height, String title) {
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 ")
                .append(width)
                .append(' ')
                .append(height)
                .append("\" width=\"")
                .append(width)
                .append(
                        "\" font-family=\"sans-serif\" font-size=\"14\" text-anchor=\"middle\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>")
                .append(title)
                .append("</title>\n");
    }

    static String axes(List<Engine> engines) {
        Pictures picture = new Pictures(
                300 * engines.size(),
                290,
                "Each engine's axes, and the way that a quaternion with a positive angle turns about each");
        for (int i = 0; i < engines.size(); i++) {
            Convention convention = engines.get(i).convention();
            picture.panel(300 * i + (convention.axes().isLeftHanded() ? 70 : 105), 180, 130);
            picture.text(
                    300 * i + 150,
                    275,
                    INK,
                    engines.get(i).title() + (convention.sense() == Sense.INVERSE ? ": turns the other way" : ""));
            for (SignedAxis own : List.of(SignedAxis.PLUS_X, SignedAxis.PLUS_Y, SignedAxis.PLUS_Z)) {
                Vector3 axis = convention.axes().toCommon(own.vector());
                boolean isBackward = axis.z() < 0;
                String colour = COLOURS.get(own.letter());
                picture.arrow(List.of(Vector3.ZERO, axis), colour);
                Vector3 start = axis.cross(Vector3.of(1, 1, 1)).normalize().scale(0.16);
                picture.arrow(
                        IntStream.rangeClosed(0, 30)
                                .mapToObj(step -> convention
                                        .toCommon(Quaternion.fromAxisAngle(own.vector(), step * 0.17))
                                        .rotate(start)
                                        .add(axis.scale(0.66)))
                                .toList(),
                        colour);
                double[] end = picture.project(axis);
                picture.text(
                        end[0] + (axis.x() > 0 ? 36 : axis.z() > 0 ? 30 : isBackward ? 4 : 0),
                        end[1] + (axis.x() > 0 ? 5 : isBackward ? 24 : -10),
                        colour,
                        own.letter()
                                + (axis.x() > 0 ? " right" : axis.y() > 0 ? " up" : isBackward ? " back" : " forward"));
            }
        }
        return picture.finish();
    }

    static String sameNumbers(List<Engine> engines, double... numbers) {
        String written = DoubleStream.of(numbers)
                .mapToObj(n -> NumberText.significant(n, 3))
                .collect(joining(" "));
        Pictures picture = new Pictures(900, 420, "The numbers " + written + " turn a ship differently in each engine");
        for (int i = -1; i < engines.size(); i++) {
            Engine engine = engines.get(Math.max(0, i));
            Convention convention = engine.convention();
            double x = 112 + 225 * ((i + 1) % 4);
            double y = i < 3 ? 90 : 295;
            picture.panel(x, y, 70);
            picture.ship(
                    i < 0
                            ? Quaternion.IDENTITY
                            : convention.toCommon(convention.componentOrder().read(numbers)));
            picture.text(
                    x,
                    y + 96,
                    INK,
                    i < 0
                            ? "not turned"
                            : engine.name() + (engine.quaternionCaveat().isEmpty() ? "" : " (assumed)"));
            picture.text(
                    x,
                    y + 114,
                    INK,
                    i < 0 ? "" : String.join(" ", convention.componentOrder().names()) + " = " + written);
        }
        return picture.finish();
    }

    private void panel(double x, double y, double size) {
        left = x;
        top = y;
        scale = size;
    }

    /** Seen from behind, above and to the right, so that forward runs up and to the right. */
    private double[] project(Vector3 v) {
        return new double[] {
            left + scale * (0.88 * v.x() + 0.55 * v.z()), top + scale * (0.22 * v.x() - 0.92 * v.y() - 0.42 * v.z())
        };
    }

    private void ship(Quaternion rotation) {
        Vector3 nose = Vector3.of(0, 0, 1.15);
        Vector3 tail = Vector3.of(0, 0, -0.45);
        Map<String, Vector3> tips = new LinkedHashMap<>();
        tips.put(COLOURS.get('X'), Vector3.of(-0.75, 0, -0.7));
        tips.put(COLOURS.get('Y'), Vector3.of(0.75, 0, -0.7));
        tips.put(COLOURS.get('Z'), Vector3.of(0, 0.55, -0.7));
        Vector3 away = Vector3.of(-0.55, -0.53, 0.88);
        tips.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        tip -> -rotation.rotate(tip.getValue()).dot(away)))
                .forEach(tip -> svg.append("<polygon points=\"")
                        .append(points(Stream.of(nose, tail, tip.getValue())
                                .map(rotation::rotate)
                                .toList()))
                        .append("\" fill=\"")
                        .append(tip.getKey())
                        .append("\" fill-opacity=\"0.9\" stroke=\"" + INK + "\"/>\n"));
    }

    private void arrow(List<Vector3> path, String colour) {
        svg.append("<polyline points=\"")
                .append(points(path))
                .append("\" fill=\"none\" stroke=\"")
                .append(colour)
                .append("\" stroke-width=\"2\"/>\n");
        double[] tip = project(path.get(path.size() - 1));
        double[] before = project(path.get(path.size() - 2));
        svg.append("<path d=\"M4 0L-7 5V-5Z\" fill=\"")
                .append(colour)
                .append("\" transform=\"translate(")
                .append(pair(tip))
                .append(") rotate(")
                .append(NumberText.fixed(Math.toDegrees(StrictMath.atan2(tip[1] - before[1], tip[0] - before[0])), 0))
                .append(")\"/>\n");
    }

    private void text(double x, double y, String colour, String words) {
        svg.append("<text x=\"")
                .append(Math.round(x))
                .append("\" y=\"")
                .append(Math.round(y))
                .append("\" fill=\"")
                .append(colour)
                .append("\">")
                .append(words)
                .append("</text>\n");
    }

    private String points(List<Vector3> path) {
        return path.stream().map(point -> pair(project(point))).collect(joining(" "));
    }

    private static String pair(double[] point) {
        return NumberText.fixed(point[0], 1) + "," + NumberText.fixed(point[1], 1);
    }

    private String finish() {
        return svg + "</svg>\n";
    }
}
