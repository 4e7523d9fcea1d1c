// The library's texts name flags of the command; these are the page's controls for them.
const CONTROLS = [
  [/--full/g, "“Show everything”"],
  [/--generators or --gaps/g, "“Read as”"],
  [/--dimension/g, "“Dimension”"],
  [/--(rows|columns)/g, "“Points are” $1"],
  [/--size-line/g, "“Size line”"],
];

/** Whether an error is that of a bare list, which may be generators or gaps. */
const asksForKind = (message) => message.split("\n")[0].includes("--generators or --gaps");

/** A text of the library, with the page's controls in place of the flags. */
function reworded(text) {
  // From the place of an error on, the text quotes the user's own.
  const [ours, ...quoted] = text.split(/(?=\n *--> line)/);
  let words = ours;
  for (const [flag, control] of CONTROLS) words = words.replace(flag, control);
  return words + quoted.join("");
}
