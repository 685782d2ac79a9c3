package org.jgeoclaw.tools.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.logging.Level;
import org.jgeoclaw.Example;
import org.jgeoclaw.RichExample;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.cli.Invocation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** The report in headless Chromium. */
class ReportIT {
    private static ChromeDriver browser;

    @TempDir
    static Path home;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        Terminal.assumeProgram("chromedriver");
        List<String> programs = new Terminal(home)
                .succeed(home, "command -v chromedriver; command -v chromium; id -u")
                .lines()
                .toList();
        ChromeOptions options = new ChromeOptions()
                .setBinary(programs.get(1))
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--window-size=1100,1500")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        if (programs.get(2).equals("0")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File(programs.get(0)))
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void theConsoleHasNoError() {
        assertEquals(
                List.of(),
                browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                        .toList());
    }

    private static void open(Path output) {
        browser.get(output.resolve("report.html").toUri().toString());
        browser.findElement(By.cssSelector("body[data-ready]"));
    }

    private static String text(String id) {
        return browser.findElement(By.id(id)).getText();
    }

    private static Object picture() {
        return browser.executeScript("return document.querySelector('canvas').toDataURL()");
    }

    private static void showEveryLayer(int count) {
        assertEquals(
                count, browser.findElements(By.cssSelector("#layer option")).size());
        browser.findElements(By.cssSelector("#layer option")).forEach(option -> option.click());
    }

    @Test
    void theMapMovesAGaugeCanBePickedAndNamesStayText() throws IOException {
        Example example = RichExample.in(home.resolve("<img src=x onerror=alert(1)><"));
        example.set("claw.data", "num_output_times", "4").set("claw.data", "tfinal", "800");
        example.write(
                "gauges.data",
                "2|1 -90 -20 0 1e10|2 -74 -36 0 1e10|1 1|e15.7 e15.7|0 0|1 1|T T T|T T T|7*F|7*F|".replace('|', '\n'));
        Path output = example.directory().resolve("script>{{script}}");
        Path other = home.resolve("other");
        Invocation.of("run", example.directory(), "--outdir", output).succeeds();
        Invocation.of("run", example.directory(), "--outdir", other, "--model=hsgn")
                .succeeds();
        Path observed = Files.writeString(home.resolve("<b>buoy.csv"), "t,eta\n0,0.0\n400,1.5\n");
        Invocation.of("report", output, "--compare", other, "--observed", "2=" + observed)
                .succeeds();
        open(output);
        assertEquals("<img src=x onerror=alert(1)></script>{{script}}", text("title"));

        assertTrue(
                text("warnings").contains("fgmax grid 1 ") || text("warnings").contains("dry.tt3"), text("warnings"));
        assertTrue(text("inputs").contains("Yes gauge 1 It had water"), text("inputs"));

        Object before = picture();
        browser.findElement(By.id("slider")).sendKeys(Keys.END);
        assertEquals("t = 800 s (5 of 5)", text("time"));
        assertNotEquals(before, picture());
        before = picture();
        browser.findElement(By.id("outlines")).click();
        assertNotEquals(before, picture());
        before = picture();
        browser.executeScript(
                "document.querySelector('svg.over').dispatchEvent(new WheelEvent('wheel', {deltaY: -300, clientX: 400, clientY: 400}))");
        assertNotEquals(before, picture());
        browser.findElement(By.id("reset")).click();
        assertEquals(before, picture());

        browser.findElements(By.cssSelector(".marker circle")).get(1).click();
        assertTrue(text("gauge-facts").startsWith("At (−74, −36). Highest: "), text("gauge-facts"));
        assertTrue(
                text("gauge-chart").contains("Observed, <b>buoy.csv")
                        && text("gauge-chart").contains("other"),
                text("gauge-chart"));
        browser.findElements(By.cssSelector("#gauge option")).get(0).click();
        assertFalse(text("gauge-chart").contains("Observed"));
        browser.findElement(By.id("play")).click();
        assertEquals("Pause", text("play"));
        showEveryLayer(8);
        assertTrue(text("timing").contains("Level 2"));
    }

    @ParameterizedTest
    @CsvSource({"1d-ocean-shelf-beach,3", "tohoku,3"})
    void theFortransOutputIsShownToo(String name, int layers) throws IOException {
        Path expected = Path.of("../shared/cases", name, "expected");
        if (!Files.isDirectory(expected)) {
            System.out.println("SKIPPED: there is no " + expected);
        }
        assumeTrue(Files.isDirectory(expected), "there is no " + expected);
        Path output = Files.createDirectory(home.resolve(name));
        Invocation.of("report", expected, "--to", output.resolve("report.html")).succeeds();
        assertTrue(Files.size(output.resolve("report.html")) < 20e6);
        open(output);
        browser.findElement(By.id("slider")).sendKeys(Keys.HOME);
        assertTrue(text("time").contains("(1 of"), text("time"));
        showEveryLayer(layers);
    }
}
