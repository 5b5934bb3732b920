package org.merq.cli.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.merq.io.Json;

/** Headless Chromium, driven with real mouse events through the chromedriver on PATH. */
final class Browser implements AutoCloseable {
  private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)");
  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--window-size=1200,900");

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Process driver;
  private final String session;

  Browser(Path profile) throws IOException {
    driver = new ProcessBuilder("chromedriver", "--port=0").redirectErrorStream(true).start();
    try {
      String sessions = "http://127.0.0.1:" + port() + "/session";
      JsonObject started = post(sessions, capabilities(profile)).getAsJsonObject();
      session = sessions + "/" + started.get("sessionId").getAsString();
    } catch (RuntimeException | AssertionError e) {
      stopDriver();
      throw e;
    }
  }

  private String port() {
    return driver
        .inputReader(UTF_8)
        .lines()
        .map(STARTED::matcher)
        .filter(Matcher::find)
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private static JsonObject capabilities(Path profile) {
    List<String> flags = new ArrayList<>(FLAGS);
    flags.add("--user-data-dir=" + profile);
    if (new UnixSystem().getUid() == 0) {
      flags.add("--no-sandbox");
    }
    JsonObject wanted =
        Json.object(
            "goog:chromeOptions", Json.object("binary", onPath("chromium"), "args", flags),
            "goog:loggingPrefs", Json.object("browser", "ALL", "performance", "ALL"));
    return Json.object("capabilities", Json.object("alwaysMatch", wanted));
  }

  private static Path onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(":", -1))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not on PATH"));
  }

  /** Opens a page at a width in pixels, with empty logs. */
  void open(Path page, int width) {
    post(session + "/url", Json.object("url", "about:blank"));
    requests();
    console();
    JsonObject screen =
        Json.object("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false);
    devTools("Emulation.setDeviceMetricsOverride", screen);
    post(session + "/url", Json.object("url", page.toUri()));
  }

  /** Whether the pages that are opened from now on run their scripts. */
  void allowScripts(boolean allowed) {
    devTools("Emulation.setScriptExecutionDisabled", Json.object("value", !allowed));
  }

  void saveDownloadsIn(Path folder) {
    devTools(
        "Browser.setDownloadBehavior", Json.object("behavior", "allow", "downloadPath", folder));
  }

  /** The height in pixels of the first element that matches, which needs no script to tell. */
  double height(String selector) {
    return send(HttpRequest.newBuilder(
            URI.create(session + "/element/" + idOf(selector) + "/rect")))
        .getAsJsonObject()
        .get("height")
        .getAsDouble();
  }

  /** Types on an element, in WebDriver's codes for special keys. */
  void type(String selector, String keys) {
    post(session + "/element/" + idOf(selector) + "/value", Json.object("text", keys));
  }

  /** Puts a finger down, moves it sideways and lifts it. */
  void swipe(String selector, int from, int to) {
    List<JsonObject> steps =
        List.of(
            moveTo(selector, from),
            button("pointerDown"),
            moveTo(selector, to),
            button("pointerUp"));
    JsonObject finger =
        Json.object(
            "type",
            "pointer",
            "id",
            "finger",
            "parameters",
            Json.object("pointerType", "touch"),
            "actions",
            steps);
    post(session + "/actions", Json.object("actions", List.of(finger)));
  }

  private void devTools(String command, JsonObject parameters) {
    post(session + "/goog/cdp/execute", Json.object("cmd", command, "params", parameters));
  }

  private JsonElement find(String selector) {
    return post(session + "/element", Json.object("using", "css selector", "value", selector));
  }

  private String idOf(String selector) {
    return find(selector).getAsJsonObject().asMap().values().iterator().next().getAsString();
  }

  /** The value of a JavaScript expression, once the page has drawn what is pending. */
  JsonElement evaluate(String expression, Object... arguments) {
    String script =
        "const done = [...arguments].pop(); requestAnimationFrame(() => requestAnimationFrame(() => done("
            + expression
            + ")))";
    return post(
        session + "/execute/async", Json.object("script", script, "args", List.of(arguments)));
  }

  List<String> texts(String selector) {
    return evaluate(
            "[...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector)
        .getAsJsonArray()
        .asList()
        .stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  void click(String selector) {
    mouse(moveTo(selector, 0), button("pointerDown"), button("pointerUp"));
  }

  /** Points at a place {@code right} pixels from an element's centre. */
  void hover(String selector, int right) {
    mouse(moveTo(selector, right));
  }

  void drag(String selector, int from, int to) {
    mouse(moveTo(selector, from), button("pointerDown"), moveTo(selector, to), button("pointerUp"));
  }

  /** What the page has logged since the last call, errors included. */
  List<String> console() {
    return log("browser");
  }

  /** The addresses that were requested since the last call. */
  List<String> requests() {
    return log("performance").stream()
        .map(entry -> JsonParser.parseString(entry).getAsJsonObject().getAsJsonObject("message"))
        .filter(event -> event.get("method").getAsString().equals("Network.requestWillBeSent"))
        .map(
            event ->
                event.getAsJsonObject("params").getAsJsonObject("request").get("url").getAsString())
        .toList();
  }

  private List<String> log(String type) {
    return post(session + "/se/log", Json.object("type", type)).getAsJsonArray().asList().stream()
        .map(entry -> entry.getAsJsonObject().get("message").getAsString())
        .toList();
  }

  private JsonObject moveTo(String selector, int right) {
    JsonElement element = find(selector);
    evaluate("arguments[0].scrollIntoView({block: 'center'})", element);
    return Json.object("type", "pointerMove", "origin", element, "x", right, "y", 0);
  }

  private static JsonObject button(String type) {
    return Json.object("type", type, "button", 0);
  }

  private void mouse(JsonObject... steps) {
    JsonObject mouse = Json.object("type", "pointer", "id", "mouse", "actions", List.of(steps));
    post(session + "/actions", Json.object("actions", List.of(mouse)));
  }

  private JsonElement post(String address, JsonObject body) {
    return send(
        HttpRequest.newBuilder(URI.create(address))
            .POST(HttpRequest.BodyPublishers.ofString(body.toString())));
  }

  private JsonElement send(HttpRequest.Builder builder) {
    HttpRequest request = builder.timeout(Duration.ofMinutes(2)).build();
    HttpResponse<String> response =
        http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
  }

  @Override
  public void close() {
    try {
      send(HttpRequest.newBuilder(URI.create(session)).DELETE());
    } finally {
      stopDriver();
    }
  }

  private void stopDriver() {
    List<ProcessHandle> processes =
        Stream.concat(driver.descendants(), Stream.of(driver.toHandle())).toList();
    processes.forEach(ProcessHandle::destroyForcibly);
    driver.onExit().join();
  }
}
