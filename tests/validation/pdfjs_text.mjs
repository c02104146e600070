// Prints the text of a PDF's first page as pdf.js copies it: node pdfjs_text.mjs LIBRARY FILE
import { readFileSync } from "node:fs";
import process from "node:process";

const [library, file] = process.argv.slice(2);
const { getDocument } = await import(library);
const pdf = await getDocument({ data: new Uint8Array(readFileSync(file)), verbosity: 0 }).promise;
const { items } = await (await pdf.getPage(1)).getTextContent();
process.stdout.write(items.map((item) => item.str + (item.hasEOL ? "\n" : "")).join(""));
