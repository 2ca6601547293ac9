package org.quatcompat.catalogue.internal.frames;

import java.util.List;
import java.util.Map;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Family;
import org.quatcompat.catalogue.internal.Importer;
import org.quatcompat.catalogue.internal.Spellings;
import org.quatcompat.catalogue.internal.Spellings.Rewrite;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.convention.TextForm;

/** The right-handed frames that people port to and from. */
public final class OpenFrames implements Family {
    private static final List<String> XYZ = List.of("x", "y", "z");
    private static final List<String> RPY = List.of("roll", "pitch", "yaw");
    private static final Form BY_COLUMNS = Form.matrix(
            Form.Kind.MATRIX_OF_ROWS,
            TextForm.ofFloats("[<m00>, <m01>, <m02>, 0, <m10>, <m11>, <m12>, 0, <m20>, <m21>, <m22>, 0, 0, 0, 0, 1]"));

    private static final List<Engine> FRAMES = List.of(
            frame(
                    "openxr webxr threejs",
                    "OpenXR, WebXR and three.js",
                    "right=+x,up=+y,forward=-z,order=xyzw,euler=XYZ",
                    new Frames.Style(
                            TextForm.ofFloats(
                                    "new THREE.Quaternion(<x>, <y>, <z>, <w>)",
                                    "three.quaternion",
                                    "quaternion",
                                    "xrquaternionf",
                                    "dompoint",
                                    "dompointreadonly"),
                            XYZ,
                            TextForm.ofFloats("new THREE.Euler(<x>, <y>, <z>)", "three.euler", "euler"),
                            TextForm.ofFloats(
                                    "new THREE.Vector3(<x>, <y>, <z>)", "three.vector3", "vector3", "xrvector3f"),
                            BY_COLUMNS)),
            frame(
                    "gltf",
                    "glTF",
                    "right=-x,up=+y,forward=+z,order=xyzw",
                    new Frames.Style(
                            TextForm.ofFloats("[<x>, <y>, <z>, <w>]"),
                            XYZ,
                            TextForm.ofFloats(""),
                            TextForm.ofFloats("[<x>, <y>, <z>]"),
                            BY_COLUMNS)),
            frame(
                    "blender",
                    "Blender",
                    "right=-x,up=+z,forward=-y,order=wxyz,euler=ZYX",
                    new Frames.Style(
                            TextForm.ofFloats("Quaternion((<w>, <x>, <y>, <z>))", "quaternion", "mathutils.quaternion"),
                            XYZ,
                            TextForm.ofFloats("Euler((<x>, <y>, <z>))", "euler", "mathutils.euler"),
                            TextForm.ofFloats("Vector((<x>, <y>, <z>))", "vector", "mathutils.vector"),
                            Form.matrix(
                                    Form.Kind.MATRIX,
                                    TextForm.ofFloats("Matrix("
                                            + Frames.Style.matrixByRows().text().pattern() + ")")))),
            frame(
                    "ros",
                    "ROS",
                    "right=-y,up=+z,forward=+x,order=xyzw,euler=ZYX",
                    new Frames.Style(
                            TextForm.ofFloats("{x: <x>, y: <y>, z: <z>, w: <w>}", "tf2::quaternion", "tf::quaternion"),
                            RPY,
                            TextForm.ofFloats("{roll: <roll>, pitch: <pitch>, yaw: <yaw>}"),
                            TextForm.ofFloats("{x: <x>, y: <y>, z: <z>}", "tf2::vector3", "tf::vector3"),
                            Frames.Style.matrixByRows())),
            frame(
                    "ned airsim",
                    "North, east, down",
                    "right=+y,up=-z,forward=+x,order=wxyz,euler=ZYX",
                    new Frames.Style(
                            TextForm.ofFloats("{w: <w>, x: <x>, y: <y>, z: <z>}"),
                            RPY,
                            TextForm.ofFloats("{roll: <roll>, pitch: <pitch>, yaw: <yaw>}"),
                            TextForm.ofFloats("{x: <x>, y: <y>, z: <z>}", "vector3r", "airsim.vector3r"),
                            Frames.Style.matrixByRows())));

    private static Engine frame(String names, String title, String written, Frames.Style style) {
        return Frames.of(List.of(names.split(" ", -1)), title, Frames.settingsOf(written), style);
    }

    @Override
    public String name() {
        return "open-frames";
    }

    @Override
    public int rank() {
        return 100;
    }

    @Override
    public List<Engine> engines() {
        return FRAMES;
    }

    @Override
    public List<Dialect> dialects() {
        return List.of();
    }

    @Override
    public List<Importer> importers() {
        return List.of(
                new Importer("gltf", "openxr", "three.js loads glTF's numbers unchanged", Importer.GLTF_UNCHANGED),
                new Importer(
                        "blender",
                        "openxr",
                        "three.js loads Blender's glTF export unchanged",
                        Importer.BLENDER_THROUGH_GLTF));
    }

    @Override
    public Spellings spellings(Engine engine) {
        Rewrite quotedName = Rewrite.of("\"name\"\\s*+:\\s*+\"[^\"]*+\"\\s*+,?", "");
        return switch (engine.name()) {
            case "openxr" ->
                new Spellings(
                        List.of(
                                Rewrite.of(
                                        "\"?is(?:Quaternion|Euler|Vector3)\"?:\\s*+true,?|_onChangeCallback:[^,}]*+|\\b_(?=Euler|Quaternion)",
                                        ""),
                                Rewrite.of(
                                        "(?:\"?_?order\"?\\s*+:\\s*+)?[\"']([XYZ]{3})[\"']", Spellings.FACTORS + "$1"),
                                Rewrite.of("[\\w.]*\\bquaternion\\.set\\(", "Quaternion("),
                                Rewrite.of("[\\w.]*\\brotation\\.set\\(", "Euler("),
                                // WebXR gives a position as a point with w = 1.
                                Rewrite.of(
                                        "(position\\W++(?:DOMPoint\\w*+\\s*+)?\\{?[^}w]*),\\s*+\"?w\"?:\\s*+1\\b",
                                        "$1"),
                                Rewrite.of("\\bDOMPoint\\w*+\\s*+(?=\\{)", "")),
                        Map.of("pitch", "x", "yaw", "y", "roll", "z"));
            case "gltf" ->
                new Spellings(List.of(quotedName, Rewrite.of("\"children\"\\s*+:\\s*+\\[[^]]*+],?", "")), Map.of());
            // Blender names an order by the turn that acts first.
            case "blender" ->
                new Spellings(
                        List.of(
                                Rewrite.of(
                                        "(?:order\\s*+=\\s*+)?[\"']([XYZ])([XYZ])([XYZ])[\"']",
                                        Spellings.FACTORS + "$3$2$1"),
                                Rewrite.of(
                                        "\\b(?:mathutils\\.)?Quaternion\\(\\s*+(?:Vector\\()?[(\\[]([^()\\[\\]]++)[)\\]]\\)?\\s*+,([^()]++)\\)",
                                        "axis=($1) angle=$2"),
                                Rewrite.of("<Matrix [34]x[34]|\\b(?:mathutils\\.)?Matrix(?=\\()", "matrix ")),
                        Map.of());
            case "ros" ->
                new Spellings(
                        List.of(
                                Rewrite.of(
                                        "(?s)\\bheader\\s*+[:=].*?\\bframe_id\\s*+[:=]\\s*+[^\\s,)]*+|\\bchild_frame_id\\s*+[:=]\\s*+[^\\s,)]*+",
                                        ""),
                                Rewrite.of(
                                        "(?s)\\b\\w*+(?<=covariance)\\s*+[:=]\\s*+(?:\\[[^]]*+]|(?:\\s*+- \\S++)++)|\\btwist:.*",
                                        ""),
                                // tf_echo prints one rotation in several ways, of which the quaternion is first.
                                Rewrite.of("(?s)(in Quaternion[^]]*+]).*", "$1"),
                                Rewrite.of("<origin\\b([^<>]*?)/?>", "$1"),
                                Rewrite.of("\\bxyz=\"", "position \""),
                                Rewrite.of("\\brpy=\"", "rpy radians \""),
                                Rewrite.of("(?m)^At time \\S++|^\\h*+-(?: (?=\\p{L})|--\\h*+$)", ""),
                                Rewrite.of("\\b(?:geometry_msgs\\.msg\\.\\w++)(?=\\()", " "),
                                Rewrite.of(
                                        "[\\w.]*\\b(?:setRPY|quaternion_from_euler|createQuaternionFromRPY)\\s*+\\(",
                                        "rpy radians (")),
                        Map.of());
            default ->
                new Spellings(
                        List.of(
                                // AirSim's Python lists w last, and its C++ first.
                                Rewrite.of("\\bairsim\\.Quaternionr\\((?=\\s*+[-+\\d.])", "quaternion xyzw ("),
                                Rewrite.of(
                                        "\\b(?:airsim\\.)?to_quaternion\\((?=\\s*+[-+\\d.])",
                                        "pitch roll yaw radians ("),
                                Rewrite.of("<(?:Quaternionr|Vector3r|Pose)>", "")),
                        Map.of());
        };
    }
}
