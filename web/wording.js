// The library's texts name flags of the command; these are the page's controls for them.
const CONTROLS = [
  [/^--system .*\n/m, ""],
  [/(;|, and) --json writes a certificate/g, ""],
  [/--full/g, "“Show everything”"],
  [/--generators or --gaps/g, "“Read as”"],
  [/--dimension/g, "“Dimension”"],
  [/--(rows|columns)/g, "“Points are” $1"],
  [/--size-line/g, "“Size line”"],
];

function reworded(text) {
  // From the place of an error on, the text quotes the user's own.
  const [ours, ...quoted] = text.split(/(?=\n *--> line)/);
  return CONTROLS.reduce((words, [flag, control]) => words.replace(flag, control), ours) + quoted.join("");
}
