package org.quatcompat.conformance.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;

/** A child process that answers unity.identity, and misbehaves as its argument says. */
public final class FakeCandidate {
    private FakeCandidate() {}

    public static void main(String[] arguments) throws Exception {
        String mode = arguments[0];
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        Deque<String> held = new ArrayDeque<>();
        if (mode.equals("banner")) {
            System.out.println("Godot Engine v4.6.3.stable\n");
        }
        if (mode.equals("spawns")) {
            new ProcessBuilder(
                            ProcessHandle.current().info().command().orElseThrow(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            FakeCandidate.class.getName(),
                            "deaf",
                            arguments[1])
                    .start();
        }
        for (int count = 0; !mode.equals("deaf") && !mode.equals("spawns"); count++) {
            String line = in.readLine();
            if (line == null) {
                held.forEach(System.out::println);
                System.exit(mode.equals("fails-at-exit") ? 4 : 0);
            }
            String reply = line.substring(0, line.indexOf(',')) + ",\"result\":[0,0,0,1]}";
            switch (count < 5 && !mode.equals("silent") ? "" : mode) {
                case "dies" -> {
                    System.err.println("out of cheese");
                    System.exit(3);
                }
                case "hangs" -> Thread.sleep(60_000);
                case "garbage" -> System.out.println("\033[31mhello");
                case "endless-line" -> Stream.generate(() -> "x".repeat(1000)).forEach(System.out::print);
                case "endless-blanks" -> Stream.generate(() -> "").forEach(System.out::println);
                case "twice" -> System.out.println(reply + "\n" + reply);
                case "unknown-id" -> System.out.println("{\"id\":\"nobody\",\"result\":1}");
                case "backwards-at-the-end" -> held.push(reply);
                case "silent" -> held.clear();
                default -> {
                    System.err.print(mode.equals("floods") ? "noise ".repeat(20) : "");
                    System.out.println(reply);
                }
            }
        }
        Thread.sleep(60_000);
    }
}
