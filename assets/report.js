// Gives each pair of the report a slider. It is made here so that the file holds a picture once.
for (const pair of document.querySelectorAll("details > div")) {
  const pictures = pair.querySelectorAll(".expected, .actual");
  if (pictures.length < 2) continue;
  const figure = pair.appendChild(document.createElement("figure"));
  figure.className = "slider";
  figure.appendChild(document.createElement("figcaption")).textContent = "expected | actual";
  const stack = figure.appendChild(document.createElement("div"));
  stack.append(pictures[0].cloneNode());
  const actual = stack.appendChild(/** @type {HTMLElement} */ (pictures[1].cloneNode()));

  const slider = figure.appendChild(document.createElement("input"));
  slider.type = "range";
  slider.ariaLabel = "where expected gives way to actual";
  const cut = () => (actual.style.clipPath = `inset(0 0 0 ${slider.value}%)`);
  slider.addEventListener("input", cut);
  cut();
}
