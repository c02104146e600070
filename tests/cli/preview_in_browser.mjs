// Drives the preview of a.typ in headless Chromium, over the DevTools pipe: node preview_in_browser.mjs ADDRESS
import assert from "node:assert";
import { spawn } from "node:child_process";
import fs from "node:fs";
import http from "node:http";

const address = process.argv[2];
const flags = ["--headless", "--no-sandbox", "--disable-gpu", "--remote-debugging-pipe", "--user-data-dir=browser",
  "--disable-background-networking", "--disable-component-update", "--window-size=900,700",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
const browser = spawn("chromium", flags, { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] });

const replies = [];
let received = "";
browser.stdio[4].on("data", (data) => {
  const messages = (received + data).split("\0");
  received = messages.pop();
  for (const message of messages.map((text) => JSON.parse(text))) replies[message.id]?.(message.result);
});
const send = (method, params, sessionId) => new Promise((resolve) => {
  browser.stdio[3].write(JSON.stringify({ id: replies.push(resolve) - 1, method, params, sessionId }) + "\0");
});
const statusOf = (path, headers) => new Promise((resolve) => {
  http.get(address + path, { headers }, (response) => resolve(response.resume().statusCode));
});

try {
  assert.equal(await statusOf("", { Host: "example.org" }), 403);
  assert.equal(await statusOf("a.typ"), 404);

  const { targetId } = await send("Target.createTarget", { url: address });
  const { sessionId } = await send("Target.attachToTarget", { targetId, flatten: true });
  const evaluate = async (expression) => (await send("Runtime.evaluate", { expression }, sessionId))?.result.value;
  const until = async (expression) => {
    for (const deadline = Date.now() + 60_000; !(await evaluate(expression)); ) {
      assert(Date.now() < deadline, expression);
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  };
  const shows = (words) => `!!document.querySelector('[aria-label="${words}"]')`;

  await until(shows("Click here"));
  assert.equal(await evaluate("document.querySelectorAll('.page').length"), 41);
  assert(await evaluate("document.querySelectorAll('.page svg').length") < 6);

  const [x, y] = JSON.parse(await evaluate(`{
    const box = document.querySelector('[aria-label="Click here"]').getBoundingClientRect();
    JSON.stringify([box.x + 5, box.y + box.height / 2]) }`));
  for (const type of ["mousePressed", "mouseReleased"]) {
    await send("Input.dispatchMouseEvent", { type, x, y, button: "left", clickCount: 1 }, sessionId);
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
    fs.writeFileSync(process.argv[3], (await send("Page.captureScreenshot", {}, sessionId)).data, "base64");
  }
} finally {
  browser.kill();
}
