package matchc.explain.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import matchc.explain.Explanation;
import matchc.explain.Explanations;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Opens pages from files in headless Chromium, and uses them as a reader would. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PageInBrowserTest {
    /** Selenium warns that it has no DevTools bindings for this Chromium. None are needed. */
    private final Logger selenium = Logger.getLogger("org.openqa.selenium");

    private ChromeDriver browser;

    @TempDir
    Path directory;

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(entry -> Arrays.stream(names).map(name -> new File(entry, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @BeforeAll
    void startBrowser() {
        Optional<File> chromium = onPath("chromium", "chromium-browser");
        Optional<File> driver = onPath("chromedriver");
        assumeTrue(chromium.isPresent() && driver.isPresent(), "chromium and chromedriver are not both on the PATH");
        selenium.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
        options.addArguments(
                "--headless",
                "--window-size=1366,768",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium refuses to start as root with its sandbox.
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
    }

    @AfterEach
    void nothingWentWrongOrWasFetched() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }

    @AfterAll
    void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    private void open(Explanation explanation) throws IOException {
        browser.get(Files.writeString(directory.resolve("page.html"), Page.write(explanation))
                .toUri()
                .toString());
    }

    private void click(String selector) {
        browser.findElement(By.cssSelector(selector)).click();
    }

    private void press(Keys key, int times) {
        new Actions(browser).sendKeys(key.toString().repeat(times)).perform();
    }

    private String text(String id) {
        return browser.findElement(By.id(id)).getText();
    }

    private List<String> texts(String selector) {
        Object found = browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(each => each.textContent)", selector);
        return ((List<?>) found).stream().map(String.class::cast).toList();
    }

    /** The names of the conts at the ends of an edge that is in view. */
    private List<String> ends(String selector) {
        WebElement edge = browser.findElement(By.cssSelector(selector));
        assertThat(edge.getCssValue("display")).isNotEqualTo("none");
        return List.of("data-from", "data-to").stream()
                .map(end -> texts("[data-node='" + edge.getDomAttribute(end) + "'] .tag")
                        .get(0))
                .toList();
    }

    @Test
    void stepsThroughTheBoxes() throws IOException {
        open(Explanations.file("examples/boxes.ml", 1));
        assertThat(text("source")).startsWith("let dispatch x =").contains("| Box (Box 8) -> f_8 ()");
        assertThat(text("costs"))
                .contains("naive chain 24 16 24", "classic CSE 24 16 24", "online CSE 10 2 10", "final tree 10 2 3");
        assertThat(texts(".node.test")).hasSize(24);

        press(Keys.ARROW_RIGHT, 5);
        assertThat(text("sentence")).startsWith("Visit E1, n_1 = 1.");
        assertThat(texts(".focus .tag")).containsExactly("E1");
        assertThat(texts("#known li")).containsExactly("x is Box", "box_1 is Box", "box_1 = x.0", "n_1 = box_1.0");

        click("#next");
        assertThat(text("sentence")).startsWith("Visit A2, x is Box. Here 3 edges meet.");
        assertThat(texts("#known li")).containsExactly("nothing");

        List<String> moves = new ArrayList<>();
        for (int edge = 0; edge < 3; edge++) {
            click("#next");
            assertThat(text("kind")).isEqualTo("Forward an edge");
            moves.add(ends(".edge.removed") + " to " + ends(".edge.added") + " as "
                    + texts("#known li").get(0));
        }
        assertThat(moves)
                .as("figures 16 and 17")
                .containsExactlyInAnyOrder(
                        "[A1, A2] to [A1, A3] as x is Empty",
                        "[C1, A2] to [C1, B2] as x is Box",
                        "[E1, A2] to [E1, B2] as x is Box");

        press(Keys.ARROW_RIGHT, 1);
        assertThat(text("kind")).isEqualTo("Prune");
        assertThat(texts(".gone .tag")).containsExactly("A2");

        press(Keys.ARROW_RIGHT, 2);
        assertThat(text("kind")).isEqualTo("Reuse a value");
        assertThat(texts(".focus .text")).containsExactly("box_2 := box_1");

        press(Keys.ARROW_RIGHT, 1);
        assertThat(text("sentence")).startsWith("box_2 is just another name for box_1, so B2 is elided");

        press(Keys.ARROW_LEFT, 2);
        assertThat(texts(".focus .text")).containsExactly("box_2 := x.0");
        assertThat(texts(".gone .tag")).containsExactly("A2");

        press(Keys.END, 1);
        assertThat(texts(".node.test:not(.gone) .text"))
                .hasSize(10)
                .startsWith("x is Box", "box_1 is Box", "n_1 = 1", "n_1 = 2");
        assertThat(browser.findElement(By.id("next")).isEnabled()).isFalse();

        press(Keys.HOME, 1);
        assertThat(texts(".gone")).isEmpty();
    }

    @Test
    void aCopyAppearsWhenAJoinIsSplit() throws IOException {
        open(Explanations.file("examples/soup/wildcard.soup"));
        assertThat(browser.findElements(By.cssSelector(".node.unborn"))).hasSize(1);
        for (int step = 0; step < 30 && !text("kind").equals("Split"); step++) {
            click("#next");
        }
        assertThat(texts(".focus .tag")).containsExactly("A2/2");
        assertThat(browser.findElements(By.cssSelector(".node.unborn"))).isEmpty();
    }

    @Test
    void aClauseLightsItsPathAtEachStage() throws IOException {
        open(Explanations.file("examples/boxes.ml"));
        click("#tab-naive");
        click(".clause[data-chosen='2']");
        assertThat(texts(".node.test.lit")).hasSize(9);
        click("#tab-final");
        assertThat(texts(".node.lit .text"))
                .containsExactly("x is Box", "box := x.0", "box is Box", "switch box.0", "return f_3 ()");
        click("#pseudocode");
        assertThat(texts(".line.lit")).hasSize(3).last().asString().startsWith("3: return f_3 ()");
        press(Keys.ESCAPE, 1);
        assertThat(texts(".lit")).isEmpty();
        click("#bytecode");
        assertThat(text("view")).containsIgnoringCase("tableswitch");
    }

    @Test
    void aLargeMatchIsATreeThatOpens() throws IOException {
        open(Explanations.ml(Explanations.rules(800)));
        assertThat(text("costs")).contains("naive chain 1,600 0 1,600", "final tree 840 0 2");
        assertThat(text("legend")).contains("too large to draw");
        assertThat(text("view")).contains("switch x:").doesNotContain("switch y:");
        click(".block summary");
        browser.executeAsyncScript("setTimeout(arguments[0])");
        assertThat(text("view")).contains("switch y:");
        click(".clause[data-chosen='799']");
        assertThat(texts(".line.lit")).last().asString().startsWith("19: return f 799");
    }

    @Test
    void markupInTheProgramIsShownAsText() throws IOException {
        open(Explanations.ml(Explanations.HOSTILE));
        assertThat(texts("#source")).containsExactly(Explanations.HOSTILE.strip());
        press(Keys.ARROW_RIGHT, 1);
        assertThat(text("sentence")).contains("</script><script>document.title='owned'</script>");
        click("#tab-final");
        assertThat(texts(".arm title")).contains("return \"<b>&amp;</b>\"", "return \"</title></svg><img src=x>\"");
        assertThat(texts("img, b")).isEmpty();
        assertThat(browser.getTitle()).isEqualTo("test.ml: matchc explain");
    }
}
