// node features.mjs CASE, in an empty folder.
import assert from "node:assert/strict";
import fs from "node:fs";
import { eventually, startEditor, uri, write } from "./client.mjs";

write("lib.typ", "/// Greets someone.\n#let greet(name, loud: false) = [Hello #name]\n#let colors = (main: red)\n");
write("works.bib", "@book{knuth,\n  title = {The Art}\n}\n");
write("parts/one.typ", '#import "../lib.typ": greet\n= Inner <inner>\n#greet("😀", loud: true) @knuth\n');
write("main.typ", '#import "lib.typ": *\n#set heading(numbering: "1")\n= Top\n#include "parts/one.typ"\n== Sub\nSee @inner. #greet("you")\n#bibliography("works.bib")\n');
const editor = await startEditor({ capabilities: process.argv[2] === "utf8" ? { general: { positionEncodings: ["utf-8"] } } : {} });
const messagesOf = (name) => editor.diagnostics(name)?.map((one) => one.message).join();
const comesToSay = (name, words) => eventually(() => messagesOf(name)?.includes(words));
const comesClean = (name) => eventually(() => messagesOf(name) === "");

const cases = {
  async diagnostics() {
    await editor.open("parts/one.typ");
    // It is only clean as a part of main.typ.
    await comesClean("parts/one.typ");
    await editor.edit("parts/one.typ", 0, 0, "😀 #(1 +\n");
    await eventually(() => editor.diagnostics("parts/one.typ")?.length);
    await editor.replace("parts/one.typ", "😀 #if false { sise }#let f() = 1 + none + [a] * [b]\n#f()");
    await eventually(() => editor.diagnostics("parts/one.typ")?.length === 2);
    assert.deepEqual(editor.diagnostics("parts/one.typ").find((one) => one.message.includes("sise")).range.start, { line: 0, character: 15 });
    assert(editor.diagnostics("parts/one.typ").some((one) => one.relatedInformation));
    await editor.replace("parts/one.typ", "#for a in range(1000000) { for b in range(1000000) {} }");
    assert(await editor.askAt("hover", "parts/one.typ", "ra|nge"));
    await editor.replace("parts/one.typ", "= Inner <inner>\n#box(width: 40cm)[#lorem(60)]");
    await comesToSay("parts/one.typ", "page 1");
    fs.rmSync("lib.typ");
    await comesToSay("main.typ", "does not exist");
  },

  async completion() {
    await editor.open("main.typ");
    const start = editor.text("main.typ");
    for (const [typed, label, detail] of [
      ["#gre|", "greet", "greet(name, loud: false)"], ["#hea|", "heading"], ["#quoin.|", "wrap"], ["#greet(|)", "loud"],
      ["#colors.|", "main"], ['#"a".sp|', "split"], ["#set text(we|", "weight"], ["#set text(style: |)", '"italic"'],
      ['#set text(style: "it|")', "italic"], ['#set text(font: "DejaVu S|")', "DejaVu Sans"], ["$alp|$", "alpha", "α"],
      ["$arrow.|$", "l", "←"], ["#sym.|ar", "AA"], ["@in|", "inner", "= Inner"], ["@|", "knuth", "The Art"], ["#ref(<in|>)", "inner"],
      ['#image("parts/|")', "one.typ"], ['#import "lib.typ": |', "colors"], ["#let f(size) = { si| }", "size"],
      ["#show heading: it => it.|", "level"], ["#for item in (1,) [#it|]", "item"], ["#set |", "page"],
    ]) {
      await editor.replace("main.typ", start + typed.replace("|", ""));
      const { items } = await editor.ask("completion", "main.typ", { position: editor.position("main.typ", start.length + typed.indexOf("|")) });
      const item = items.find((one) => one.label === label);
      assert(item, `${typed} offers ${items.slice(0, 9).map((one) => one.label)}`);
      assert.equal(item.detail, detail ?? item.detail);
    }
    assert.deepEqual((await editor.askAt("completion", "main.typ", "Se|e")).items, []);
  },

  async hover() {
    await editor.open("lib.typ");
    await editor.open("main.typ");
    const shown = async (name, marked) => (await editor.askAt("hover", name, marked)).contents.value;
    assert.match(await shown("main.typ", "#gr|eet"), /greet\(name, loud: false\)[^]*Greets someone/);
    assert.match(await shown("main.typ", "num|bering"), /It takes/);
    assert.match(await shown("main.typ", "@in|ner"), /= Inner/);
    await eventually(async () => /"😀"\n"you"/.test(await shown("lib.typ", "#na|me")));
    const help = await editor.askAt("signatureHelp", "main.typ", "numbering: |");
    assert.match(help.signatures[0].parameters[help.activeParameter].label, /^numbering/);
  },

  async navigation() {
    await editor.open("main.typ");
    await editor.open("parts/one.typ");
    const place = async (name, marked) => (await editor.askAt("definition", name, marked)).map((one) => [one.uri, one.range.start.line]);
    assert.deepEqual(await place("main.typ", "#gr|eet"), [[uri("lib.typ"), 1]]);
    assert.deepEqual(await place("main.typ", "@in|ner"), [[uri("parts/one.typ"), 1]]);
    assert.deepEqual(await place("parts/one.typ", "@kn|uth"), [[uri("works.bib"), 0]]);
    assert.deepEqual(await place("main.typ", "parts/|one"), [[uri("parts/one.typ"), 0]]);
    assert.equal((await editor.askAt("references", "main.typ", "#gr|eet", { context: { includeDeclaration: false } })).length, 3);
    const renamed = async (name, marked, newName, file) => editor.applied(file, (await editor.askAt("rename", name, marked, { newName })).changes[uri(file)]);
    assert.match(await renamed("main.typ", "#gr|eet", "hail", "parts/one.typ"), /: hail\n[^]*#hail\(/);
    assert.match(await renamed("parts/one.typ", "lo|ud", "shout", "lib.typ"), /shout: false/);
    assert.match(await renamed("parts/one.typ", "<in|ner", "sec:in", "main.typ"), /@sec:in\. /);
    assert.match(await renamed("parts/one.typ", "@kn|uth", "art", "works.bib"), /@book\{art,/);
    await assert.rejects(editor.askAt("rename", "main.typ", "#gr|eet", { newName: "colors" }), /something else/);
    await assert.rejects(editor.askAt("rename", "main.typ", "#gr|eet", { newName: "a b" }), /cannot be the name/);
    await assert.rejects(editor.askAt("prepareRename", "main.typ", "hea|ding"), /project's own/);
  },

  async structure() {
    await editor.open("main.typ");
    const [top] = await editor.ask("documentSymbol", "main.typ");
    assert.deepEqual([top.name, top.children[0].name], ["Top", "Sub"]);
    assert.equal((await editor.connection.sendRequest("workspace/symbol", { query: "GREE" }))[0].location.uri, uri("lib.typ"));
    assert.deepEqual((await editor.ask("foldingRange", "main.typ")).map((one) => [one.startLine, one.endLine]), [[2, 6], [4, 6]]);
    assert.equal((await editor.ask("documentLink", "main.typ")).at(-1).target, uri("works.bib"));
    await editor.replace("main.typ", '😀 #let  c=(rgb("#ff0000"),blue) // x');
    const colors = await editor.ask("documentColor", "main.typ");
    assert.deepEqual([colors.length, colors[0].color], [2, { red: 1, green: 0, blue: 0, alpha: 1 }]);
    assert.equal((await editor.ask("colorPresentation", "main.typ", colors[0]))[0].label, 'rgb("#ff0000")');
    const { data } = await editor.ask("semanticTokens/full", "main.typ");
    assert.deepEqual([data[1], editor.setup.capabilities.semanticTokensProvider.legend.tokenTypes[data[3]]], [3, "keyword"]);
    assert.equal(editor.applied("main.typ", await editor.ask("formatting", "main.typ")), '😀 #let c = (rgb("#ff0000"), blue) // x');
  },

  async fixes() {
    await editor.open("main.typ");
    const start = { line: 0, character: 0 };
    const actions = () => editor.ask("codeAction", "main.typ", { range: { start, end: start }, context: { diagnostics: [] } });
    for (const [wrong, right] of [["#headng[a]", "#heading[a]"], ["#text(fil: red)[a]", "#text(fill: red)[a]"], ["$angle.l$", "$chevron.l$"]]) {
      await editor.replace("main.typ", wrong);
      const action = await eventually(async () => (await actions())[0]);
      assert.equal(editor.applied("main.typ", action.edit.changes[uri("main.typ")]), right);
    }
    // This compilation does not end, so the last finding stays.
    await editor.replace("main.typ", "#for a in range(1000000) { for b in range(1000000) {} }");
    assert.deepEqual(await actions(), []);
  },

  async commands() {
    await editor.open("parts/one.typ");
    await editor.edit("parts/one.typ", 0, 0, "Unsaved ");
    assert.match(fs.readFileSync((await editor.command("quoin.export", "parts/one.typ", "txt"))[0], "utf8"), /Top[^]*Unsaved/);
    assert.match(await editor.command("quoin.trace", "parts/one.typ", 2), /call greet/);
  },

  async utf8() {
    assert.equal(editor.setup.capabilities.positionEncoding, "utf-8");
    await editor.open("main.typ", "😀é #sise");
    assert.equal((await eventually(() => editor.diagnostics("main.typ")?.[0])).range.start.character, 8);
  },

  async faults() {
    await editor.open("main.typ");
    for (const body of ["{", "[1]", "[".repeat(100_000), '{"id": "x"}']) {
      editor.server.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
    }
    editor.server.stdin.write("Content-Length: 99999999999\r\n\r\nnoise");
    await assert.rejects(editor.ask("hover", "main.typ", { position: { line: 99, character: 0 } }), /past the end/);
    await assert.rejects(editor.ask("hover", "main.typ", { position: "here" }), { code: -32602 });
    await assert.rejects(editor.ask("documentSymbol", "gone.typ"), /does not exist/);
    await assert.rejects(editor.ask("nothing", "main.typ"), { code: -32601 });
    assert(await editor.askAt("hover", "main.typ", "#gr|eet"));
  },

  async preview() {
    const { withPage } = await import("../../harness/browser.mjs");
    await editor.open("main.typ", "#set page(height: 300pt)\n\nClick here\n#for n in range(20) { pagebreak() }\nFar below\n");
    await withPage(await editor.command("quoin.preview", "main.typ", false), async ({ evaluate, until, send }) => {
      await until(`!!document.querySelector('[aria-label="Click here"]')`);
      const [x, y] = JSON.parse(await evaluate(`{
        const box = document.querySelector('[aria-label="Click here"]').getBoundingClientRect();
        JSON.stringify([box.right - 2, box.y + box.height / 2]) }`));
      for (const type of ["mousePressed", "mouseReleased"]) {
        await send("Input.dispatchMouseEvent", { type, x, y, button: "left", clickCount: 1 });
      }
      const wish = await eventually(() => editor.shown[0]);
      assert.deepEqual([wish.uri, wish.selection.start], [uri("main.typ"), { line: 2, character: 9 }]);
      await editor.command("quoin.reveal", "main.typ", editor.at("main.typ", "Far |below"));
      await until(`!!document.querySelector('[aria-label="Far below"]') && scrollY > 5000`);
    });
  },

  // Every kind of request at random places of documents under random edits.
  async random() {
    let state = 20_261_224;
    const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
    const pieces = [..."#()[]{}$.,:@<>\"`*_=\n😀", "#let ", "#import ", "#for x in ", "=> ", "\r\n", "/*", "..", " as ", "#set "];
    const methods = ["completion", "hover", "signatureHelp", "definition", "references", "documentHighlight", "prepareRename", "rename",
      "documentSymbol", "foldingRange", "documentLink", "formatting", "semanticTokens/full", "documentColor", "codeAction"];
    for (const name of ["thesis", "paper", "invoice", "newsletter"]) {
      const original = fs.readFileSync(new URL(`../../../examples/${name}.typ`, import.meta.url), "utf8");
      await editor.open(`${name}.typ`, original);
      for (let round = 0; round < 40; round += 1) {
        if (round % 8 === 0) await editor.replace(`${name}.typ`, original);
        const anywhere = () => {
          const text = editor.text(`${name}.typ`);
          const offset = text.indexOf("#", below(text.length)) + 1 + below(12);
          return /[\uDC00-\uDFFF\n]/.test(text[offset] ?? "\n") ? 0 : offset;
        };
        const start = anywhere();
        await editor.edit(`${name}.typ`, start, start, pieces[below(pieces.length)]);
        for (const method of methods) {
          const position = editor.position(`${name}.typ`, below(2) ? start : anywhere());
          await editor.ask(method, `${name}.typ`, { position, range: { start: position, end: position }, newName: "other" })
            .catch((failure) => assert.match(`${method}: ${failure.message}`, /^(prepareR|r)ename: (only|`)/));
        }
      }
    }
  },
};

await cases[process.argv[2]]();
assert.equal(await editor.stop(), 0);
