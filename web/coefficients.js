// A number field and a slider for each coefficient of an inequality in N or N².
const coefficients = byId("coefficients");

function coefficientRow(name, value, least, most) {
  const input = (type, properties) => Object.assign(document.createElement("input"), { type, ariaLabel: name }, properties);
  const field = input("number", { name, value });
  const slider = input("range", { min: least, max: most, value, disabled: !Number.isSafeInteger(most) });
  field.oninput = () => (slider.value = field.value);
  slider.oninput = () => (field.value = slider.value);
  const row = document.createElement("div");
  row.append(name, field, slider);
  return row;
}

/** Shows the controls of this inequality. Without one they keep their room, so that the picture stays put. */
function showCoefficients(inequality) {
  coefficients.disabled = !inequality;
  if (!inequality) return;
  const { f, b, g } = inequality;
  coefficients.hidden = f.length > 2;
  if (coefficients.hidden) return;
  const row = (name, value) => {
    const reach = Math.max(20, 2 * Math.abs(value));
    return coefficientRow(name, value, name === "b" ? 1 : value < 0 ? -reach : 0, reach);
  };
  const rows = (name, values) => values.map((value, axis) => row(values.length > 1 ? name + "₁₂"[axis] : name, value));
  coefficients.replaceChildren(...rows("f", f), ...rows("g", g), row("b", b));
}

/** The inequality of the controls; undefined while a field holds no whole number. */
function readCoefficients() {
  const fields = [...coefficients.querySelectorAll("[type=number]")];
  if (!fields.every(({ value }) => /^-?\d+$/.test(value))) return undefined;
  const values = (letter) => fields.filter(({ name }) => name.startsWith(letter)).map(({ value }) => value);
  const sum = (letter) => values(letter).map((value, axis) => value + "xy"[axis]).join(" + ").replace("+ -", "- ");
  return `${sum("f")} mod ${values("b")} <= ${sum("g")}`;
}
