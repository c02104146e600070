// Finds what a line must contain for a pattern to match in it: see ../clues.h.

/**
 * @typedef {string[]} Clue Words in lower case, of which a line has at least one.
 * @typedef {{type: string, body?: any, value?: number, min?: number, negate?: boolean, kind?: string}} Node
 */

const mostClues = 4;
const largestClass = 8;

/** @param {Node} node @returns {string} Empty unless it is one visible ASCII character. */
function letterOf({ type, value = 0 }) {
  return type === "Character" && value > 0x20 && value < 0x7f ? String.fromCharCode(value).toLowerCase() : "";
}

/** @param {Clue} clue @returns {number} Roughly, the share of lines that have it. */
function frequency(clue) {
  const ofLetter = (/** @type {string} */ letter) => (/[a-z]/.test(letter) ? 0.5 : 0.2);
  const ofWord = (/** @type {string} */ word) =>
    [...word].reduce((share, letter, place) => share * ofLetter(letter) * (place > 0 ? 0.3 : 1), 1);
  return clue.reduce((sum, word) => sum + ofWord(word), 0);
}

/** @param {Clue[]} clues @returns {Clue[]} */
function rarestFirst(clues) {
  return clues
    .map((clue) => ({ clue, share: frequency(clue) }))
    .sort((one, other) => one.share - other.share)
    .map(({ clue }) => clue);
}

/** @param {Node[]} nodes @returns {Clue[]} */
function cluesOfSequence(nodes) {
  const words = nodes.map((node) => letterOf(node) || " ").join("").split(" ").filter(Boolean);
  return [...words.map((word) => [word]), ...nodes.filter((node) => !letterOf(node)).flatMap(cluesOf)];
}

/** @param {Node[]} alternatives @returns {Clue[]} */
function cluesOfChoice(alternatives) {
  const each = alternatives.map(({ body }) => cluesOfSequence(body));
  if (each.length === 1) {
    return each[0];
  }
  return each.every((clues) => clues.length > 0) ? [[...new Set(each.flatMap((clues) => rarestFirst(clues)[0]))]] : [];
}

/** @param {Node} node @returns {Clue[]} */
function cluesOf(node) {
  switch (node.type) {
    case "Character":
      return letterOf(node) ? [[letterOf(node)]] : [];
    case "CharacterClass": {
      const isListed = !node.negate && node.kind === "union" && node.body.length <= largestClass;
      return isListed && node.body.length > 0 && node.body.every(letterOf) ? [node.body.map(letterOf)] : [];
    }
    case "Quantifier":
      return node.min ? cluesOf(node.body) : [];
    case "Regex":
    case "Group":
    case "CapturingGroup":
    case "LookaroundAssertion":
      return node.negate ? [] : cluesOfChoice(node.body);
    default:
      return [];
  }
}

/**
 * @param {string} pattern
 * @param {(pattern: string, options: object) => Node} parse That of the npm package `oniguruma-parser`.
 * @returns {string} A line for each clue, with a space after each of its words.
 */
export function findClues(pattern, parse) {
  // In a closing pattern, these are replaced by any text, even none.
  if (/\\[1-9]/.test(pattern)) {
    return "";
  }
  let tree;
  try {
    tree = parse(pattern, { rules: { captureGroup: true }, skipLookbehindValidation: true });
  } catch {
    return "";
  }
  const lines = rarestFirst(cluesOf(tree)).map((clue) => `${clue.join(" ")} \n`);
  return [...new Set(lines)].slice(0, mostClues).join("");
}
