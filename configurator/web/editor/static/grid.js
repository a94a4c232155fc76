// The grid of figures. Only the rows that were changed are sent, each with what it held when it was shown.
import { send } from "/static/app.js";

const grid = document.getElementById("grid");
const body = grid.querySelector("tbody");
const refusal = grid.querySelector("[data-refusal]");
const columns = JSON.parse(grid.dataset.columns);
const rows = () => [...body.querySelectorAll("tr[data-row]")];
const cells = (row) => [...row.querySelectorAll("input")];
const isRemoved = (row) => row.classList.contains("removed");
let saved = false, saving = false;

function edit() {
  const typed = rows().map((row) => ({
    number: Number(row.dataset.row),
    seen: cells(row).map((cell) => cell.defaultValue),
    cells: cells(row).map((cell) => cell.value.trim()),
    removed: isRemoved(row),
  }));
  return {
    columns,
    rows: typed.filter((row) => !Number.isNaN(row.number) && (row.removed || row.cells.some((text, n) => text !== row.seen[n]))),
    added: typed.filter((row) => Number.isNaN(row.number) && !row.removed && row.cells.some(Boolean)).map((row) => row.cells),
  };
}

const isChanged = ({ rows, added } = edit()) => rows.length + added.length > 0;

function refuse(text) {
  refusal.hidden = !text;
  refusal.textContent = text;
  if (text) refusal.scrollIntoView({ block: "center" });
}

// Saves, then goes to `url`; or to the rows with mistakes, if there are any now.
async function saveAndGo(url, lastPageIfAdded) {
  const changes = edit();
  if (saving) return;
  if (isChanged(changes)) {
    saving = true;
    try {
      const answer = await send(grid.dataset.save, changes);
      url.searchParams.set("done", "saved");
      if (lastPageIfAdded && changes.added.length && rows().length > 20) url.searchParams.set("only", "changed");
      if (answer.faulty && rows().length > 20) url.searchParams.set("only", "marked");
    } catch (error) {
      saving = false;
      return refuse(error.diagnostics.map((one) => [one.message, one.hint].filter(Boolean).join(" – ")).join(" "));
    }
  }
  saved = true;
  location.assign(url);
}

const save = () => saveAndGo(new URL(location.pathname.endsWith("/rows") ? location : grid.dataset.save, location), true);

function addRow() {
  body.append(grid.querySelector("template").content.cloneNode(true));
  return rows().at(-1);
}

function put(cell, text) {
  cell.value = text;
  cell.classList.toggle("typed", text !== cell.defaultValue);
}

grid.querySelector("[data-save-rows]")?.addEventListener("click", save);
grid.querySelector("[data-save-rows]")?.removeAttribute("disabled");
grid.querySelector("[data-add]")?.addEventListener("click", () => cells(addRow())[0].focus());
grid.querySelector("[data-navigate] select")?.addEventListener("change", (event) => event.target.form.requestSubmit());
grid.querySelector("[data-navigate]")?.addEventListener("submit", (event) => {
  event.preventDefault();
  const url = new URL(grid.dataset.save, location);
  url.search = new URLSearchParams(new FormData(event.target, event.submitter));
  saveAndGo(url, false);
});
addEventListener("beforeunload", (event) => { if (!saved && isChanged()) event.preventDefault(); });
document.addEventListener("keydown", (event) => {
  if (event.key === "s" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    save();
  }
});

body.addEventListener("input", (event) => event.target.classList.toggle("typed", event.target.value !== event.target.defaultValue));
body.addEventListener("click", (event) => {
  const button = event.target.closest("[data-remove]");
  if (button) button.ariaPressed = String(button.closest("tr").classList.toggle("removed"));
});

body.addEventListener("keydown", (event) => {
  const cell = event.target;
  if (!cell.matches("input") || event.isComposing || event.keyCode === 229) return;
  if (event.key === "Escape") return put(cell, cell.defaultValue);
  const whole = cell.selectionStart === 0 && cell.selectionEnd === cell.value.length;
  const [down, right] = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    Enter: [event.shiftKey ? -1 : 1, 0],
    ArrowLeft: (whole || cell.selectionEnd === 0) && !event.shiftKey ? [0, -1] : null,
    ArrowRight: (whole || cell.selectionStart === cell.value.length) && !event.shiftKey ? [0, 1] : null,
  }[event.key] ?? [];
  const row = cell.closest("tr");
  const next = down !== undefined && rows()[rows().indexOf(row) + down];
  const target = next && cells(next)[cells(row).indexOf(cell) + right];
  if (target) {
    event.preventDefault();
    target.focus();
    target.select();
  }
});

// A block from a spreadsheet fills the cells to the right and below, and what is left over becomes new rows.
body.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain").replace(/\r?\n$/, "");
  if (!event.target.matches("input:not([readonly])") || !/[\t\n]/.test(text)) return;
  event.preventDefault();
  const block = text.split(/\r?\n/).map((line) => line.split("\t"));
  const first = event.target.closest("tr"), left = cells(first).indexOf(event.target);
  if (block.some((line) => left + line.length > columns.length)) return refuse(grid.dataset.tooWide);
  refuse("");
  const below = rows().slice(rows().indexOf(first));
  block.forEach((line, down) => {
    const targets = cells(below[down] ?? addRow());
    line.forEach((piece, right) => put(targets[left + right], piece.trim()));
  });
});

if (!rows().length && grid.querySelector("[data-add]") && !grid.querySelector("[data-navigate]")) addRow();
