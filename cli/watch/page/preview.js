// @ts-check
// Shows the document, and follows its changes. Only pages near the view hold a picture, and a picture
// stays until its successor has arrived.
"use strict";

/** @typedef {{width: number, height: number, hash: string}} PageInfo */
/** @typedef {{page: number, x: number, y: number}} Spot */
/** @typedef {{version: number, format: string, errors: string, focus: Spot | null, pages: PageInfo[]}} State */
/** @typedef {{element: HTMLElement, info: PageInfo, isNear: boolean, requested: string}} Sheet */

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {Sheet[]} */
const sheets = [];

/** @param {string} text */
function showStatus(text) {
  byId("status").textContent = text;
  byId("status").hidden = text === "";
}

/** @param {number} index */
async function refresh(index) {
  const sheet = sheets[index];
  const wanted = sheet.isNear ? sheet.info.hash : "";
  if (sheet.requested === wanted) return;
  sheet.requested = wanted;
  const response = wanted === "" ? null : await fetch(`page?page=${index + 1}`);
  const picture = response?.ok ? await response.text() : "";
  if (sheet.requested === wanted) sheet.element.innerHTML = picture;
}

const nearness = new IntersectionObserver((entries) => {
  for (const entry of entries) {
    const index = sheets.findIndex((sheet) => sheet.element === entry.target);
    if (index < 0) continue;
    sheets[index].isNear = entry.isIntersecting;
    refresh(index);
  }
}, { rootMargin: "100% 0px" });

/** Follows a link within the document, or names the source of what was clicked.
 * @param {MouseEvent} event @param {number} index */
async function onClick(event, index) {
  const address = /** @type {Element} */ (event.target).closest("a")?.getAttribute("href");
  if (address?.startsWith("#")) {
    event.preventDefault();
    const [page, y] = address.slice(1).split(",").map(Number);
    const { element, info } = sheets[page - 1];
    scrollTo(0, element.offsetTop + (element.offsetHeight * y) / info.height - innerHeight / 8);
  } else if (!address) {
    const box = sheets[index].element.getBoundingClientRect();
    const scale = sheets[index].info.width / box.width;
    const x = (event.clientX - box.left) * scale;
    const y = (event.clientY - box.top) * scale;
    showStatus(await (await fetch(`source?page=${index + 1}&x=${x}&y=${y}`)).text());
  }
}

/** @param {PageInfo[]} pages */
function showPages(pages) {
  for (const sheet of sheets.splice(pages.length)) {
    nearness.unobserve(sheet.element);
    sheet.element.remove();
  }
  pages.forEach((info, index) => {
    if (index === sheets.length) {
      const element = byId("pages").appendChild(document.createElement("div"));
      element.className = "page";
      element.addEventListener("click", (event) => onClick(event, index));
      sheets.push({ element, info, isNear: false, requested: "" });
      nearness.observe(element);
    }
    sheets[index].info = info;
    sheets[index].element.style.width = `${info.width * 1.25}pt`;
    sheets[index].element.style.aspectRatio = `${info.width} / ${info.height}`;
    refresh(index);
  });
}

let shownSpot = "null";

/** Marks where the editor's cursor is, and scrolls there if that is out of sight.
 * @param {Spot | null} spot */
function showCursor(spot) {
  const sheet = spot && sheets[spot.page - 1];
  if (!spot || !sheet || JSON.stringify(spot) === shownSpot) return;
  shownSpot = JSON.stringify(spot);
  const scale = sheet.element.offsetWidth / sheet.info.width;
  const top = sheet.element.offsetTop + spot.y * scale;
  Object.assign(byId("cursor").style, { left: `${sheet.element.offsetLeft + spot.x * scale}px`, top: `${top}px` });
  byId("cursor").hidden = false;
  if (top < scrollY + 40 || top > scrollY + innerHeight - 40) scrollTo(0, top - innerHeight / 3);
}

function showWebPage() {
  const frame = document.querySelector("iframe") ?? document.createElement("iframe");
  const scrolled = frame.contentWindow?.scrollY ?? 0;
  frame.setAttribute("sandbox", "allow-same-origin");
  frame.title = "The document";
  frame.onload = () => frame.contentWindow?.scrollTo(0, scrolled);
  frame.src = "document";
  if (!frame.isConnected) byId("pages").append(frame);
}

async function follow() {
  for (let version = 0; ; ) {
    try {
      /** @type {State} */
      const state = await (await fetch(`state?after=${version}`)).json();
      if (state.version === version) continue;
      version = state.version;
      byId("errors").textContent = state.errors;
      byId("errors").hidden = state.errors === "";
      showStatus("");
      if (state.format === "html") showWebPage();
      else showPages(state.pages);
      showCursor(state.focus);
    } catch {
      showStatus("Quoin is not running");
      version = 0;
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }
  }
}

follow();
