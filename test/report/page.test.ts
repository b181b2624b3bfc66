import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { findProgram } from "../../src/core/files.js";
import { temporaryDir } from "../support/project.js";
import { regression, reportOf, summaryOf } from "./summaries.js";

let browser: Browser;
beforeAll(async () => {
  const executablePath = process.env.CHROMIUM ?? findProgram("chromium", process.env.PATH);
  if (!executablePath) throw new Error("these tests need chromium on PATH, or a browser's path in CHROMIUM");
  // No name resolves, so the browser's own services stay offline too.
  browser = await chromium.launch({ executablePath, args: ["--host-resolver-rules=MAP * ~NOTFOUND"] });
});
afterAll(() => browser?.close());

/** Opens a copy of the page alone in a folder. The test fails if it reports an error or asks for any other file. */
async function open(file, options = {}) {
  const alone = path.join(temporaryDir(), "index.html");
  fs.copyFileSync(file, alone);
  const url = pathToFileURL(alone).href;
  const page = await browser.newPage({ offline: true, viewport: { width: 1280, height: 900 }, ...options });
  const trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
  page.on("request", (request) => request.url() !== url && trouble.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(url);
  return page;
}

const openRun = async (briefs, more, options) => open((await reportOf(summaryOf(briefs, more)))("index.html"), options);
const texts = (page, selector) => page.locator(selector).allTextContents();
const textOf = (page, selector) => () => page.locator(selector).textContent();

test("a failing verdict comes first, with its seed and the command that repeats it", async () => {
  const verdicts = [{ name: "burst", passed: false, status: "fail", seed: "4711", message: "2 mismatches" }];
  const page = await openRun([
    { name: "p.lint", state: "failed", log: "last words\n" },
    { name: "p.burst", verdicts },
  ]);
  const [first, second] = await texts(page, ".failure");
  expect(first).toMatch(/burst.*seed 4711.*2 mismatches.*dvflow run p.burst -D seed=7/);
  expect(second).toMatch(/lint.*exit status 1.*last words/);
  expect(await texts(page, "h1")).toEqual(["✕Failed"]);
});

test("the timeline and the graph mark the longest chain, which need not end last", async () => {
  const page = await openRun([
    { name: "p.a", start: 0, duration: 2 },
    { name: "p.slow", needs: ["p.a"], start: 2, duration: 6 },
    { name: "p.quick", needs: ["p.a"], start: 2, duration: 1 },
    { name: "p.late", start: 8, duration: 2 },
  ]);
  expect(await texts(page, ".bar.critical")).toEqual(["a", "slow"]);
  expect(await page.locator(".edge").count()).toBe(2);
  expect(await page.locator(".edge.critical").count()).toBe(1);
  const [slow, quick] = await Promise.all(
    ["slow", "quick"].map((hasText) => page.locator(".bar", { hasText }).boundingBox()),
  );
  expect(slow.x).toBeCloseTo(quick.x, 0);
  expect(slow.width / quick.width).toBeCloseTo(6, 1);
  expect(Math.abs(slow.y - quick.y)).toBeGreaterThanOrEqual(slow.height);
});

test("a search finds a line deep in a log, and opens the log there", async () => {
  const lines = Array.from({ length: 9000 }, (_, i) => (i % 4000 === 3999 ? `Needle (${i})` : `cycle ${i}`));
  const page = await openRun([
    { name: "p.sim", log: lines.join("\n") },
    { name: "p.other", log: "hay" },
  ]);
  await page.keyboard.type("/needle (");
  expect(await texts(page, ".hit")).toEqual(["Needle (3999)", "Needle (7999)"]);
  await page.locator(".hit").last().click();
  await expect.poll(textOf(page, ".counter")).toBe("2 of 2 lines");
  expect(await page.locator(".current").getAttribute("data-line")).toBe("8000");
  const [line, frame] = [await page.locator(".current").boundingBox(), await page.locator(".log").boundingBox()];
  expect(line.y > frame.y && line.y < frame.y + frame.height).toBe(true);
  await page.getByLabel("Next match").click();
  await expect.poll(textOf(page, ".current")).toBe("Needle (3999)");
  await page.keyboard.press("Escape");
  await expect.poll(() => page.url()).not.toContain("#");
  await page.goBack();
  await expect.poll(() => page.locator("dialog").isVisible()).toBe(true);
});

test("text from a run stays text", async () => {
  const text = `</script><img src=x onerror="document.title='x'"><!-- $& ]]> #a=b&c`;
  const markers = [{ severity: "error", msg: text, loc: { path: text, line: 1 } }];
  const page = await openRun([{ name: text, state: "failed", reason: text, log: text, markers }], { root: text });
  await page.getByText("Open the log").click();
  await expect.poll(textOf(page, ".lines")).toBe(text);
  expect(await texts(page, "dialog .message")).toEqual([text]);
  expect(await page.locator("img").count()).toBe(0);
  expect(await page.title()).toBe(`${text}: failed · dvflow`);
});

test("5,000 tasks fold in the graph, and each can still be reached", async () => {
  const page = await openRun(regression(5000));
  expect(await page.locator(".bar").count()).toBe(5002);
  expect(await page.locator("*").count()).toBeLessThan(7000);
  expect(await page.locator(".node.failed").count()).toBe(5);
  await page.locator(".node.fold.restored").click();
  expect(await page.locator("dialog h2").textContent()).toMatch(/^1,66\d tasks$/);
  await page.keyboard.press("Escape");
  await page.getByLabel("Search", { exact: true }).fill("signature <4321>");
  await page.locator(".hit").click();
  await page.getByText("Show in the graph").click();
  expect(await texts(page, ".node text:last-child")).toEqual(["rtl", "image", "all.t_4321", "all", "merge"]);
});

test("a chain of 5,000 tasks is drawn around its failure", async () => {
  const stateAt = (i) => (i < 3000 ? "ran" : i === 3000 ? "failed" : "skipped");
  const page = await openRun(
    Array.from({ length: 5000 }, (_, i) => ({
      name: `p.t${i}`,
      needs: [`p.t${i - 1}`, "p.t0"].slice(0, i),
      state: stateAt(i),
    })),
  );
  const labels = await texts(page, ".node text:last-child");
  expect([labels[0], labels[15], labels.at(-1)]).toEqual(["2,986 ran", "t3000", "1,985 skipped"]);
});

test("a flow that did not load shows its problem", async () => {
  const problems = [{ severity: "error", message: "no task 'biuld'" }];
  const page = await openRun([], { root: "", status: 1, problems });
  expect(await texts(page, "h1, h2, .message")).toEqual(["✕Failed", "Problems", "no task 'biuld'"]);
});

test("the theme follows the system, and the button", async () => {
  const page = await openRun([{ name: "p.a" }], {}, { colorScheme: "dark" });
  const red = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)[0]));
  expect(await red()).toBeLessThan(40);
  await page.getByLabel("Switch between light and dark").click();
  expect(await red()).toBeGreaterThan(220);
});
