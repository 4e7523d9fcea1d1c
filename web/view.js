// Zooms, pans and turns the picture. The library draws each new window and each new viewpoint.

const ZOOM_RANGE = [1 / 16, 16];
// The zoom of one press of a button, and the turn of the wheel that doubles the size.
const ZOOM_STEP = 1.5;
const WHEEL_OF_A_DOUBLING = 400;
// A pointer that has moved so many pixels drags, and does not click. An arrow key moves so far.
const LEAST_DRAG = 5;
const ARROW_STEP = 30;
const DEGREES_OF_A_PIXEL = 0.4;
// The azimuth and the elevation at which the library shows three axes.
const FIRST_VIEWPOINT = [30, 24];
// A window that is held is tested point by point, so it has at most so many points.
const MOST_HELD_POINTS = 250_000;

// Above 1 the picture is magnified. Below 1 its window is widened.
let zoom = 1;
// The top left corner of what is magnified, in shares of the picture's width and height.
let offset = [0, 0];
// The far corner of the window at zoom 1, once that is held.
let heldCorner;
let viewpoint;

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);
const pointsUpTo = (corner) => corner.reduce((count, side) => count * (side + 1), 1);
const canTurn = () => Boolean(wholeSize) && !frame;

function resetView() {
  zoom = 1;
  offset = [0, 0];
  heldCorner = viewpoint = undefined;
}

/** Keeps the window of the picture on show for the pictures that follow. */
function holdWindow() {
  if (!frame || heldCorner) return;
  const corner = frame.rows ? [frame.rows.last] : frame.most.filter((side) => side > 0);
  if (pointsUpTo(corner) <= MOST_HELD_POINTS) heldCorner = corner;
}

/** The zoom at which the window is as wide as it may get. */
function leastZoom() {
  if (!heldCorner) return 1;
  return Math.max(ZOOM_RANGE[0], (pointsUpTo(heldCorner) / MOST_HELD_POINTS) ** (1 / heldCorner.length));
}

/** The view as the WebAssembly takes it. */
function readView() {
  const widened = (side) => Math.round(side / Math.min(zoom, 1));
  return { within: heldCorner?.map(widened), viewpoint: viewpoint?.map(Math.round) };
}

/** Shows the part of the picture that is magnified. */
function magnify() {
  const share = 1 / Math.max(zoom, 1);
  offset = offset.map((start) => clamp(start, 0, 1 - share));
  // A finger scrolls the page unless it has something to move.
  picture.classList.toggle("movable", zoom > 1 || canTurn());
  if (!wholeSize) return;
  const box = [...offset, share, share].map((part, index) => part * wholeSize[index % 2]);
  picture.firstChild.setAttribute("viewBox", box.join(" "));
}

/** Zooms, and keeps in place the spot at these shares of the width and the height. */
function zoomBy(factor, spot = [0.5, 0.5]) {
  const before = Math.max(zoom, 1);
  if (zoom * factor < 1) holdWindow();
  zoom = clamp(zoom * factor, leastZoom(), ZOOM_RANGE[1]);
  offset = offset.map((start, axis) => start + spot[axis] * (1 / before - 1 / Math.max(zoom, 1)));
  magnify();
  if (heldCorner) redraw();
}

function panBy([x, y]) {
  const { width, height } = picture.getBoundingClientRect();
  offset = [offset[0] - x / width / zoom, offset[1] - y / height / zoom];
  magnify();
}

function turnBy([x, y]) {
  const [azimuth, elevation] = viewpoint ?? FIRST_VIEWPOINT;
  viewpoint = [(azimuth - x * DEGREES_OF_A_PIXEL) % 360, clamp(elevation + y * DEGREES_OF_A_PIXEL, 0, 90)];
  redraw();
}

const dragBy = (shift, pans) => (canTurn() && !pans ? turnBy(shift) : panBy(shift));

/** A place on the screen, in shares of the picture's width and height. */
function spotAt([x, y]) {
  const { left, top, width, height } = picture.getBoundingClientRect();
  return [(x - left) / width, (y - top) / height];
}

// The place of each pointer that is down, by its id.
const pointers = new Map();
let hasDragged = false;

picture.onpointerdown = ({ pointerId, clientX, clientY, isPrimary, button }) => {
  if (isPrimary) pointers.clear();
  if (button === 0) pointers.set(pointerId, [clientX, clientY]);
  hasDragged = pointers.size > 1;
};
picture.onpointermove = ({ pointerId, clientX, clientY, shiftKey }) => {
  const from = pointers.get(pointerId);
  if (!from) return;
  const to = [clientX, clientY];
  const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  hasDragged ||= distance(from, to) >= LEAST_DRAG;
  if (!hasDragged) return;
  picture.setPointerCapture(pointerId);
  pointers.set(pointerId, to);
  const shift = [to[0] - from[0], to[1] - from[1]];
  const other = [...pointers.values()].find((place) => place !== to);
  if (!other) return dragBy(shift, shiftKey);
  // Two fingers zoom about their middle, which moves half as far as one of them.
  panBy(shift.map((part) => part / 2));
  const middle = to.map((part, axis) => (part + other[axis]) / 2);
  zoomBy((distance(to, other) || 1) / (distance(from, other) || 1), spotAt(middle));
};
for (const type of ["pointerup", "pointercancel"]) {
  addEventListener(type, ({ pointerId }) => pointers.delete(pointerId));
}
picture.onwheel = (event) => {
  if (!wholeSize) return;
  event.preventDefault();
  zoomBy(2 ** (-event.deltaY / WHEEL_OF_A_DOUBLING), spotAt([event.clientX, event.clientY]));
};
picture.onkeydown = (event) => {
  const way = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
  if (!way || event.altKey || event.metaKey) return;
  event.preventDefault();
  dragBy([way[0] * ARROW_STEP, way[1] * ARROW_STEP], event.shiftKey);
};
byId("closer").onclick = () => zoomBy(ZOOM_STEP);
byId("further").onclick = () => zoomBy(1 / ZOOM_STEP);
byId("fit").onclick = () => {
  resetView();
  magnify();
  redraw();
};
