"use strict";
// Shows the solved samples nearest to the pointer. Nothing is interpolated.
const readOut = document.getElementById("read-out");

// A break in a curve repeats the x of the sample after it, so the last of equals is taken.
function nearest(values, wanted) {
  let best = 0;
  values.forEach((value, index) => {
    if (Math.abs(value - wanted) <= Math.abs(values[best] - wanted)) best = index;
  });
  return best;
}

function row(text, colour) {
  const line = document.createElement("div");
  if (colour !== undefined) {
    const key = line.appendChild(document.createElement("span"));
    key.style.color = "#" + colour.toString(16).padStart(6, "0");
    key.textContent = "■ ";
  }
  line.append(text);
  return line;
}

function place(event) {
  const left = Math.min(event.clientX + 16, innerWidth - readOut.offsetWidth - 20);
  const top = Math.min(event.clientY + 16, innerHeight - readOut.offsetHeight - 4);
  readOut.style.left = left + "px";
  readOut.style.top = top + "px";
}

for (const plot of document.querySelectorAll(".plot")) {
  const panels = JSON.parse(plot.dataset.panels);
  const svg = plot.querySelector("svg");
  const cursor = svg.appendChild(document.createElementNS(svg.namespaceURI, "path"));
  cursor.setAttribute("stroke", "#555");
  const hide = () => {
    readOut.hidden = true;
    cursor.removeAttribute("d");
  };
  const show = (event) => {
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    const panel = panels.find(({ box: [left, top, width, height] }) =>
      at.x >= left - 4 && at.x <= left + width + 4 && at.y >= top && at.y <= top + height);
    if (!panel) return hide();
    const [left, top, width, height] = panel.box;
    const span = panel.high - panel.low;
    // A point of a sweep that failed has a curve with no samples.
    const curves = panel.curves.filter((curve) => curve.x.length > 0);
    if (curves.length === 0) return hide();
    const samples = curves[0].x;
    const x = samples[nearest(samples, panel.low + (span * (at.x - left)) / width)];
    cursor.setAttribute("d", `M${left + (width * (x - panel.low)) / span},${top}v${height}`);
    readOut.replaceChildren(row(`${panel.across}: ${x}`), row(panel.up));
    for (const curve of curves) {
      const y = curve.y[nearest(curve.x, x)];
      readOut.append(row(`${curve.label}: ${y === null ? "undefined" : y.toPrecision(5)}`, curve.colour));
    }
    readOut.hidden = false;
    place(event);
  };
  svg.addEventListener("pointermove", show);
  svg.addEventListener("pointerdown", show);
  svg.addEventListener("pointerleave", hide);
}
