package org.quatcompat.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.quatcompat.conformance.Value;

/** The machine's own Chromium, with no network, on the page as it lies on disk. */
final class Browser implements AutoCloseable {
    static final Path PAGE = Path.of("target/quatcompat.html");

    final ChromeDriver driver;

    Browser() {
        File chromium = onPath("chromium", "chromium-browser", "google-chrome");
        File chromedriver = onPath("chromedriver");
        if (chromium == null || chromedriver == null) {
            String reason = "chromium and chromedriver are not both on the PATH";
            assertFalse(Boolean.getBoolean("quatcompat.needsBrowser"), reason);
            System.err.println("SKIPPED the browser tests: " + reason);
            assumeFalse(true, reason);
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments(
                        "--headless",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
        driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
        show(1200, "light");
    }

    private static File onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElse(null);
    }

    void show(int width, String scheme) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    /** Loads the page afresh, with these keys and values in its link. */
    void open(String... state) {
        follow(PAGE.toUri() + "#"
                + IntStream.range(0, state.length / 2)
                        .mapToObj(i -> state[2 * i] + "=" + URLEncoder.encode(state[2 * i + 1], UTF_8))
                        .collect(joining("&")));
    }

    void follow(String address) {
        driver.get("about:blank");
        driver.get(address);
        await("!document.getElementById('tabs').hidden || !document.getElementById('too-old').hidden");
    }

    void await(String condition) {
        driver.executeAsyncScript("const done = arguments[0]; (function poll() { (" + condition
                + ") ? done() : setTimeout(poll, 10); })();");
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<WebElement> findAll(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    String text(String selector) {
        return find(selector).getText();
    }

    Object script(String body) {
        return driver.executeScript(body);
    }

    List<String> ask(List<String> requests) {
        return Value.parse((String) driver.executeScript(
                        "return JSON.stringify(JSON.parse(arguments[0]).map(request => quatcompat(request)));",
                        Value.of(requests).toString()))
                .items()
                .stream()
                .map(Value::asText)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
