// Times the language server while it compiles: node editor.mjs MAIN EDITED [FLAG...], in the project's root.
import fs from "node:fs";
import { eventually, startEditor } from "../cli/lsp/client.mjs";

const [main, name, ...flags] = process.argv.slice(2);
const editor = await startEditor({ flags: ["--main", main, ...flags], program: process.env.QUOIN ?? "quoin" });
const mebibytes = (key) => Math.round(fs.readFileSync(`/proc/${editor.server.pid}/status`, "utf8").match(`${key}:\\s*(\\d+)`)[1] / 1024);
const times = { completion: [], hover: [], "syntax errors": [] };
async function timed(kind, work) {
  const start = performance.now();
  await work();
  times[kind].push(performance.now() - start);
}

await editor.open(name);
await eventually(() => editor.diagnostics(name));
const spot = editor.text(name).indexOf("\n\n", editor.text(name).length / 2) + 2;
for (let round = 0; round < 500; round += 1) {
  const call = `#text(fill: red)[${round}`;
  // The keystroke must not queue behind the last round's edits.
  await editor.ask("hover", name, { position: editor.position(name, 0) });
  await timed("syntax errors", async () => {
    await editor.edit(name, spot, spot, call);
    await eventually(() => editor.diagnostics(name)?.length);
  });
  await editor.edit(name, spot + call.length, spot + call.length, "] ");
  const position = editor.position(name, spot + 3);
  await timed("completion", () => editor.ask("completion", name, { position }));
  await timed("hover", () => editor.ask("hover", name, { position }));
  if (round % 10 === 0) await eventually(() => editor.diagnostics(name)?.every((one) => one.severity !== 1));
  await editor.edit(name, spot, spot + call.length + 2, "");
  await editor.edit(name, spot, spot, "");
  if (round === 100 || round === 499) console.log(`${mebibytes("VmRSS")} MiB after ${4 * (round + 1)} edits`);
}
for (const [kind, list] of Object.entries(times)) {
  console.log(`${kind}: ${list.sort((a, b) => a - b)[Math.floor(0.95 * list.length)].toFixed(1)} ms at the 95th percentile`);
}
console.log(`${mebibytes("VmHWM")} MiB at most`);
await editor.stop();
