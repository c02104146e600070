// Drives the preview of a.typ in headless Chromium: node preview_in_browser.mjs ADDRESS
import assert from "node:assert";
import fs from "node:fs";
import http from "node:http";
import { withPage } from "../harness/browser.mjs";

const address = process.argv[2];
const statusOf = (path, headers) => new Promise((resolve) => {
  http.get(address + path, { headers }, (response) => resolve(response.resume().statusCode));
});

await withPage(address, async ({ evaluate, until, send }) => {
  assert.equal(await statusOf("", { Host: "example.org" }), 403);
  assert.equal(await statusOf("a.typ"), 404);

  const shows = (words) => `!!document.querySelector('[aria-label="${words}"]')`;

  await until(shows("Click here"));
  assert.equal(await evaluate("document.querySelectorAll('.page').length"), 41);
  assert(await evaluate("document.querySelectorAll('.page svg').length") < 6);

  const [x, y] = JSON.parse(await evaluate(`{
    const box = document.querySelector('[aria-label="Click here"]').getBoundingClientRect();
    JSON.stringify([box.x + 5, box.y + box.height / 2]) }`));
  for (const type of ["mousePressed", "mouseReleased"]) {
    await send("Input.dispatchMouseEvent", { type, x, y, button: "left", clickCount: 1 });
  }
  await until("document.getElementById('status').textContent === 'a.typ:3'");

  await evaluate("document.querySelectorAll('.page')[20].scrollIntoView()");
  await until(shows("Page 19"));
  const scrolled = await evaluate("scrollY");
  const text = fs.readFileSync("a.typ", "utf8").replace("Page", "Leaf");
  fs.writeFileSync("a.typ", text);
  await until(shows("Leaf 19"));
  assert.equal(await evaluate("scrollY"), scrolled);

  fs.writeFileSync("a.typ", text + "#oops");
  await until("document.getElementById('errors').textContent.includes('unknown variable: oops')");
  assert(await evaluate(shows("Leaf 19")));
  if (process.argv[3]) {
    fs.writeFileSync(process.argv[3], (await send("Page.captureScreenshot", {})).data, "base64");
  }
});
