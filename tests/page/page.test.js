// Uses the page of `kettle explain --html` as a reader would, in headless Chromium.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

const folder = mkdtempSync(join(tmpdir(), "kettle-page-"));
const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** Explains arm.c, and opens its page. A script's error, or a request for another file, counts as trouble. */
async function explain({ file = "arm.c", title = "Arm", distance = 0, crowd = 0 } = {}) {
  copyFileSync("arm.c", join(folder, file));
  const words = ["explain", "--frames", "1", "--html", "page.html", file, "--", title, `${distance}`, `${crowd}`];
  const { status, stderr } = spawnSync(process.env.KETTLE ?? "kettle", words, { cwd: folder, encoding: "utf8" });
  assert.equal(status, distance === 0 ? 0 : 1, stderr);
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const address = pathToFileURL(join(folder, "page.html")).href;
  /** @type {string[]} */
  const trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("request", (request) => request.url() === address || trouble.push(request.url()));
  await page.goto(address);
  return { page, stderr, trouble };
}

/** @typedef {import("playwright-core").Page} Page */

/** @type {(page: Page) => Promise<string>} */
const chosenRow = (page) => page.locator('[aria-selected="true"] code').innerText();

/** @type {(page: Page, id: string) => Promise<string>} */
const painted = (page, id) =>
  page.locator(id).evaluate(async (/** @type {HTMLCanvasElement} */ canvas) => {
    await new Promise(requestAnimationFrame);
    return canvas.toDataURL();
  });

test("each vertex lands where gluProject puts it", async () => {
  const { page, stderr, trouble } = await explain();
  const expected = [...stderr.matchAll(/^projected (.*)$/gm)].map((line) => line[1].split(" ").map(Number));
  assert.equal(expected.length, 3);
  await page.getByRole("treeitem").filter({ hasText: "GL_TRIANGLES" }).click();
  for (const corner of expected) {
    const shown = (await page.locator("#journey .space:last-child td").allInnerTexts()).map(Number);
    corner.forEach((value, axis) => assert.ok(Math.abs(shown[axis] - value) < 0.002, `${shown} is not ${corner}`));
    await page.locator("#vertex").press("ArrowRight");
  }
  const calls = (await page.locator("#modelview h3").allInnerTexts()).slice(-3);
  assert.deepEqual(calls, ["glPushMatrix", "glTranslatef(2, 0, 0)", "glRotatef(25, 0, 1, 1)"]);
  assert.deepEqual(trouble, []);
});

test("the keyboard chooses and folds draws, and turns the outside view", async () => {
  const { page, trouble } = await explain();
  const levels = await page.getByRole("treeitem").evaluateAll((rows) => rows.map((row) => row.ariaLevel));
  assert.deepEqual(levels, ["1", "2", "2", "3"]);
  const triangleLit = await painted(page, "#highlight");
  for (const key of ["Tab", "Home", "ArrowDown"]) await page.keyboard.press(key);
  assert.equal(await chosenRow(page), "glutSolidCube");
  assert.notEqual(await painted(page, "#highlight"), triangleLit);
  for (const key of ["ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  assert.equal(await page.getByRole("treeitem").count(), 1);

  const before = await painted(page, "#outside");
  await page.locator("#outside").press("ArrowLeft");
  assert.notEqual(await painted(page, "#outside"), before);
  assert.deepEqual(trouble, []);
});

test("a finding leads to its draw, and hostile text stays text", async () => {
  const [file, title] = [`<img src=x onerror=alert(1)> "&.c`, `</title></script><img src=x>"data"<`];
  const { page, trouble } = await explain({ file, title, distance: 20 });
  assert.equal(await page.locator("h1").innerText(), title);
  assert.ok((await page.locator(".finding").innerText()).includes(file));
  await page.locator("#draws").press("End");
  assert.ok((await page.locator("#modelview").textContent())?.includes(`</script><!-- <b>"data"</b>`));
  assert.equal(await page.locator("img").count(), 1);
  await page.getByRole("button", { name: "Show the draw" }).press("Enter");
  assert.equal(await chosenRow(page), "glutSolidCube");
  assert.match(await page.locator("#verdict").innerText(), /behind the camera/);
  assert.deepEqual(trouble, []);
});

test("a frame of 100,000 draws gives a small page that says what it leaves out", async () => {
  const { page, trouble } = await explain({ crowd: 100000 });
  assert.ok(statSync(join(folder, "page.html")).size < 4e6);
  assert.ok((await page.locator(".row").count()) < 5000);
  assert.match(await page.locator("#draws-note").innerText(), /of 100,002 draws/);
  assert.deepEqual(trouble, []);
});
