// The packed package, installed outside the checkout. CPLANAR_BIN holds the native programs.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

const source = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const packed = source(`build-web/${readdirSync(source("build-web")).find((name) => name.endsWith(".tgz"))}`);
const home = mkdtempSync(join(tmpdir(), "cplanar-"));
after(() => rmSync(home, { recursive: true }));
const write = (name, text) => writeFileSync(join(home, name), text);
const run = (program, ...words) => execFileSync(program, words, { cwd: home, encoding: "utf8", stdio: "pipe" });
const native = (name, ...words) => run(join(process.env.CPLANAR_BIN ?? source("build/bin"), name), ...words);

write("package.json", '{"private": true, "type": "module"}');
run("npm", "install", "--offline", "--no-audit", packed);
write("all.js", 'export * from "cplanar"; export { default as ELK } from "cplanar";');
const { solve, check, layout, ELK, InputError, Undecided } = await import(pathToFileURL(join(home, "all.js")));

const hexagon = [0, 1, 2, 3, 4, 5].map((i) => [i, (i + 1) % 6]);
const thirds = { a: [0, 3], b: [1, 4], c: [2, 5] };

function complete(count) {
  const ids = Array.from({ length: count }, (_, i) => `n${i}`);
  return {
    id: "root",
    children: ids.map((id) => ({ id, width: 40, height: 25.5 })),
    edges: ids.flatMap((u, i) => ids.slice(0, i).map((v) => ({ id: u + v, sources: [u], targets: [v] }))),
  };
}

test("it is small", () => assert.ok(statSync(packed).size < 1_500_000));

test("the known cases get their answers", async () => {
  let count = 0;
  for (const file of ["tiny", "medium", "unembedded"]) {
    for (const line of readFileSync(source(`corpus/cases/${file}.jsonl`), "utf8").trim().split("\n")) {
      const known = JSON.parse(line);
      for (const [embedding, expected] of [["given", known.c_planar], ["any", known.c_planar_in_some_embedding]]) {
        if (typeof expected !== "boolean") continue;
        assert.equal((await solve(known.instance, { embedding })).cPlanar, expected, known.name);
        ++count;
      }
    }
  }
  assert.ok(count > 1500);
});

test("a certificate passes here and in cplanar-check, and fails for another graph", async () => {
  for (const edges of [hexagon, [...hexagon.slice(1), [1, 1], [1, 2], ["\u0000\"é", "__proto__"]]]) {
    const graph = { edges, clusters: thirds };
    const { certificate } = await solve(graph);
    assert.equal((await check(graph, certificate)).valid, true);
    write("graph.json", JSON.stringify(graph));
    write("proof.json", JSON.stringify(certificate));
    assert.match(native("cplanar-check", "graph.json", "proof.json"), /^valid/);
    assert.equal((await check({ edges: hexagon.slice(2) }, certificate)).valid, false);
  }
  write("graph.json", JSON.stringify({ edges: hexagon, clusters: thirds }));
  native("cplanar", "repair", "graph.json", "-o", "proof.json");
  const [graph, proof] = ["graph.json", "proof.json"].map((name) => readFileSync(join(home, name), "utf8"));
  assert.equal((await check(graph, proof)).valid, true);
});

test("other formats, and a large subdivision", async () => {
  assert.equal((await solve(complete(5))).reason, "not-planar");
  assert.equal((await solve("a b\nb c\nc a\n")).cPlanar, true);
  const nodes = hexagon.map(([id]) => ({ id, team: id % 3 }));
  const links = hexagon.map(([source, target]) => ({ source, target }));
  assert.equal((await solve({ nodes, links }, { clusterBy: "team" })).cPlanar, false);
  assert.equal((await solve(native("cplanar", "generate", "moebius", "20000"))).reason, "not-planar");
});

test("an error has the command line's message, and the module goes on", async () => {
  const bad = JSON.stringify({ edges: hexagon, clusters: { a: [0, 1], b: [1, 2] } });
  write("graph.json", bad);
  const error = await solve(bad).catch((thrown) => thrown);
  assert.ok(error instanceof InputError);
  assert.throws(() => native("cplanar", "solve", "graph.json"), { stderr: `cplanar: ${error.message}\n` });
  const loop = { id: "root" };
  loop.children = [loop];
  const faults = [
    [() => solve("{"), /cut off/],
    [() => solve("graph { a -- b }"), /DOT/],
    [() => solve("[".repeat(100_000)), /nest|deep/],
    [() => solve(null), /must be an object/],
    [() => solve({ edges: hexagon }, { embedding: "free" }), /given, any or drawing/],
    [() => layout(loop), /not JSON/],
    [() => layout({ id: "root", edges: [{ id: "e", sources: ["a"], targets: ["b"] }] }), /unknown vertex 'a'/],
    [() => layout(complete(7), { onProgress: () => assert.fail("stop") }), /stop/],
    [() => solve(native("cplanar", "generate", "mesh", "10000"), { timeLimit: 1e-6 }), Undecided],
  ];
  for (const [fault, expected] of faults) {
    const [, beside] = await Promise.all([assert.rejects(fault, expected), solve({ edges: hexagon })]);
    assert.equal(beside.cPlanar, true);
  }
});

test("a layout keeps the graph's fields, and places every part", async () => {
  const graph = { ...complete(4), mine: { kept: [1.5, "x", null] } };
  const before = structuredClone(graph);
  const placed = await layout(graph);
  assert.deepEqual(graph, before);
  assert.deepEqual(placed.mine, graph.mine);
  const boxes = new Map(placed.children.map((child) => [child.id, child]));
  for (const { sources, targets, sections } of placed.edges) {
    for (const [[id], { x, y }] of [[sources, sections[0].startPoint], [targets, sections[0].endPoint]]) {
      const box = boxes.get(id);
      assert.deepEqual([box.width, box.height], [40, 25.5]);
      const reach = Math.max(Math.abs(x - box.x - 20) - 20, Math.abs(y - box.y - 12.75) - 12.75);
      assert.ok(Math.abs(reach) < 0.01);
    }
  }
  assert.deepEqual(await layout(graph), placed);
  assert.equal((await layout({ id: "empty" })).id, "empty");
});

test("it takes elkjs's place, with its ways to give options", async () => {
  const way = async (placing) => {
    const [target, from] = (await placing).children;
    return [Math.sign(target.x - from.x), Math.sign(target.y - from.y)];
  };
  const down = { "elk.direction": "DOWN" };
  assert.deepEqual(await way(new ELK().layout(complete(2))), [1, 0]);
  assert.deepEqual(await way(new ELK({ defaultLayoutOptions: down }).layout(complete(2))), [0, 1]);
  assert.deepEqual(await way(layout(complete(2), { layoutOptions: down })), [0, 1]);
  const up = { ...complete(2), layoutOptions: { "org.eclipse.elk.direction": "UP" } };
  assert.deepEqual(await way(layout(up, { layoutOptions: down })), [0, -1]);
  write("old.cjs", 'const ELK = require("cplanar"); new ELK().layout({id: "x"}).then((g) => console.log(g.id));');
  assert.equal(run("node", "old.cjs"), "x\n");
});

test("the examples in the docs run, and have the right types", () => {
  const page = readFileSync(source("docs/javascript.md"), "utf8");
  const examples = [...page.matchAll(/```js\n([^]*?)```/g)].map(([, code]) => code);
  assert.ok(examples.length >= 2);
  for (const [i, code] of examples.entries()) {
    write(`example-${i}.js`, code);
    const said = [...code.matchAll(/console\.log.*\/\/ (.*)/g)].map(([, line]) => `${line}\n`);
    assert.equal(run("node", `example-${i}.js`), said.join(""));
    write(`example-${i}.ts`, code);
  }
  const files = examples.map((_, i) => `example-${i}.ts`);
  run(source("bindings/web/node_modules/.bin/tsc"), "--strict", "--noEmit", "--target", "es2022", "--module", "nodenext", ...files);
});
