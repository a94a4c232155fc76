// Table inputs: typing as in a spreadsheet, pasting from one, and uploading a file.

import { notice, send } from "/static/app.js";

const MOST_PASTED_ROWS = 200; // more are sent as a file
const CONTROLS = "input, select";

function addRow(field) {
  const body = field.querySelector(".typed tbody");
  body.append(field.querySelector("template").content.cloneNode(true));
  return body.lastElementChild;
}

function put(control, text) {
  if (control.options) {
    const same = (option) => [option.value, option.text].some((one) => one.toLowerCase() === text.toLowerCase());
    // A text that is no option is kept, so that the server can say so.
    const option = [...control.options].find(same) ?? control.appendChild(new Option(text, text));
    text = option.value;
  }
  control.value = text;
}

function fill(field, rows, top, left) {
  const body = field.querySelector(".typed tbody");
  rows.forEach((cells, down) => {
    const controls = (body.rows[top + down] ?? addRow(field)).querySelectorAll(CONTROLS);
    cells.forEach((text, across) => put(controls[left + across], text.trim()));
  });
}

// A shorter cycle pasted over a longer one would otherwise end, unnoticed, in the old one's rows.
function markLeftOver(field, from = Infinity) {
  const filled = (row) => [...row.querySelectorAll("input")].some((control) => control.value);
  for (const row of field.querySelectorAll(".typed tbody tr")) row.classList.toggle("left-over", row.sectionRowIndex >= from && filled(row));
  sayLeftOver(field);
}

function sayLeftOver(field) {
  field.querySelector("[data-left-over]").hidden = !field.querySelector(".left-over");
}

export function watchTables(form, changed) {
  async function upload(field, file) {
    const body = new FormData();
    body.append("file", file);
    const slot = field.querySelector("[data-slot]").dataset.slot;
    field.ariaBusy = "true";
    try {
      const answer = await send(`${form.getAttribute("action")}/uploads?${new URLSearchParams({ slot })}`, body);
      field.querySelector(".files").innerHTML = answer.html ?? "";
      if (answer.rows) {
        field.querySelector(".typed tbody").replaceChildren();
        fill(field, answer.rows, 0, 0);
        markLeftOver(field);
      }
      changed();
    } catch (error) {
      field.querySelector(".error").textContent = notice(error).textContent;
    }
    field.ariaBusy = "false";
  }

  form.addEventListener("change", ({ target }) => {
    if (target.type !== "file" || !target.files.length) return;
    upload(target.closest("[data-field]"), target.files[0]);
    target.value = "";
  });

  form.addEventListener("paste", (event) => {
    const cell = event.target.closest(".typed td");
    const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
    if (!cell || !/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    const field = cell.closest("[data-field]");
    const rows = text.split(/\r\n?|\n/).map((line) => line.split("\t"));
    const controls = [...cell.parentElement.querySelectorAll(CONTROLS)].slice(cell.cellIndex);
    const headers = [...field.querySelectorAll("[data-header]")].map((one) => one.dataset.header);
    // Headers may give other units or another order, and extra columns may be anywhere: the server reads those.
    const isWord = (one, index) => controls[index]?.dataset.kind === "number" && /^\s*[\p{L}[(]/u.test(one);
    const tooWide = rows.some((cells) => cells.length > controls.length);
    if (rows[0].some(isWord) || tooWide) upload(field, new File([text], "pasted.tsv"));
    else if (rows.length > MOST_PASTED_ROWS && rows[0].length === headers.length) {
      upload(field, new File([`${headers.join("\t")}\n${text}`], "pasted.tsv"));
    } else {
      fill(field, rows, cell.parentElement.sectionRowIndex, cell.cellIndex);
      if (rows[0].length === headers.length) markLeftOver(field, cell.parentElement.sectionRowIndex + rows.length);
      changed();
    }
  });

  form.addEventListener("keydown", (event) => {
    const cell = event.target.closest(".typed td");
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!cell || !step || event.isComposing || !event.target.matches("input")) return;
    event.preventDefault();
    const row = cell.parentElement;
    const next = step < 0 ? row.previousElementSibling : row.nextElementSibling;
    if (next) next.cells[cell.cellIndex].querySelector(CONTROLS).select();
    else if (event.key === "Enter" && step > 0) addRow(cell.closest("[data-field]")).querySelector(CONTROLS).focus();
  });

  form.addEventListener("click", ({ target }) => {
    const field = target.closest("[data-field]");
    if (target.matches("[data-upload]")) field.querySelector("[data-slot]").click();
    if (target.matches("[data-add-row]")) addRow(field).querySelector(CONTROLS).focus();
    if (target.matches("[data-remove-row]")) {
      const row = target.closest("tr");
      (row.nextElementSibling ?? row.previousElementSibling ?? addRow(field)).querySelector(CONTROLS).focus();
      row.remove();
      sayLeftOver(field);
      changed();
    }
    if (target.matches("[data-remove-left-over]")) {
      for (const row of field.querySelectorAll(".left-over")) row.remove();
      sayLeftOver(field);
      field.querySelector("[data-add-row]").focus();
      changed();
    }
    if (target.matches("[data-remove-file]")) {
      target.closest(".file").remove();
      field.querySelector("[data-upload]").focus();
      changed();
    }
  });
}
