package org.quatcompat.unreal.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Contract;
import org.quatcompat.catalogue.internal.Contracts;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Evidence;
import org.quatcompat.catalogue.internal.Family;
import org.quatcompat.catalogue.internal.Idiom;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Spellings;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.unreal.FQuat;
import org.quatcompat.unreal.FRotator;
import org.quatcompat.unreal.Quat;
import org.quatcompat.unreal.Rotator;
import org.quatcompat.unreal.Unreal;
import org.quatcompat.unreal.UnrealAxes;
import org.quatcompat.unreal.UnrealVector;
import org.quatcompat.unreal.Ut99Matrix;
import org.quatcompat.unreal.Ut99Quat;
import org.quatcompat.unreal.files.T3dFiles;

/** Unreal's generations, and the two sets of scripts from its wiki. No Unreal code was run. */
public final class UnrealFamily implements Family {
    /** Whether the sender negates a quaternion with a negative w is unknown, so the rotation or its inverse may arrive. */
    static final Contract REPLICATION =
            (a, expected, actual, slack) -> Contracts.isNear(a.quaternion(0), a, actual, slack)
                    || Contracts.isNear(a.dialect().order().read(expected.asDoubles()), a, actual, slack);

    @Override
    public String name() {
        return "unreal";
    }

    @Override
    public int rank() {
        return 10;
    }

    @Override
    public List<Engine> engines() {
        return List.of(Unreal.UE5, Unreal.UE3, Unreal.UE2, Unreal.UT99);
    }

    @Override
    public List<Dialect> dialects() {
        Dialect ue5 = dialect("ue5", Unreal.UE5.title(), ComponentOrder.XYZW, /* isFloat= */ false);
        Dialect ue3 = dialect("ue3", Unreal.UE3.title(), ComponentOrder.XYZW, /* isFloat= */ true);
        Dialect ue2 = dialect("ue2", Unreal.UE2.title(), ComponentOrder.XYZW, /* isFloat= */ true);
        Dialect ut99 =
                dialect("ut99", "Tarquin's script for Unreal Tournament", ComponentOrder.WXYZ, /* isFloat= */ true);
        Dialect wiki = dialect("uewiki", "The Unreal Wiki's helper scripts", ComponentOrder.XYZW, /* isFloat= */ true);
        Ue5Operations.declare(ue5);
        UnrealScriptOperations.declareUe3(ue3);
        UnrealScriptOperations.declareUe2(ue2);
        UnrealScriptOperations.declareTarquin(ut99);
        UnrealScriptOperations.declareWiki(wiki);
        return List.of(ue5, ue3, ue2, ut99, wiki);
    }

    @Override
    public List<QuirkSpec> quirks(List<Dialect> dialects) {
        return Stream.concat(new UnrealScriptQuirks(dialects).all().stream(), new Ue5Quirks(dialects).all().stream())
                .toList();
    }

    @Override
    public Spellings spellings(Engine engine) {
        return new Spellings(
                List.of(
                        // Python and Blueprints list a rotator's angles in another order than C++ does.
                        Spellings.Rewrite.of(
                                "\\b(?:unreal\\.Rotator|(?:UKismetMathLibrary::)?MakeRotator|(?:unreal\\.)?MathLibrary\\.make_rotator)\\s*+\\(",
                                "rotator roll pitch yaw ("),
                        Spellings.Rewrite.of("\\bunreal\\.Quat\\s*+\\(", "FQuat("),
                        Spellings.Rewrite.of("\\bunreal\\.Vector\\s*+\\(", "FVector("),
                        Spellings.Rewrite.of("<Struct 'Vector' \\(0x\\p{XDigit}++\\)", "FVector"),
                        Spellings.Rewrite.of("<Struct '(\\w++)' \\(0x\\p{XDigit}++\\)", "$1"),
                        // A log's category says nothing of the value, though it may be called LogPosition.
                        Spellings.Rewrite.of("\\b(?:Log[A-Z]\\w*+|ScriptLog):", "")),
                Map.of());
    }

    @Override
    public List<Idiom> idioms() {
        return UnrealIdioms.all();
    }

    @Override
    public Optional<FileFormat> format() {
        return Optional.of(new T3dFiles());
    }

    @Override
    public List<Evidence.File> evidence() {
        return List.of(new Evidence.File("unreal-observed.jsonl", 1), new Evidence.File("unreal-more.jsonl", 2));
    }

    private static Dialect dialect(String name, String title, ComponentOrder order, boolean isFloat) {
        return new Dialect(name, title, order, isFloat, UnrealFamily::unwrap);
    }

    private static Object unwrap(Object value) {
        if (value instanceof Rotator r) {
            return new int[] {r.pitch(), r.yaw(), r.roll()};
        }
        if (value instanceof FRotator r) {
            return Vector3.of(r.pitch(), r.yaw(), r.roll());
        }
        if (value instanceof UnrealAxes axes) {
            return List.of(axes.x(), axes.y(), axes.z());
        }
        if (value instanceof Ut99Matrix m) {
            return List.of(m.row1(), m.row2(), m.row3());
        }
        if (value instanceof UnrealVector v) {
            return v.toCore();
        }
        return value instanceof Quat q
                ? q.toCore()
                : value instanceof FQuat q ? q.toCore() : value instanceof Ut99Quat q ? q.toCore() : value;
    }

    static List<Dialect> only(List<Dialect> dialects, String... names) {
        return Stream.of(names)
                .flatMap(name ->
                        dialects.stream().filter(dialect -> dialect.name().equals(name)))
                .toList();
    }

    static Quat quat(Args a, int index) {
        return Quat.fromCore(a.quaternion(index));
    }

    static FQuat fquat(Args a, int index) {
        return FQuat.fromCore(a.quaternion(index));
    }

    static UnrealVector vect(Args a, int index) {
        return UnrealVector.fromCore(a.vector(index));
    }

    static Rotator rot(Args a, int index) {
        return new Rotator(
                a.get(index).get(0).asInt(),
                a.get(index).get(1).asInt(),
                a.get(index).get(2).asInt());
    }

    static FRotator frotator(Args a, int index) {
        return new FRotator(
                a.vector(index).x(), a.vector(index).y(), a.vector(index).z());
    }

    /** Whether any of the first argument's numbers passes a test. */
    static boolean anyAngle(Args a, DoublePredicate test) {
        return Arrays.stream(Numbers.in(a.get(0))).anyMatch(test);
    }
}
