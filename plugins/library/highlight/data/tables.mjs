// Turns a TextMate grammar into the tables that ../grammar_tables.cpp reads and describes.
//
// A rule with `begin` becomes a rule that opens a context, which holds its `patterns` and a rule for its `end`.
// Repositories may nest; a name means the innermost entry that has it. Equal rules and contexts become one.

/** @typedef {any} Entry A part of a TextMate grammar. */

const number = (/** @type {number} */ value) => `${value}:`;
const text = (/** @type {unknown} */ value) =>
  typeof value === "string" ? number(Buffer.byteLength(value)) + value : number(0);
const list = (/** @type {string[]} */ items) => number(items.length) + items.join("");
const isText = (/** @type {unknown} */ value) => typeof value === "string";

/** Rows, which are numbered from 1. */
class Table {
  /** @type {string[]} */
  rows = [];
  /** @type {Map<string, number>} */
  #known = new Map();

  reserve() {
    return this.rows.push("");
  }

  /** @param {string} row @returns {number} */
  share(row) {
    if (!this.#known.has(row)) {
      this.#known.set(row, this.rows.push(row));
    }
    return this.#known.get(row) ?? 0;
  }
}

/** @param {string[]} items @param {{name?: string, contentName?: string}} [scopes] @param {number} [continuation] */
function context(items, { name, contentName } = {}, continuation = 0) {
  return text(name) + text(contentName) + number(continuation) + list(items);
}

class Tabulator {
  rules = new Table();
  contexts = new Table();
  /** @type {Map<string, number>[]} The outermost first. */
  repositories = [];

  /** @param {(pattern: string) => string} findClues */
  constructor(findClues) {
    this.findClues = findClues;
  }

  /** @param {Entry} entry @returns {string[]} The items that it stands for in a context. */
  itemsOf(entry) {
    const repository = typeof entry?.repository === "object" && entry.repository;
    if (repository) {
      this.open(repository);
    }
    let items;
    if (isText(entry?.match)) {
      items = [number(this.rule(entry, "match", { scopes: entry.name }))];
    } else if (isText(entry?.begin)) {
      items = [number(this.region(entry))];
    } else if (isText(entry?.include)) {
      items = [this.reference(entry.include)];
    } else {
      items = this.itemsOfAll(Array.isArray(entry) ? entry : entry?.patterns);
    }
    if (repository && this.repositories.length > 1) {
      this.repositories.pop();
    }
    return items;
  }

  /** @param {Entry} entries @returns {string[]} */
  itemsOfAll(entries) {
    return Array.isArray(entries) ? entries.flatMap((entry) => this.itemsOf(entry)) : [];
  }

  /** @param {Record<string, Entry>} repository */
  open(repository) {
    const places = new Map(Object.keys(repository).map((name) => [name, this.contexts.reserve()]));
    this.repositories.push(places);
    for (const [name, place] of places) {
      this.contexts.rows[place - 1] = context(this.itemsOf(repository[name]));
    }
  }

  /** @param {string} target @returns {string} */
  reference(target) {
    const [grammar, ...rest] = target === "$self" ? [""] : target.split("#");
    const name = rest.join("#");
    const own = target.startsWith("#") ? this.repositories.findLast((places) => places.has(name)) : undefined;
    return number(0) + text(grammar) + text(name) + number(own?.get(name) ?? 0);
  }

  /**
   * @param {Entry} entry
   * @param {"match" | "begin" | "while" | "end"} role
   * @param {{scopes?: string, opens?: number}} [more]
   * @returns {number}
   */
  rule(entry, role, { scopes, opens = 0 } = {}) {
    const given = `${role}Captures` in entry ? entry[`${role}Captures`] : entry.captures;
    const captures = Object.entries(typeof given === "object" ? (given ?? {}) : {})
      .map(([group, capture]) => ({ group: parseInt(group, 10) || 0, capture }))
      .sort((one, other) => one.group - other.group)
      .map(({ group, capture }) => {
        const inside = capture?.patterns === undefined ? 0 : this.contexts.share(context(this.itemsOfAll(capture.patterns)));
        return number(group) + text(capture?.name) + number(inside);
      });
    const pattern = entry[role];
    const kind = number(["while", "end"].indexOf(role) + 1);
    return this.rules.share(text(pattern) + text(this.findClues(pattern)) + kind + text(scopes) + number(opens) + list(captures));
  }

  /** @param {Entry} entry @returns {number} */
  region(entry) {
    const items = this.itemsOfAll(entry.patterns);
    const continuation = isText(entry.while) ? this.rule(entry, "while") : 0;
    if (!continuation && isText(entry.end)) {
      const isLast = entry.applyEndPatternLast === true || entry.applyEndPatternLast === 1;
      items.splice(isLast ? items.length : 0, 0, number(this.rule(entry, "end")));
    }
    return this.rule(entry, "begin", { opens: this.contexts.share(context(items, entry, continuation)) });
  }
}

/** @param {Entry} grammar @param {(pattern: string) => string} findClues @returns {string} */
export function tabulate(grammar, findClues) {
  const tabulator = new Tabulator(findClues);
  const { rules, contexts, repositories } = tabulator;
  const main = contexts.share(context(tabulator.itemsOf(grammar)));
  const names = [...(repositories[0] ?? [])].map(([name, place]) => text(name) + number(place));
  const head = text("quoin grammar 1") + text(grammar.scopeName) + number(contexts.rows.length);
  return head + list(rules.rows) + contexts.rows.join("") + number(main) + list(names);
}
