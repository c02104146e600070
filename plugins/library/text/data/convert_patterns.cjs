// Converts TeX's hyphenation patterns, as the npm package `hyphen` has them, into the files that
// breaking/hyphenator.cpp reads.
//
// A file is an array of little-endian 32-bit numbers: the fewest letters before and after a hyphen,
// the position of the trie's root, and then weight lists and nodes. A weight list is its length and
// the weights. A node is the position of its weight list (0 if no pattern ends there), the number
// of its edges, their sorted letters, and the positions of their nodes.
const fs = require("node:fs");
const path = require("node:path");

/** @type {Record<string, [patterns: string, before: number, after: number]>} */
const languages = {
  af: ["af", 1, 2], be: ["be", 2, 2], bg: ["bg", 2, 2], ca: ["ca", 2, 2], cs: ["cs", 2, 2],
  da: ["da", 2, 2], de: ["de-1996", 2, 2], el: ["el-monoton", 1, 1], en: ["en-us", 2, 3],
  es: ["es", 2, 2], et: ["et", 2, 3], fi: ["fi", 2, 2], fr: ["fr", 2, 2], hr: ["hr", 2, 2],
  hu: ["hu", 2, 2], is: ["is", 2, 2], it: ["it", 2, 2], ka: ["ka", 1, 2], ku: ["kmr", 2, 2],
  la: ["la", 2, 2], lt: ["lt", 2, 2], mn: ["mn-cyrl", 2, 2], nl: ["nl", 2, 2], no: ["no", 2, 2],
  pl: ["pl", 2, 2], pt: ["pt", 2, 3], ru: ["ru", 2, 2], sk: ["sk", 2, 3], sl: ["sl", 2, 2],
  sq: ["sq", 2, 2], sr: ["sh-cyrl", 2, 2], sv: ["sv", 2, 2], tk: ["tk", 2, 2], tr: ["tr", 2, 2],
  uk: ["uk", 2, 2],
};

/** @typedef {number | [Edges, number] | Edges} Trie */
/** @typedef {{[letter: string]: Trie}} Edges */

/**
 * @param {number[][]} weightLists
 * @param {Edges} trie
 * @param {number[]} header
 * @returns {Uint32Array}
 */
function encode(weightLists, trie, header) {
  const output = [...header, 0];
  const positions = new Map();
  /** @type {(record: number[]) => number} Equal records are stored once. */
  const store = (record) => {
    const key = record.join();
    if (!positions.has(key)) {
      positions.set(key, output.length);
      output.push(...record);
    }
    return positions.get(key);
  };
  /** @type {(node: Trie, isRoot: boolean, isAnchored: boolean) => number} */
  const storeNode = (node, isRoot, isAnchored) => {
    const [edges, list] = typeof node === "number" ? [{}, node] : Array.isArray(node) ? node : [node];
    // The package leaves out the weight before the dot that anchors a pattern to a word's start.
    const weights = list === undefined ? [] : [...(isAnchored ? [0] : []), ...weightLists[list]];
    const letters = Object.keys(edges).sort();
    return store([
      weights.length > 0 ? store([weights.length, ...weights]) : 0,
      letters.length,
      ...letters.map((letter) => letter.codePointAt(0)),
      ...letters.map((letter) => storeNode(edges[letter], false, isRoot ? letter === "." : isAnchored)),
    ]);
  };
  const root = storeNode(trie, true, false);
  output[header.length] = root;
  return Uint32Array.from(output);
}

const [source, target] = process.argv.slice(2);
fs.mkdirSync(target, { recursive: true });
for (const [language, [name, before, after]] of Object.entries(languages)) {
  const [weightLists, trie] = require(path.resolve(source, "patterns", `${name}.js`));
  fs.writeFileSync(path.join(target, `${language}.trie`), encode(weightLists, trie, [before, after]));
}
fs.writeFileSync(path.join(target, "LICENSE"), fs.readFileSync(path.join(source, "LICENSE")));
