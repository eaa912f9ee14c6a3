"use strict";
const all = (selector) => [...document.querySelectorAll(selector)];
const byId = (id) => document.getElementById(id);

const slider = byId("slider"), wiper = byId("wiper");
const wipe = () => wiper.style.setProperty("--split", slider.value + "%");
slider.addEventListener("input", wipe);
for (const type of ["pointerdown", "pointermove"]) {
  wiper.addEventListener(type, (event) => {
    if (event.buttons !== 1) return;
    const box = wiper.getBoundingClientRect();
    slider.value = (100 * (event.clientX - box.left)) / box.width;
    wipe();
  });
}

byId("views").addEventListener("change", (event) => {
  for (const view of all("[data-view]")) view.hidden = view.dataset.view !== event.target.value;
});

let chosen = "", kind = "";
function update() {
  const listed = new Set();
  for (const row of all("tr[data-change]")) {
    row.hidden = kind !== "" && row.dataset.kind !== kind;
    if (!row.hidden) listed.add(row.dataset.change);
    row.classList.toggle("chosen", row.dataset.change === chosen);
    row.querySelector("button")?.setAttribute("aria-pressed", row.dataset.change === chosen);
  }
  const numbers = byId("numbers").checked;
  for (const pin of all(".pin")) {
    const overview = pin.classList.contains("overview"), change = pin.dataset.change;
    pin.classList.toggle("shown", chosen ? !overview && change === chosen : overview && numbers && listed.has(change));
  }
}
byId("numbers").addEventListener("change", update);
byId("kinds")?.addEventListener("change", (event) => {
  [kind, chosen] = [event.target.value, ""];
  update();
});
document.addEventListener("click", (event) => {
  const change = event.target.closest(".pin, tbody button")?.closest("[data-change]").dataset.change;
  if (!change) return;
  chosen = change === chosen ? "" : change;
  update();
  if (event.target.closest(".pin")) document.querySelector("tr.chosen button")?.focus();
  else byId("highlight").scrollIntoView({ block: "nearest" });
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  chosen = "";
  update();
});
update();

// A sample goes before each colour. The words may come from a file, so they are only ever set as text.
for (const words of all(".words")) {
  words.replaceChildren(...words.textContent.split(/(#[0-9a-f]{6}\b)/).flatMap((piece, i) => {
    if (i % 2 === 0) return [piece];
    const chip = document.createElement("span");
    chip.className = "chip";
    chip.style.background = piece;
    return [chip, piece];
  }));
}
