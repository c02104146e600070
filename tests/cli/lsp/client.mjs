// An editor, built on the protocol's reference implementation.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import protocol from "vscode-languageserver-protocol/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";

export const uri = (name) => pathToFileURL(path.resolve(name)).href;

export function write(name, text) {
  fs.mkdirSync(path.dirname(name), { recursive: true });
  fs.writeFileSync(name, text);
}

export async function eventually(probe) {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; ) {
    const found = await probe();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 2));
  }
  throw new Error(`waited in vain for ${probe}`);
}

export async function startEditor({ capabilities = {}, flags = [], program = "quoin" } = {}) {
  const server = spawn(program, ["lsp", ...flags], { stdio: ["pipe", "pipe", "inherit"] });
  const ended = new Promise((resolve) => server.on("exit", resolve));
  process.on("exit", () => server.kill());
  const connection = protocol.createProtocolConnection(server.stdout, server.stdin);
  const documents = new Map();
  const diagnostics = new Map();
  const shown = [];
  connection.onNotification("textDocument/publishDiagnostics", (news) => diagnostics.set(news.uri, news.diagnostics));
  connection.onRequest("window/showDocument", (wish) => ({ success: shown.push(wish) > 0 }));
  connection.onClose(() => connection.dispose());
  connection.listen();
  const setup = await connection.sendRequest("initialize", { rootUri: uri("."), capabilities, workspaceFolders: null });
  await connection.sendNotification("initialized", {});

  const editor = {
    server, connection, setup, shown,
    text: (name) => documents.get(name).getText(),
    position: (name, offset) => documents.get(name).positionAt(offset),
    /** Where `|` stands in the first occurrence of the text around it. */
    at: (name, marked) => editor.position(name, editor.text(name).indexOf(marked.replace("|", "")) + marked.indexOf("|")),
    diagnostics: (name) => diagnostics.get(uri(name)),
    open(name, text = fs.readFileSync(name, "utf8")) {
      documents.set(name, TextDocument.create(uri(name), "typst", 1, text));
      return connection.sendNotification("textDocument/didOpen", { textDocument: { uri: uri(name), languageId: "typst", version: 1, text } });
    },
    edit(name, start, end, text) {
      const document = documents.get(name);
      const contentChanges = [{ range: { start: document.positionAt(start), end: document.positionAt(end) }, text }];
      TextDocument.update(document, contentChanges, document.version + 1);
      diagnostics.delete(uri(name));
      return connection.sendNotification("textDocument/didChange", { textDocument: { uri: uri(name), version: document.version }, contentChanges });
    },
    replace: (name, text) => editor.edit(name, 0, editor.text(name).length, text),
    applied: (name, edits) => TextDocument.applyEdits(documents.get(name) ?? TextDocument.create("", "", 0, fs.readFileSync(name, "utf8")), edits),
    ask: (method, name, more = {}) => connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uri(name) }, ...more }),
    askAt: (method, name, marked, more = {}) => editor.ask(method, name, { position: editor.at(name, marked), ...more }),
    command: (command, name, ...more) => connection.sendRequest("workspace/executeCommand", { command, arguments: [uri(name), ...more] }),
    async stop() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      return ended;
    },
  };
  return editor;
}
