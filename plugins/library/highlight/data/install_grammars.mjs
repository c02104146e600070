// Installs the TextMate grammars of the npm package `tm-grammars` that have a permissive licence,
// their notices, and Quoin's own grammars for languages that this leaves out.
//
// Each line of index.txt is a language's name, file extension or scope, a space, and its grammar.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

import { findClues } from "./clues.mjs";
import { tabulate } from "./tables.mjs";

const permissive = new Set(["Apache-2.0", "BSD-3-Clause", "ISC", "MIT"]);

/** @type {Record<string, string>} The usual extensions that the package does not list. */
const extensions = {
  c: "h", cpp: "cc cxx hh hpp hxx", diff: "patch", "fortran-free-form": "fortran", html: "htm xhtml",
  ini: "cfg", latex: "tex ltx", make: "mk", "objective-c": "objective_c", ocaml: "ml mli",
  pascal: "pas", perl: "pl pm", python: "py3 pyi python3", scheme: "scm ss", bibtex: "bib",
  "system-verilog": "sv systemverilog", tex: "cls sty", go: "golang", xml: "plist rss svg xsd",
};

const [source, parser, target, ...ownFiles] = process.argv.slice(2);
const { grammars, injections } = await import(pathToFileURL(path.resolve(source, "index.js")).href);
const { parse } = await import(pathToFileURL(path.resolve(parser, "dist/parser/parse.js")).href);
/** @type {{name: string, file: string, aliases?: string[]}[]} */
const chosen = [
  ...ownFiles.map((file) => ({ name: path.basename(file, ".json"), file })),
  ...[...grammars, ...injections]
    .filter(({ name, license }) => permissive.has(license) && name !== "typst")
    .map((entry) => ({ ...entry, file: path.join(source, "grammars", `${entry.name}.json`) })),
];

fs.rmSync(target, { recursive: true, force: true });
fs.mkdirSync(target, { recursive: true });
/** @type {[key: string, grammar: string][][]} By falling precedence. */
const [preferred, names, fileTypes] = [[], [], []];
for (const { name, file, aliases = [] } of chosen) {
  const grammar = JSON.parse(fs.readFileSync(file, "utf8"));
  fs.writeFileSync(path.join(target, `${name}.grammar`), tabulate(grammar, (pattern) => findClues(pattern, parse)));
  preferred.push(...(extensions[name]?.split(" ") ?? []).map((key) => [key, name]));
  names.push(...[name, grammar.scopeName, ...aliases].map((key) => [key, name]));
  fileTypes.push(...(grammar.fileTypes ?? []).map((key) => [key.toLowerCase(), name]));
}

const index = new Map([...preferred, ...names, ...fileTypes].reverse());
index.delete("txt");
const lines = [...index].filter(([key]) => !key.includes(" ")).map((pair) => `${pair.join(" ")}\n`);

const rule = "=".repeat(105);
const [preamble, ...notices] = fs.readFileSync(path.join(source, "NOTICE"), "utf8").split(rule);
const kept = notices.filter((notice) => permissive.has(/^SPDX: +(\S+)/m.exec(notice)?.[1]));
fs.writeFileSync(path.join(target, "NOTICE"), [preamble, ...kept].join(rule));
fs.writeFileSync(path.join(target, "index.txt"), lines.sort().join(""));
