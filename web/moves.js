// The generators and special gaps that can be moved: as buttons, and as targets in the picture.
const moves = byId("moves");

function moveButton(name) {
  const button = element("button", { textContent: name });
  button.dataset.point = name;
  return button;
}

/** `points` has the lists `generators` and `gaps`, or is missing if nothing can be moved. */
function showMoves({ points }) {
  const focused = document.activeElement?.dataset.point;
  moves.hidden = !points;
  for (const kind of ["generators", "gaps"]) {
    byId(kind).replaceChildren(...(points?.[kind] ?? []).map(moveButton));
  }
  addTargets();
  // A point that was moved is now in the other list, and the keyboard follows it.
  const successor = focused && moves.querySelector(`[data-point="${focused}"]`);
  if (successor) {
    successor.closest("details").open = true;
    successor.focus();
  }
}
