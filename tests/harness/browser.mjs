// Drives headless Chromium over the DevTools pipe. It can reach no host but this machine.
import assert from "node:assert";
import { spawn } from "node:child_process";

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

/** Opens `address`, runs `action` on the page, and ends the browser.
 * @param {string} address @param {(page: object) => Promise<void>} action */
export async function withPage(address, action) {
  try {
    const { targetId } = await send("Target.createTarget", { url: address });
    const { sessionId } = await send("Target.attachToTarget", { targetId, flatten: true });
    const evaluate = async (expression) => (await send("Runtime.evaluate", { expression }, sessionId))?.result.value;
    const until = async (expression) => {
      for (const deadline = Date.now() + 60_000; !(await evaluate(expression)); ) {
        assert(Date.now() < deadline, expression);
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
    };
    await action({ evaluate, until, send: (method, params) => send(method, params, sessionId) });
  } finally {
    browser.kill();
  }
}
