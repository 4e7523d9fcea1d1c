// Puts the definitions from the list of terms beside the headings of an answer.

/** Makes a button of each heading in `part` that has a definition. */
function explainTerms(part) {
  for (const heading of part.querySelectorAll("th[data-term]")) {
    const definition = byId("terms").querySelector(`dd[data-terms~="${heading.dataset.term}"]`);
    if (!definition) continue;
    const button = element("button", { className: "term", title: definition.textContent });
    button.setAttribute("aria-expanded", false);
    button.append(...heading.childNodes);
    heading.append(button);
    const row = element("tr", { className: "definition" });
    button.onclick = () => {
      const cell = element("td", { colSpan: heading.parentNode.cells.length });
      cell.append(...definition.cloneNode(true).childNodes);
      row.replaceChildren(cell);
      if (row.isConnected) row.remove();
      else heading.parentNode.after(row);
      button.setAttribute("aria-expanded", row.isConnected);
    };
  }
}
