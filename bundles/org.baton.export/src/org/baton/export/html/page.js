"use strict";
const $ = id => document.getElementById(id);
const data = JSON.parse($("data").textContent);
const meanings = new Map(data.meanings);
const PLAY_MS = 1200;
// What the reader opened stays open from step to step.
const opened = new Set();
let run = 0, seq = 0, player = null;

// Children that are strings become text, so nothing from the procedure is ever read as markup.
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

const isGroup = index => Array.isArray(data.values[index]);
const entries = index => new Map(isGroup(index) ? data.values[index].slice(1) : []);

// Equal values have equal indexes, and a missing one is undefined.
function tree(name, path, before, after, marked) {
  const change = before === after ? "" : before === undefined ? "created" : after === undefined ? "deleted" : "changed";
  const value = after ?? before;
  const mark = change && marked ? [element("span", "mark", change)] : [];
  const title = element("span", "name", name);
  if (!isGroup(value)) {
    const old = change === "changed" && !isGroup(before) ? [element("span", "old", data.values[before]), " "] : [];
    const text = data.values[value];
    return element("div", "leaf " + change, title, text ? " = " : "", ...old, element("span", "value", text), ...mark);
  }
  const branch = element("details", "", element("summary", change, title, ...mark));
  const was = entries(before), is = entries(after);
  for (const key of new Set([...was.keys(), ...is.keys()])) {
    const label = data.values[value][0] ? `[${key}]` : key;
    branch.append(tree(label, `${path}/${key}`, was.get(key), is.get(key), change === "changed"));
  }
  branch.open = opened.has(path) || change === "changed" || change === "created" || path.startsWith("ie/");
  branch.firstChild.onclick = () => void (branch.open ? opened.delete(path) : opened.add(path));
  return branch;
}

function describe(row) {
  const { description } = data.runs[run];
  const joined = parts => parts.filter(Boolean).join(" · ");
  $("step").replaceChildren(
    element("h2", "", `${row.step} ${row.name}`.trim()),
    element("div", "", joined([row.route.join(" → "), ...row.link])),
    element("div", "muted", joined([row.phase, row.clause, `${row.time} ms (illustrative)`])),
    ...[row.explanation, seq === 0 && description].filter(Boolean).map(text => element("p", "", text)),
    ...[row.inferred && `Inferred: ${row.inferred}`, ...row.notes].filter(Boolean).map(text => element("p", "note", text)),
    seq === 0 ? element("p", "muted", "Press → for the next step, or click any step in the diagram.") : "");
  $("paths").replaceChildren(...row.paths.map(([nodes, end], i) => element("div", "",
    element("b", "", i === 0 ? "Downlink " : "Uplink "),
    end === "no_bearer" ? "no bearer" : element("span", end, nodes.join(" → "), end === "arrived" ? "" : ` (${end})`))));
  $("ie-section").hidden = row.ies.length === 0;
  $("ies").replaceChildren(...row.ies.map(([name, value, inferred]) => element("div", inferred ? "inferred" : "",
    tree(inferred ? `${name} (inferred)` : name, `ie/${name}`, value, value, false),
    element("div", "meaning", meanings.get(name) ?? ""))));
}

function go(target) {
  const { rows, nodes } = data.runs[run];
  const last = rows.length - 1;
  seq = Math.max(0, Math.min(last, target));
  describe(rows[seq]);
  const before = rows[Math.max(0, seq - 1)].contexts;
  $("contexts").replaceChildren(...nodes.map((node, i) => tree(node, `node/${node}`, before[i], rows[seq].contexts[i], true)));
  let current = null;
  for (const group of $("diagram").querySelectorAll("g[data-seq]")) {
    const shown = Number(group.dataset.seq);
    group.setAttribute("class", shown > seq ? "future" : "");
    if (shown >= 0 && shown <= seq) current = group;
  }
  current?.setAttribute("class", "current");
  if (current) current.scrollIntoView({ block: "nearest" });
  else $("diagram").scrollTop = 0;
  $("slider").max = last;
  $("slider").value = seq;
  $("place").value = `${seq} of ${last}`;
  $("first").disabled = $("back").disabled = seq === 0;
  $("next").disabled = $("last").disabled = seq === last;
  if (seq === last) play(false);
}

function play(on) {
  clearInterval(player);
  player = on ? setInterval(() => go(seq + 1), PLAY_MS) : null;
  $("play").textContent = on ? "Pause" : "Play";
  if (on && $("next").disabled) go(0);
}

function choose(index) {
  run = Math.max(0, Math.min(data.runs.length - 1, index));
  $("scenario").selectedIndex = run;
  $("diagram").replaceChildren(document.querySelectorAll("template")[run].content.cloneNode(true));
  for (const picture of $("diagram").children) {
    const width = picture.viewBox.baseVal.width;
    Object.assign(picture.style, { minWidth: `${0.7 * width}px`, maxWidth: `${1.3 * width}px` });
  }
  go(0);
}

const actions = {
  first: () => go(0), back: () => go(seq - 1), next: () => go(seq + 1), last: () => go(Infinity), play: () => play(!player),
};
const keys = new Map(Object.entries({
  Home: actions.first, ArrowLeft: actions.back, ArrowRight: actions.next, End: actions.last, " ": actions.play,
  "[": () => choose(run - 1), "]": () => choose(run + 1),
}));
for (const [id, action] of Object.entries(actions)) $(id).onclick = action;
document.onkeydown = event => {
  const presses = event.key === " " && event.target.closest("button, summary, select");
  if (keys.has(event.key) && !presses && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    keys.get(event.key)();
  }
};
$("slider").oninput = () => go(Number($("slider").value));
$("diagram").onclick = event => {
  const shown = Number(event.target.closest("g[data-seq]")?.dataset.seq);
  if (shown >= 0) go(shown);
};
$("scenario").append(...data.runs.map(each => element("option", "", each.title)));
$("scenario").hidden = data.runs.length < 2;
$("scenario").onchange = () => choose($("scenario").selectedIndex);
choose(0);
