// The report of `viewpos diff`, opened as a lone file.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch, newPage } from "./browser.mjs";

const { SOURCE, VIEWPOS } = process.env;
const HOSTILE = "z\"><img src=x onerror=alert(1)> &amp; é.png";

test("it shows failures first, with their pictures and a slider", async (t) => {
  for (const [folder, options] of [["expected", []], ["actual", ["--mistake", "depth-not-remapped"]]]) {
    mkdirSync(folder, { recursive: true });
    copyFileSync(`${SOURCE}/tests/data/pictures/rgb.png`, `${folder}/a.png`);
    spawnSync(VIEWPOS, ["render", "--size", "320x180", ...options, "-o", `${folder}/${HOSTILE}`]);
  }
  assert.equal(spawnSync(VIEWPOS, ["diff", "expected", "actual", "--report", "report.html"]).status, 1);
  for (const folder of ["expected", "actual"]) rmSync(folder, { recursive: true });

  const browser = await launch();
  t.after(() => browser.close());
  const { href } = pathToFileURL("report.html");
  const page = await newPage(browser, href, { width: 1000, height: 800 });
  await page.goto(href);
  assert.deepEqual(await page.$$eval("code", (names) => names.map((name) => name.textContent)), [HOSTILE, "a.png"]);
  assert.deepEqual(await page.$$eval(".fail img", (all) => all.map((img) => img.naturalWidth)), Array(5).fill(320));
  await page.screenshot({ path: "report.png" });

  const stack = await page.$(".slider div");
  await page.focus(".slider input");
  await page.keyboard.press("Home");
  const actual = await stack.screenshot();
  await page.keyboard.press("End");
  assert.notDeepEqual(await stack.screenshot(), actual);
  assert.deepEqual(page.problems, []);
});
