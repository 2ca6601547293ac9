package org.quatcompat.unity.files;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;

/** One transform while a file is being assembled. A number that the files do not hold is NaN. */
final class Node {
    static final List<String> PROPERTIES = List.of(
            "m_LocalPosition.x",
            "m_LocalPosition.y",
            "m_LocalPosition.z",
            "m_LocalRotation.x",
            "m_LocalRotation.y",
            "m_LocalRotation.z",
            "m_LocalRotation.w",
            "m_LocalScale.x",
            "m_LocalScale.y",
            "m_LocalScale.z",
            "m_AnchoredPosition.x",
            "m_AnchoredPosition.y",
            "m_AnchorMin.x",
            "m_AnchorMin.y",
            "m_AnchorMax.x",
            "m_AnchorMax.y",
            "m_SizeDelta.x",
            "m_SizeDelta.y",
            "m_Pivot.x",
            "m_Pivot.y");

    final String file;
    /** Where its document or its instance starts, which orders the listing. */
    final int start;

    int line;
    String name = "";
    long gameObject;
    long parent;

    /** The guid of the prefab that holds what is unknown here, or empty. */
    String missingPrefab = "";

    /** Whether unknown objects of that prefab may lie between this and its parent. */
    boolean isInsideMissingPrefab;

    boolean isListed = true;
    boolean isRemoved;

    /** The render mode of its Canvas: 0 and 1 fill the screen, 2 stands in the world; -1 if it has none. */
    int canvasMode = -1;

    private final double[] values = new double[PROPERTIES.size()];

    Node(String file, int line) {
        this.file = file;
        this.start = line;
        this.line = line;
        Arrays.fill(values, Double.NaN);
    }

    /** This node as an instance in another file has it. */
    Node copyAt(String otherFile, int otherLine) {
        Node copy = new Node(otherFile, otherLine);
        copy.name = name;
        copy.missingPrefab = missingPrefab;
        copy.isInsideMissingPrefab = isInsideMissingPrefab;
        copy.isListed = isListed;
        copy.isRemoved = isRemoved;
        copy.canvasMode = canvasMode;
        System.arraycopy(values, 0, copy.values, 0, values.length);
        return copy;
    }

    void set(String property, double value) {
        values[PROPERTIES.indexOf(property)] = value;
    }

    Vector3 position() {
        return Vector3.of(values[0], values[1], values[2]);
    }

    Quaternion rotation() {
        return Quaternion.of(values[6], values[3], values[4], values[5]);
    }

    Vector3 scale() {
        return Vector3.of(values[7], values[8], values[9]);
    }

    /** One of a RectTransform's pairs, such as {@code m_Pivot}. */
    Vector3 pair(String name) {
        int at = PROPERTIES.indexOf(name + ".x");
        return Vector3.of(values[at], values[at + 1], 0);
    }

    boolean isRect() {
        return !Double.isNaN(values[10]) || !Double.isNaN(values[11]);
    }

    /** The properties of the position and the rotation that are known, as text. */
    String knownParts() {
        return IntStream.range(0, 7)
                .filter(i -> !Double.isNaN(values[i])
                        && !(i < 3 ? position().isFinite() : rotation().isRotation()))
                .mapToObj(i -> PROPERTIES.get(i) + " = " + NumberText.shortest((float) values[i]))
                .collect(joining(", "));
    }
}
