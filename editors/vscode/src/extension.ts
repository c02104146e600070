// Starts the language server, and gives its commands a place in the editor.
import * as vscode from "vscode";
import { ExecuteCommandRequest, LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;
let preview: vscode.WebviewPanel | undefined;

function ask<T>(command: string, editor: vscode.TextEditor, detail: unknown = null): Promise<T> {
  if (!client) throw new Error("Quoin's language server is not running");
  return client.sendRequest(ExecuteCommandRequest.type, { command, arguments: [editor.document.uri.toString(), detail] });
}

async function followCursor(editor: vscode.TextEditor): Promise<void> {
  if (preview && editor.document.languageId === "typst") {
    const { line, character } = editor.selection.active;
    await ask("quoin.reveal", editor, { line, character });
  }
}

async function showPreview(editor: vscode.TextEditor): Promise<void> {
  const address = await vscode.env.asExternalUri(vscode.Uri.parse(await ask<string>("quoin.preview", editor, false)));
  if (!preview) {
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    preview = vscode.window.createWebviewPanel("quoin.preview", "Preview", place, { enableScripts: true, retainContextWhenHidden: true });
    preview.onDidDispose(() => (preview = undefined));
  }
  preview.webview.html = `<!doctype html>
    <iframe title="The document" src="${address.toString()}"
      style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>`;
  await followCursor(editor);
}

async function exportAs(editor: vscode.TextEditor): Promise<void> {
  const format = await vscode.window.showQuickPick(["pdf", "html", "svg", "png", "txt"], { title: "Export as" });
  if (format) {
    const files = await ask<string[]>("quoin.export", editor, format);
    await vscode.window.showInformationMessage(`Wrote ${files.length === 1 ? files[0] : `${files.length} files`}`);
  }
}

async function traceLine(editor: vscode.TextEditor): Promise<void> {
  const content = await ask<string>("quoin.trace", editor, editor.selection.active.line);
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content }), vscode.ViewColumn.Beside);
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const settings = vscode.workspace.getConfiguration("quoin");
  client = new LanguageClient(
    "quoin",
    "Quoin",
    { command: settings.get("program", "quoin"), args: ["lsp"] },
    { documentSelector: [{ language: "typst" }], initializationOptions: { main: settings.get("main", "") } },
  );
  const useAsMain = (editor: vscode.TextEditor): Promise<void> => ask("quoin.pinMain", editor);
  for (const [name, run] of Object.entries({ showPreview, exportAs, traceLine, useAsMain })) {
    const runInEditor = (): Promise<void> | undefined => vscode.window.activeTextEditor && run(vscode.window.activeTextEditor);
    context.subscriptions.push(vscode.commands.registerCommand(`quoin.${name}`, runInEditor));
  }
  context.subscriptions.push(vscode.window.onDidChangeTextEditorSelection((event) => followCursor(event.textEditor)));
  await client.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}
