import { send } from "/static/app.js";

const PAUSE_MS = 250;

// Sends the form when typing pauses: one request at a time, and only the answer to the latest text is shown.
export function keepTrying(form, show, atOnce) {
  const summary = form.querySelector("[data-summary]");
  let timer, busy = false, stale = false;

  async function run() {
    if (busy) return;
    [busy, stale] = [true, false];
    try {
      const answer = await send(form.dataset.try, new FormData(form));
      if (!stale) {
        summary.innerHTML = answer.summary;
        show(answer);
      }
    } catch (error) {
      summary.replaceChildren(Object.assign(document.createElement("p"), { className: "notice bad", textContent: error.message }));
    }
    busy = false;
    if (stale) run();
    else form.classList.remove("trying");
  }

  form.addEventListener("input", () => {
    stale = true;
    form.classList.add("trying");
    clearTimeout(timer);
    timer = setTimeout(run, PAUSE_MS);
  });
  if (atOnce) run();
}
