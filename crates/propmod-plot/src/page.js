"use strict";
// Shows the band and both sides of the inequality under the pointer, and turns a picture of N³.
const data = JSON.parse(document.getElementById("data").textContent);
const svg = document.querySelector("svg");
const readout = document.getElementById("readout");
const { space, frame } = data;
const listed = data.gaps && new Set(data.gaps.map(String));
const hint = space ? "Drag to turn, scroll to zoom, point at a gap." : frame ? "Point at a point." : "";
readout.textContent = hint;
svg.querySelector("title").remove();

const ring = document.createElementNS(svg.namespaceURI, "circle");
for (const [name, value] of Object.entries({ r: 0, fill: "none", stroke: "#d55e00", "stroke-width": 2 })) {
  ring.setAttribute(name, value);
}
svg.append(ring);

/** @param {number[]} shown the coordinates on the axes of the picture @returns {string} */
function describe(shown) {
  const point = data.base.map(BigInt);
  data.axes.forEach((axis, index) => (point[axis] = BigInt(shown[index])));
  const name = point.length === 1 ? `${point[0]}` : `(${point.join(", ")})`;
  if (!data.inequality) {
    return listed ? `${name} is ${listed.has(String(shown)) ? "a gap" : "an element"}.` : name;
  }
  const { f, b, g } = data.inequality;
  const dot = (form) => form.reduce((sum, a, axis) => sum + BigInt(a) * point[axis], 0n);
  const [band, left, right] = [dot(f) / BigInt(b), dot(f) % BigInt(b), dot(g)];
  const place =
    left <= right ? `an element in band ${band}`
    : right < 0n ? "a gap that no band reaches"
    : `a gap between bands ${band} and ${band + 1n}`;
  return `${name} is ${place}: f·x mod b = ${left} ${left <= right ? "≤" : ">"} ${right} = g·x`;
}

let zoom = 1;

/** @param {number[]} point @returns {number[]} its place in the picture */
function project(point) {
  if (frame) {
    const columns = frame.rows?.columns;
    const [x, y = 0] = columns ? [point[0] % columns, Math.floor(point[0] / columns)] : point;
    return [frame.origin[0] + frame.scale[0] * x, frame.origin[1] - frame.scale[1] * y];
  }
  const [x, y, z] = point.map((c, axis) => (c - space.most[axis] / 2) * space.scale[axis] * zoom);
  const [turn, tilt] = space.angles;
  const depth = x * Math.sin(turn) + y * Math.cos(turn);
  return [
    space.centre[0] + y * Math.sin(turn) - x * Math.cos(turn),
    space.centre[1] + depth * Math.sin(tilt) - z * Math.cos(tilt),
  ];
}

function redraw() {
  for (const { shape, paths, at } of space.placed) {
    const element = document.getElementById(`s${shape}`);
    if (at) {
      const [x, y] = project(at);
      element.setAttribute("x", x);
      element.setAttribute("y", y + 4);
      continue;
    }
    const stamp = element.dataset.stamp;
    const piece = (point, index) => `${stamp || index === 0 ? "M" : "L"}${project(point).join(" ")}${stamp ?? ""}`;
    element.setAttribute("d", paths.map((path) => path.map(piece).join("")).join(""));
  }
  ring.setAttribute("r", 0);
}

/** @param {DOMPoint} spot @returns {number[] | undefined} the point that the pointer is at */
function pointAt({ x, y }) {
  const distance = (point) => Math.hypot(project(point)[0] - x, project(point)[1] - y);
  if (space) {
    return space.points.filter((point) => distance(point) < 12).sort((a, b) => distance(a) - distance(b))[0];
  }
  const exact = [(x - frame.origin[0]) / frame.scale[0], (frame.origin[1] - y) / frame.scale[1]];
  const nearest = exact.map((c, axis) => Math.min(Math.max(Math.round(c), 0), frame.most[axis]));
  const { rows } = frame;
  const point = rows ? [Math.min(nearest[0] + rows.columns * nearest[1], rows.last)] : nearest.slice(0, data.axes.length);
  return distance(point) < 45 ? point : undefined;
}

let grip;
svg.addEventListener("pointerdown", (event) => (grip = [event.clientX, event.clientY]));
window.addEventListener("pointerup", () => (grip = undefined));
svg.addEventListener("pointermove", (event) => {
  if (space && grip) {
    space.angles[0] += (event.clientX - grip[0]) / 150;
    space.angles[1] = Math.min(Math.max(space.angles[1] + (event.clientY - grip[1]) / 150, -1.57), 1.57);
    grip = [event.clientX, event.clientY];
    redraw();
  } else if (space || frame) {
    const point = pointAt(new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse()));
    readout.textContent = point ? describe(point) : hint;
    ring.setAttribute("r", point ? 8 : 0);
    if (point) {
      project(point).forEach((c, axis) => ring.setAttribute(axis ? "cy" : "cx", c));
    }
  }
});
if (space) {
  const onWheel = (event) => {
    event.preventDefault();
    zoom = Math.min(Math.max(zoom * Math.exp(-event.deltaY / 600), 0.3), 20);
    redraw();
  };
  svg.addEventListener("wheel", onWheel, { passive: false });
}
