// The YAML view: line numbers, and mistakes as they are typed.
import { keepTrying } from "./trying.js";

const form = document.getElementById("yaml");
const text = form.elements.text, numbers = form.querySelector("pre");

function number() {
  numbers.textContent = text.value.split("\n").map((_, index) => index + 1).join("\n");
  numbers.scrollTop = text.scrollTop;
}

function goTo(line) {
  const lines = text.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, one) => sum + one.length + 1, 0);
  text.focus();
  text.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  text.scrollTop = (line - 6) * parseFloat(getComputedStyle(text).lineHeight);
}

text.addEventListener("input", number);
text.addEventListener("scroll", () => { numbers.scrollTop = text.scrollTop; });
form.addEventListener("click", (event) => event.target.dataset.line && goTo(Number(event.target.dataset.line)));
number();
keepTrying(form, () => {}, true);
const asked = Number(new URL(location).searchParams.get("line"));
if (asked) document.addEventListener("DOMContentLoaded", () => goTo(asked)); // it cannot take the focus before
