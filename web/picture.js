// Shows the library's SVG, and puts targets for the pointer on its points.
const picture = byId("picture");
let frame;

function showPicture(reply) {
  frame = reply.frame;
  if (reply.error) {
    picture.textContent = `No picture: ${reworded(reply.error)}`;
    return;
  }
  const svg = new DOMParser().parseFromString(reply.text, "image/svg+xml").documentElement;
  // Loading the embedded font anew would make the labels flicker at each edit.
  svg.querySelector("style").remove();
  picture.replaceChildren(svg);
}

/** Puts a target on a point such as "(3, 4)", if the picture shows it. */
function addTarget(name, kind) {
  if (!frame) return;
  const point = name.match(/\d+/g).map(Number);
  const { origin, scale, most, rows } = frame;
  const [x, y = 0] = rows ? [point[0] % rows.columns, Math.floor(point[0] / rows.columns)] : point;
  if (rows ? point[0] > rows.last : x > most[0] || y > most[1]) return;
  const svg = picture.firstChild;
  const target = document.createElementNS(svg.namespaceURI, "circle");
  const spacing = Math.min(...scale.slice(0, point.length).map(Math.abs));
  target.setAttribute("cx", origin[0] + scale[0] * x);
  target.setAttribute("cy", origin[1] - scale[1] * y);
  target.setAttribute("r", Math.min(spacing / 2, 11));
  target.setAttribute("class", kind);
  target.dataset.point = name;
  const title = document.createElementNS(svg.namespaceURI, "title");
  title.textContent = `Move ${name} ${kind === "gaps" ? "in" : "out"}`;
  target.append(title);
  svg.append(target);
}
