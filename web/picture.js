// Shows the library's SVG, and puts targets for the pointer on its points.
const picture = byId("picture");
// The greatest radius of a target, in the units of the SVG.
const LARGEST_TARGET = 11;
// Where the picture puts its points, if it has targets at all.
let frame;
// The width and the height of the SVG, if there is one.
let wholeSize;

function clearPicture() {
  frame = wholeSize = undefined;
  picture.replaceChildren();
}

function showPicture(reply) {
  clearPicture();
  frame = reply.frame;
  if (reply.error) {
    picture.textContent = `No picture: ${reworded(reply.error)}`;
    return;
  }
  const svg = new DOMParser().parseFromString(reply.text, "image/svg+xml").documentElement;
  // Loading the embedded font anew would make the labels flicker at each edit.
  svg.querySelector("style")?.remove();
  picture.replaceChildren(svg);
  wholeSize = svg.getAttribute("viewBox").split(" ").slice(2).map(Number);
  byId("hint").textContent = canTurn() ? "Drag to turn. Scroll or pinch to zoom." : "Scroll or pinch to zoom, then drag.";
  magnify();
  if (!isStale("moves")) addTargets();
}

/** The place of a point on the picture's grid, or undefined if it lies outside. */
function gridPlace(point) {
  const { most, rows } = frame;
  if (rows) {
    // The numbers of a numerical semigroup wrap into rows.
    const [number] = point;
    if (number > rows.last) return undefined;
    return [number % rows.columns, Math.floor(number / rows.columns)];
  }
  const [x, y = 0] = point;
  if (x > most[0] || y > most[1]) return undefined;
  return [x, y];
}

/** Puts a target on each point that can be moved, in place of any from before. */
function addTargets() {
  picture.querySelectorAll("[data-point]").forEach((target) => target.remove());
  for (const button of moves.querySelectorAll("[data-point]")) addTarget(button.dataset.point, button.parentNode.id);
}

/** Puts a target on a point such as "(3, 4)", if the picture shows it. */
function addTarget(name, kind) {
  if (!frame) return;
  const point = name.match(/\d+/g).map(Number);
  const place = gridPlace(point);
  if (!place) return;
  const [x, y] = place;
  const { origin, scale } = frame;
  const svg = picture.firstChild;
  const target = document.createElementNS(svg.namespaceURI, "circle");
  const spacing = Math.min(...scale.slice(0, point.length).map(Math.abs));
  target.setAttribute("cx", origin[0] + scale[0] * x);
  // In an SVG, y grows downwards.
  target.setAttribute("cy", origin[1] - scale[1] * y);
  target.setAttribute("r", Math.min(spacing / 2, LARGEST_TARGET));
  target.setAttribute("class", kind);
  target.dataset.point = name;
  const title = document.createElementNS(svg.namespaceURI, "title");
  title.textContent = `Move ${name} ${kind === "gaps" ? "in" : "out"}`;
  target.append(title);
  svg.append(target);
}
