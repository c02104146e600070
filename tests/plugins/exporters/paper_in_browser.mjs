// Reads the preview of paper.typ as HTML in headless Chromium: node paper_in_browser.mjs ADDRESS
import assert from "node:assert";
import fs from "node:fs";
import { withPage } from "../../harness/browser.mjs";

await withPage(process.argv[2], async ({ evaluate, until, send }) => {
  const paper = "document.querySelector('iframe')?.contentDocument";
  /** @param {string} selector @param {string} each An expression of the `node`. */
  const all = async (selector, each) =>
    JSON.parse(await evaluate(`JSON.stringify([...${paper}.querySelectorAll(\`${selector}\`)].map((node) => ${each}))`));

  await until(`${paper}?.querySelector('[role="doc-endnotes"]') != null`);
  assert.deepEqual(await all("h1", "node.textContent"), ["Breaking Paragraphs as a Whole"]);
  assert.equal((await all('[role="doc-bibliography"] li', "1")).length, 3);

  const links = await all('a[href^="#"]', "node.ownerDocument.getElementById(node.hash.slice(1)) != null");
  assert(links.length > 10 && links.every(Boolean), "every link has its target");

  const limits = await all("munderover", "[...node.children].map((part) => part.getBoundingClientRect().top)");
  assert(limits.length > 0 && limits.every(([base, lower, upper]) => upper < base && base < lower), "limits are stacked");
  assert((await all("figure svg", "node.getBoundingClientRect().height"))[0] > 50, "the plot is drawn");
  assert(new Set(await all("pre span", "node.style.color")).size > 2, "code is coloured");

  await send("Emulation.setDeviceMetricsOverride", { width: 360, height: 700, deviceScaleFactor: 1, mobile: false });
  await until(`${paper}.documentElement.scrollWidth <= 360`);

  fs.writeFileSync("paper.typ", fs.readFileSync("paper.typ", "utf8").replace("= The search", "= The quest"));
  await until(`${paper}?.body?.textContent.includes("3 The quest")`);
});
