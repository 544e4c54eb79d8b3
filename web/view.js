// Puts the program's state into the document. Text is only ever set as text.

/** @typedef {import("./engine.js").State} State */
/** @typedef {(field: number, backwards: boolean) => void} OnClick */

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
export function find(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no #${id}`);
  return element;
}

/**
 * Leaves unchanged text alone, so that a selection lasts and a screen reader does not repeat it.
 * @param {string | Element} where an element, or its id
 * @param {string} text
 */
export function setText(where, text) {
  const element = typeof where === "string" ? find(where, HTMLElement) : where;
  if (element.textContent !== text) element.textContent = text;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {Element} parent
 * @param {K} tag
 * @param {string} [text]
 * @returns {HTMLElementTagNameMap[K]}
 */
function add(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

/**
 * @param {string} id
 * @param {import("./engine.js").Row[]} rows
 */
function showRows(id, rows) {
  const parent = find(id, HTMLElement);
  const content = JSON.stringify(rows);
  if (parent.dataset.content === content) return;
  parent.dataset.content = content;
  parent.replaceChildren();
  for (const row of rows) {
    const line = parent instanceof HTMLTableElement ? add(parent, "tr") : null;
    if (line) add(line, "th", row.label);
    (line ? add(line, "td", row.text) : add(parent, "p", row.text)).style.color = row.color ?? "";
  }
}

/**
 * They are made once and then changed in place, so that the focus stays where it is.
 * @param {State["fields"]} fields
 * @param {OnClick} onClick
 */
function makeControls(fields, onClick) {
  const controls = find("controls", HTMLElement);
  let row = controls;
  for (const field of fields) {
    if (field.row) {
      row = add(controls, "div");
      row.role = "group";
      row.ariaLabel = field.row;
      add(row, "span", field.row).className = "label";
    }
    const control = add(row, field.kind === "number" ? "span" : "button");
    control.id = `field-${field.id}`;
    if (field.kind === "number") {
      control.className = "number";
      add(control, "button", "\u2212").onclick = () => onClick(field.id, true);
      add(control, "output");
      add(control, "button", "+").onclick = () => onClick(field.id, false);
    } else {
      control.onclick = (event) => onClick(field.id, event.shiftKey);
    }
  }
}

/** @param {import("./engine.js").Field} field */
function showControl(field) {
  const control = find(`field-${field.id}`, HTMLElement);
  control.hidden = !field.text;
  if (field.row && control.parentElement) control.parentElement.hidden = !field.text;
  setText(control.querySelector("output") ?? control, field.text);
  control.classList.toggle("off", !field.on);
  if (field.kind === "switch") control.ariaPressed = String(field.on);
  control.querySelectorAll("button").forEach((button, more) => {
    button.ariaLabel = `${more ? "more" : "less"} than ${field.text}`;
  });
}

/** @param {import("./engine.js").Tour} tour */
function showTour({ number, count, title, text, toTry }) {
  const offer = `${count} short stops lead from similar triangles to reversed-Z.`;
  setText("tour-title", number ? `${number} of ${count}: ${title}` : "How does it work?");
  setText("tour-text", number ? text : offer);
  setText("tour-try", number ? `Try: ${toTry}` : "");
  setText("next", !number ? "Start the tour" : number < count ? "Next" : "Finish");
  find("back", HTMLButtonElement).disabled = !number;
}

/**
 * @param {State} state
 * @param {OnClick} onClick
 */
export function show(state, onClick) {
  if (!find("controls", HTMLElement).firstChild) makeControls(state.fields, onClick);
  state.fields.forEach(showControl);
  showTour(state.tour);
  showRows("notes", state.notes);
  showRows("working", state.working);
  showRows("keys", state.keys);
  setText("source", state.source);
  find("method", HTMLElement).hidden = !state.source;
  setText("pause", state.paused ? "Move the lights" : "Pause the lights");
}
