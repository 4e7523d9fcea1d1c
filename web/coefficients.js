// A number field and a slider for each coefficient of an inequality in N or N².
const coefficients = byId("coefficients");

// A slider reaches to twice its coefficient, and at least this far.
const LEAST_REACH = 20;

const isWhole = ({ value }) => /^-?\d+$/.test(value);

/** The ends of a coefficient's slider. Only one that is negative already can slide below zero. */
function sliderRange(name, value) {
  const max = Math.max(LEAST_REACH, 2 * Math.abs(value));
  if (name === "b") return { min: 1, max };
  return { min: value < 0 ? -max : 0, max };
}

/** The name, the field and the slider of one coefficient. The last two follow each other. */
function coefficientRow(name, value) {
  const { min, max } = sliderRange(name, value);
  // A field of the type "number" would drop what is too large for a float.
  const field = element("input", { type: "text", role: "spinbutton", ariaLabel: name, name, value });
  field.onkeydown = (event) => {
    const change = { ArrowUp: 1n, ArrowDown: -1n }[event.key];
    if (!change || !isWhole(field)) return;
    event.preventDefault();
    field.value = BigInt(field.value) + change;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
  // A slider holds a float, and would round a larger number.
  const disabled = !Number.isSafeInteger(max);
  const slider = element("input", { type: "range", ariaLabel: name, min, max, value, disabled });
  field.oninput = () => {
    field.ariaInvalid = !isWhole(field);
    if (isWhole(field)) slider.value = field.value;
  };
  slider.oninput = () => Object.assign(field, { value: slider.value, ariaInvalid: false });
  const row = element("div");
  row.append(name, field, slider);
  return row;
}

/** The rows of the linear form f or g. */
function formRows(letter, values) {
  if (values.length === 1) return [coefficientRow(letter, values[0])];
  return values.map((value, axis) => coefficientRow(letter + "₁₂"[axis], value));
}

/** Shows the controls of this inequality. Without one they keep their room, so that the picture stays put. */
function showCoefficients(inequality) {
  coefficients.disabled = !inequality;
  if (!inequality) return;
  const { f, b, g } = inequality;
  coefficients.hidden = f.length > 2;
  if (coefficients.hidden) return;
  coefficients.replaceChildren(...formRows("f", f), ...formRows("g", g), coefficientRow("b", b));
}

/** A linear form such as "3x - 1y". */
function formText(values) {
  const terms = values.map((value, axis) => value + "xy"[axis]);
  return terms.join(" + ").replace("+ -", "- ");
}

/** The inequality of the controls; undefined while a field holds no whole number. */
function readCoefficients() {
  const fields = [...coefficients.querySelectorAll("[type=text]")];
  if (!fields.every(isWhole)) return undefined;
  const values = (letter) => fields.filter(({ name }) => name.startsWith(letter)).map(({ value }) => value);
  const [b] = values("b");
  return `${formText(values("f"))} mod ${b} <= ${formText(values("g"))}`;
}
