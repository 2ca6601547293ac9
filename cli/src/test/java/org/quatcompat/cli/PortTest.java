package org.quatcompat.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class PortTest {
    private static final String SCRIPT = """
        using UnityEngine;

        public class Turret : MonoBehaviour {
            [SerializeField] Quaternion rest;
            public Transform target;
            int shots = 0;

            void Update() {
                shots++;
                // transform.Rotate(1, 2, 3);
                if (target != null)
                    transform.LookAt(target);
                else
                    transform.rotation = rest *
                        Quaternion.Euler(0, 90, 0);
                yaw = Mathf.SmoothDampAngle(yaw, goal, ref speed, 0.1f);
            }
        }
        """;

    @Test
    void aScriptIsListedByLineHoweverItWasSaved() {
        Run run = Run.fed(
                SCRIPT.replace("\n", "\r\n").getBytes(UTF_16), "port", "--from", "unity", "--to", "ue5", "--file", "-");
        assertEquals(1, run.status(), run.err());
        assertEquals("""
        4: FQuat rest;
        12: SetActorRotation((target->GetActorLocation() - GetActorLocation()).Rotation());
        14: SetActorRotation(rest * FRotator(0, 90, 0).Quaternion());
        16: /* not translated: yaw = Mathf.SmoothDampAngle(yaw, goal, ref speed, 0.1f) */
        """, new String(run.bytes(), UTF_8));
        assertTrue(run.err().contains("line 16 is not translated: SmoothDampAngle"), run.err());
    }

    @Test
    void jsonNamesTheVariables() {
        assertEquals(
                "{\"code\":\"GetActorQuat() * tilt\",\"variables\":[{\"name\":\"tilt\",\"type\":\"quat\"}],\"grade\":\"reported\",\"checked\":1,\"notes\":[],\"untranslated\":[]}\n",
                Run.of(
                                "port",
                                "--from",
                                "unity",
                                "--to",
                                "ue5",
                                "--json",
                                "--var",
                                "tilt:quat",
                                "transform.rotation * tilt")
                        .out());
    }

    @Test
    void withoutATargetEveryLanguageIsShown() {
        assertEquals(
                List.of("// godot", "// oolite", "// ue2", "// ue3", "// ue5"),
                Run.fed("Vector3.up".getBytes(UTF_8), "port", "--from", "unity", "-")
                        .out()
                        .lines()
                        .filter(line -> line.startsWith("//"))
                        .sorted()
                        .toList());
    }

    @Test
    void misuseIsRefused() {
        Run.of("port", "--from", "unity", "--to", "ut99", "q").assertRefused("ut99", "choose from");
        Run.of("port", "--from", "unity", "--to", "ue5", "--var", "q:matrix", "q")
                .assertRefused("matrix");
        Run.of("port", "--from", "unity", "--to", "ue5", "Quaternion.Euler(1, 2")
                .assertRefused("line 1, column 22");
    }
}
