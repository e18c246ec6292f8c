// Bundles the package and the page into build-web/. scripts/web has compiled the core before this.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { build } from "esbuild";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
const out = "../../build-web";
const read = (path) => readFileSync(path, "utf8");

async function bundle(entry, format, compiled = {}) {
  const contents = {
    "compiled:glue": { contents: read(`${out}/core/core.js`) },
    "compiled:wasm": { contents: readFileSync(`${out}/core/core.wasm`), loader: "binary" },
    ...compiled,
  };
  const setup = (bundler) => {
    bundler.onResolve({ filter: /^compiled:/ }, ({ path }) => ({ path, namespace: "compiled" }));
    bundler.onLoad({ filter: /./, namespace: "compiled" }, ({ path }) => contents[path]);
  };
  const { outputFiles } = await build({
    absWorkingDir: process.cwd(),
    entryPoints: [entry],
    format,
    target: "es2022",
    bundle: true,
    minifyWhitespace: true,
    write: false,
    loader: { ".gv": "text" },
    logOverride: { "empty-import-meta": "silent" },
    plugins: [{ name: "compiled", setup }],
  });
  return outputFiles[0].text;
}

// Of what is compiled in. Slim systems leave these files out.
function licences() {
  const libraries = {
    Boost: "Boost Software License 1.0",
    Eigen: "Mozilla Public License 2.0; its source is at eigen.tuxfamily.org",
    "Emscripten, with musl and LLVM's libc++": "MIT, and Apache License 2.0 with LLVM exceptions",
    "range-v3": "Boost Software License 1.0",
    RapidJSON: "MIT, copyright 2015 THL A29 Limited, a Tencent company, and Milo Yip",
    "UTF8-CPP": "Boost Software License 1.0",
  };
  const lines = Object.entries(libraries).map(([name, licence]) => `${name}: ${licence}\n`);
  const planarity = read(`${out}/planarity/LICENSE.TXT`);
  return `cplanar\n\n${read("../../LICENSE")}\nlibplanarity\n\n${planarity}\n\n${lines.join("")}`;
}

async function buildPackage() {
  const folder = `${out}/package`;
  rmSync(folder, { recursive: true, force: true });
  cpSync("package", folder, { recursive: true });
  cpSync("../../docs/javascript.md", `${folder}/README.md`);
  const version = /project\(cplanar VERSION ([\d.]+)/.exec(read("../../CMakeLists.txt"))[1];
  const manifest = { ...JSON.parse(read("package/package.json")), version };
  writeFileSync(`${folder}/package.json`, JSON.stringify(manifest, null, 2));
  writeFileSync(`${folder}/LICENSE`, licences());
  writeFileSync(`${folder}/index.js`, await bundle("src/index.ts", "esm"));
  execFileSync("node_modules/.bin/tsc", ["-p", "src", "--outDir", `${folder}/types`], { stdio: "inherit" });
  rmSync(`${folder}/types/core.d.ts`);
  execFileSync("npm", ["pack", "--silent", "--pack-destination", ".."], { cwd: folder });
}

async function buildSite() {
  const folder = `${out}/site`;
  rmSync(folder, { recursive: true, force: true });
  for (const file of ["index.html", "style.css"]) cpSync(`site/${file}`, `${folder}/${file}`);
  const worker = { contents: await bundle("site/worker.ts", "iife"), loader: "text" };
  writeFileSync(`${folder}/page.js`, await bundle("site/page.ts", "iife", { "compiled:worker": worker }));
  const graphviz =
    "Viz.js: MIT, copyright Michael Daines\n" +
    "Graphviz: Eclipse Public License; its source is at graphviz.org\nExpat: MIT\n";
  writeFileSync(`${folder}/LICENSES.txt`, licences() + graphviz);
}

await buildPackage();
await buildSite();
