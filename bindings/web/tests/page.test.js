// The page, opened as a file in headless Chromium. CHROMIUM names another than that on the path.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

const address = new URL("../../../build-web/site/index.html", import.meta.url).href;
const programs = process.env.CPLANAR_BIN ?? fileURLToPath(new URL("../../../build/bin", import.meta.url));
const home = mkdtempSync(join(tmpdir(), "cplanar-"));
const native = (name, ...words) => spawnSync(join(programs, name), words, { cwd: home }).status;
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-gpu", "--disable-quic"],
});
after(async () => {
  await browser.close();
  rmSync(home, { recursive: true });
});

const settled = (page) => page.waitForSelector('main[aria-busy="false"]:has(#answer:visible, #error:visible)');

// Whatever the test does, the page may ask for nothing but its own files.
async function opened(context, url = address, viewport = { width: 1300, height: 800 }) {
  const page = await browser.newPage({ viewport });
  page.setDefaultTimeout(120_000);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.on("request", (request) => {
    if (!/^(data|blob):|\/site\/(index\.html|page\.js|style\.css)/.test(request.url())) faults.push(request.url());
  });
  context.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(url);
  await settled(page);
  return page;
}

async function enter(page, text) {
  await page.fill("#input", text);
  await page.keyboard.press("Control+Enter");
  await settled(page);
}

async function saved(page, selector, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
  await download.saveAs(join(home, name));
  return readFileSync(join(home, name), "utf8");
}

test("each example shows its verdict and its pictures", async (context) => {
  const page = await opened(context);
  assert.equal(await page.textContent("#ours .note"), "0 crossings");
  assert.match(await page.textContent("#dot .note"), /^[1-9]\d* crossings$/);
  for (const [i, verdict] of ["c-planar", "not c-planar", "c-planar", "not c-planar"].entries()) {
    await page.selectOption("#examples", { index: i + 1 });
    await settled(page);
    assert.equal(await page.textContent("#verdict"), verdict);
    await page.waitForSelector("#dot img:visible");
    assert.equal(await page.locator("img:visible").count(), verdict === "c-planar" ? 2 : 3);
  }
  assert.match(await page.textContent("#reason"), /K3,3/);
  assert.equal(await page.textContent("#ours .note"), "1 crossing");
  assert.match(await saved(page, "#ours .save", "layout.svg"), /<svg/);
});

test("DOT means what it means to the command line", async (context) => {
  const page = await opened(context);
  const ring = "a -- b -- c -- d -- e -- f -- a";
  const groups = (kind, more = "") => ["a; d", "b; e", "c; f"].map((nodes, i) => `subgraph ${kind}${i} { ${more} ${nodes} }`).join("\n");
  const k5 = "a -- {b c d e}; b -- {c d e}; c -- {d e}";
  for (const text of [
    `graph { ${groups("cluster")} ${ring} }`,
    `graph { layout=fdp; ${groups("plain")} ${ring} }`,
    `/* {\n */ strict graph "}" { ${groups("plain", "cluster=true")} ${ring} } // }`,
    `graph { subgraph x { ${groups("CLUSTER_")} } ${ring} }`,
    `graph { subgraph cluster_z { a; b } ${groups("cluster")} ${ring} }`,
    `graph { ${k5}; d -- e [style=invis]; d -- d; a -- b; a [label=<<b>}</b>>] }`,
    `graph { compound=true; subgraph cluster_x { d; z } ${k5}; e -- z [lhead=cluster_x] }`,
    `graph { subgraph cluster_empty {} subgraph cluster_a { subgraph cluster_b { a } } ${k5} }`,
  ]) {
    await enter(page, text);
    writeFileSync(join(home, "graph.gv"), text);
    const expected = ["c-planar", "not c-planar"][native("cplanar", "solve", "graph.gv")];
    assert.equal(await page.locator("#verdict:visible").textContent(), expected, text);
    await saved(page, '[data-file="certificate.json"]', "proof.json");
    await saved(page, '[data-file="graph.json"]', "graph.json");
    assert.equal(native("cplanar-check", "graph.json", "proof.json"), 0, text);
    assert.equal(native("cplanar-check", "graph.gv", "proof.json"), 0, text);
  }
});

test("an error names its line", async (context) => {
  const page = await opened(context);
  for (const [text, line] of [
    ["digraph {\n a -> b\n -> -> c\n}", " -> -> c"],
    ['{"edges": [\n["a", "b"],\n["c"]\n]}', '["c"]'],
    ["graph { a }\n\ngraph { b }", "graph { b }"],
    ['source,target\na,b\nc,"d', 'c,"d'],
  ]) {
    await enter(page, text);
    assert.equal(await page.textContent("#error button"), "Line 3", text);
    assert.equal(await page.isVisible("#answer"), false);
    await page.click("#error button");
    const selected = (input) => input.value.slice(input.selectionStart, input.selectionEnd);
    assert.equal(await page.$eval("#input", selected), line);
  }
});

test("a link holds the input, whose text stays text", async (context) => {
  const markup = "<img src=picture.png onerror=alert(1)></svg><script>alert(2)</script> é";
  const text = `digraph { stylesheet="sheet.css"; a [label="${markup}", URL="javascript:alert(3)", image="picture.png"]
    subgraph "cluster<b>" { label="${markup}"; a } subgraph cluster_2 { a } a -> "${markup}" }`;
  const page = await opened(context);
  await enter(page, text);
  await page.click("#share");
  await page.waitForSelector("#link:visible");
  const link = await page.inputValue("#link");
  const other = await opened(context, link);
  assert.equal(await other.inputValue("#input"), text);
  await other.click("#dot .frame");
  assert.match(await other.textContent("#warnings"), /cluster<b>/);
  assert.equal(await other.locator("main :is(svg, script, a, b)").count(), 0);
  const svg = await saved(other, "#ours .save", "layout.svg");
  assert.match(svg, /&lt;script/);
  assert.doesNotMatch(svg, /<script|<img|href/);
  assert.match(await (await opened(context, link.slice(0, -9))).textContent("#error"), /damaged/);
});

test("long work can be cancelled, and the page goes on", async (context) => {
  const page = await opened(context);
  const edges = Array.from({ length: 60 }, (_, u) => Array.from({ length: u }, (_, v) => `${u} ${v}\n`));
  await page.fill("#input", edges.flat().join(""));
  await page.waitForSelector("#verdict:visible >> text=not c-planar");
  assert.notEqual(await page.textContent("#status"), "");
  await page.keyboard.press("Escape");
  assert.equal(await page.textContent("#status"), "Cancelled.");
  await enter(page, "a b");
  assert.equal(await page.textContent("#verdict"), "c-planar");
});

test("a dropped file, the keyboard and a narrow screen", async (context) => {
  const page = await opened(context, address, { width: 360, height: 700 });
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array([255, 254, 97, 0, 32, 0, 233, 0])], "edges.txt"));
    return transfer;
  });
  await page.dispatchEvent("#input", "drop", { dataTransfer });
  await page.waitForFunction(() => document.querySelector("#input").value === "a é");
  await settled(page);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await page.focus("#ours .save");
  await page.keyboard.press("Tab");
  const box = () => page.locator("#ours img").evaluate((image) => image.getBoundingClientRect().toJSON());
  await page.waitForSelector("#ours img:visible");
  const before = await box();
  await page.keyboard.press("ArrowRight");
  assert.ok((await box()).x < before.x);
  await page.keyboard.press("+");
  assert.ok((await box()).width > before.width);
  await page.keyboard.press("0");
  assert.equal((await box()).x, before.x);
});
