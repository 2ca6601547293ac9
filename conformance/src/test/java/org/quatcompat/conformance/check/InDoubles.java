package org.quatcompat.conformance.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.quatcompat.catalogue.internal.Family;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.NumberText;

/**
 * A faithful port of a whole engine in doubles: its adapter's own source with every float made a double, compiled apart.
 * It shares the rules with the reference, and none of its rounding.
 */
public final class InDoubles implements Implementation {
    private final Map<String, Spec> operations = new HashMap<>();

    InDoubles(Family family, Path folder) throws Exception {
        String home = family.getClass().getPackageName().replaceFirst("\\.catalogue$", "");
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-nowarn",
                "-d",
                folder.toString(),
                "-cp",
                System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"))));
        try (Stream<Path> files =
                Files.walk(Path.of("../compat-" + family.name(), "src/main/java", home.replace('.', '/')))) {
            for (Path file : files.filter(
                            each -> each.toString().endsWith(".java") && !each.endsWith("package-info.java"))
                    .toList()) {
                arguments.add(Files.writeString(
                                folder.resolve(file.getFileName()),
                                widened(Files.readString(file)).replace(home, "widened"))
                        .toString());
            }
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
        // The loader stays open, since the formulas load their classes when they first run.
        ClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
        Family port = (Family) loader.loadClass(family.getClass().getName().replace(home, "widened"))
                .getConstructor()
                .newInstance();
        port.dialects()
                .forEach(dialect ->
                        dialect.operations().forEach(operation -> operations.put(operation.name(), operation)));
    }

    private static String widened(String source) {
        return source.replace("Float.hashCode(", InDoubles.class.getName() + ".hashOf(")
                .replace("Float.intBitsToFloat(", "Double.longBitsToDouble(")
                .replace("NumberText.shortest(", InDoubles.class.getName() + ".textOf(")
                .replaceAll("\\bfloat\\b", "double")
                .replaceAll("\\bFloat\\b", "Double")
                .replaceAll("(?<=[^\\w\"<>]\\d{1,9}|\\.\\d{1,12}|e-\\d{1,2})f\\b", "d")
                .replace(".single(", ".number(")
                .replace(".asFloat()", ".asDouble()")
                .replace(".floatValue()", ".doubleValue()")
                .replaceAll("(isFloat|asFloats)= \\*/ true", "$1= */ false");
    }

    public static String textOf(double number) {
        return NumberText.shortest((float) number);
    }

    public static int hashOf(double number) {
        return Float.hashCode((float) number);
    }

    /** Reads each number from its decimal text, as another language would. */
    @Override
    public Object call(String op, List<Value> args) {
        Spec operation = operations.get(op);
        return operation.evaluate(
                operation.formula(),
                operation.read(Value.parse(Value.of(args).toString()).items()));
    }
}
