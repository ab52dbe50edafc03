"use strict";
const PAGE = 500; // Laying out many thousands of rows at once would freeze the browser.
const byId = (id) => document.getElementById(id);
const rows = [...document.querySelectorAll("#messages tbody tr")];
let limit = PAGE;

function fits(row, search) {
  const has = (name) => !byId(name).value || row.dataset[name].split("/").includes(byId(name).value);
  return ["domain", "stance", "language"].every(has) && (!search || row.textContent.toLowerCase().includes(search));
}

function showUpTo(most) {
  const search = byId("search").value.trim().toLowerCase();
  let found = 0;
  for (const row of rows) row.hidden = !fits(row, search) || ++found > most;
  const count = `${found.toLocaleString("en")} of ${rows.length.toLocaleString("en")}`;
  byId("shown").value = found > most ? `${count}, the first ${most.toLocaleString("en")} shown` : count;
  byId("more").hidden = found <= most;
}

if (rows.length) {
  byId("filters").hidden = false;
  byId("filters").addEventListener("input", () => showUpTo((limit = PAGE)));
  byId("more").addEventListener("click", () => showUpTo((limit *= 2)));
  addEventListener("beforeprint", () => showUpTo(Infinity));
  addEventListener("afterprint", () => showUpTo(limit));
  showUpTo(limit);
}
