"use strict";
// Shows the data that Page.java writes. Text from the program enters the document only as text nodes, or in SVG that
// Drawing.java has escaped.

const PLAY_MILLISECONDS = 900;
const OPEN_TREE_LINES = 150; // A longer tree starts with only its top level open.
const SCROLL_MARGIN = 150; // Enough to keep the neighbours of the visited cont in sight.
const KINDS = {
  start: "Start", visit: "Visit", forward: "Forward an edge", reuse: "Reuse a value", fold: "Fold",
  elide: "Elide", prune: "Prune", share: "Share variables", split: "Split", load: "Load", merge: "Merge", end: "Done",
};
const WALKS = { cse: "online CSE" };
const FORMS = ["graph", "pseudocode", "bytecode"];

const $ = (id) => document.getElementById(id);
const functions = JSON.parse($("data").textContent);
const state = { shown: null, tab: "", form: "graph", step: 0, clause: -1, timer: 0 };

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** A sentence whose code stands between backquotes, as nodes. */
const prose = (sentence) => sentence.split("`").map((part, i) => (i % 2 ? element("code", "", part) : part));

const currentWalk = () => state.shown.walks[state.tab];
const currentStage = () => state.shown.stages.find((stage) => stage.name === state.tab);

// The function: its source, its table and its tabs.

function showFunction(index) {
  const shown = functions[index];
  Object.assign(state, { shown, clause: -1 });
  $("location").textContent = shown.location;
  showSource(shown);
  $("costs").replaceChildren(
    ...shown.table.map((row, i) => element("tr", "", ...row.map((cell) => element(i ? "td" : "th", "", cell)))),
  );
  $("notes").replaceChildren(...shown.notes.map((note) => element("p", "", ...prose(note))));
  const walks = Object.keys(shown.walks).map((name) => tabButton(name, WALKS[name]));
  $("tabs").replaceChildren(
    ...(walks.length ? [element("span", "", "Step through"), ...walks] : []),
    element("span", "", "Stages"),
    ...shown.stages.map((stage) => tabButton(stage.name, stage.title)),
  );
  showTab(shown.walks.cse ? "cse" : "final");
}

function tabButton(name, title) {
  const button = element("button", "", title);
  button.id = "tab-" + name;
  button.onclick = () => showTab(name);
  return button;
}

function showSource({ source, clauses }) {
  const open = [{ holder: $("source"), end: source.length }];
  let written = 0;
  const writeUpTo = (offset) => {
    open.at(-1).holder.append(source.slice(written, Math.max(written, offset)));
    written = Math.max(written, offset);
  };
  const closeUpTo = (offset) => {
    while (open.length > 1 && open.at(-1).end <= offset) {
      writeUpTo(open.at(-1).end);
      open.pop();
    }
    writeUpTo(offset);
  };
  $("source").replaceChildren();
  for (const clause of clauses.map((each, id) => ({ ...each, id })).sort((a, b) => a.start - b.start)) {
    closeUpTo(clause.start);
    const holder = element("span", "clause");
    Object.assign(holder, { tabIndex: 0, role: "button", title: clause.name });
    holder.dataset.chosen = clause.id;
    open.at(-1).holder.append(holder);
    open.push({ holder, end: clause.end });
  }
  closeUpTo(source.length);
}

function showTab(name) {
  pause();
  Object.assign(state, { tab: name, step: 0 });
  for (const button of $("tabs").querySelectorAll("button")) {
    button.ariaPressed = button.id === "tab-" + name;
  }
  const walk = currentWalk();
  $("controls").hidden = $("story").hidden = !walk;
  $("forms").hidden = !!walk;
  $("view").scrollTo(0, 0);
  if (walk) {
    $("slider").max = walk.steps.length - 1;
    showDrawing(walk.svg);
    showStep(0);
  } else {
    showStage();
  }
}

function showDrawing(svg) {
  $("view").innerHTML = svg;
  $("fit").hidden = false;
  $("legend").textContent =
    "Blue boxes test, grey ones compute, green ones are arms." +
    ($("view").querySelector(".repeat") ? " A dashed arm exists once but is drawn many times." : "") +
    (state.tab === "cse" ? " A new edge is purple, and the edge that it replaces is dashed red." : "");
  for (const node of $("view").querySelectorAll(".node")) {
    node.dataset.original = node.querySelector("title").textContent;
  }
  for (const edge of $("view").querySelectorAll(".edge.off")) {
    edge.dataset.later = "later";
  }
}

// A stage, in one of its forms.

function showStage() {
  const stage = currentStage();
  const has = { graph: stage.svg, pseudocode: true, bytecode: stage.bytecode };
  const form = has[state.form] ? state.form : "pseudocode";
  for (const name of FORMS) {
    Object.assign($(name), { ariaPressed: name === form, disabled: !has[name] });
  }
  $("summary").textContent = stage.summary;
  $("fit").hidden = true;
  $("legend").textContent = stage.svg ? "" : state.shown.undrawn + ". Click a line of the tree to open or close it.";
  if (form === "graph") {
    showDrawing(stage.svg);
    reveal($("view").querySelector(".node"));
  } else {
    $("view").replaceChildren(form === "bytecode" ? element("pre", "", stage.bytecode) : tree(stage.lines));
  }
  lightClause();
}

/** Pseudocode as nested details. The lines of a block are made when it is first opened. */
function tree(lines) {
  const root = { children: [], clauses: new Set() };
  const path = [root];
  for (const [depth, text, remark, chosen] of lines) {
    const line = { text, remark, chosen, children: [], clauses: new Set(), size: 0 };
    path.length = depth + 1;
    path[depth].children.push(line);
    path.forEach((above) => above.size++);
    path.push(line);
    path.forEach((above) => above.clauses.add(chosen));
  }
  const holder = element("div", "tree");
  const isOpen = (line) => lines.length <= OPEN_TREE_LINES || (root.children.length < 4 && root.children.includes(line));
  const isLit = (line) => state.clause >= 0 && line.clauses.has(state.clause);
  const fill = (parent, children) => children.forEach((line) => parent.append(make(line)));
  const make = (line) => {
    const row = element(line.size ? "summary" : "div", isLit(line) ? "line lit" : "line", line.text);
    if (!line.size) {
      row.append(line.remark ? element("span", "remark", "# " + line.remark) : "");
      return row;
    }
    row.append(element("span", "remark size", line.size === 1 ? "1 line" : line.size + " lines"));
    const block = element("div", "block");
    const details = element("details", "", row, block);
    details.ontoggle = () => details.open && !block.firstChild && fill(block, line.children);
    details.open = isLit(line) || isOpen(line);
    details.ontoggle();
    return details;
  };
  fill(holder, root.children);
  return holder;
}

// Stepping.

function showStep(wanted) {
  const { steps, later, maxChars } = currentWalk();
  state.step = Math.max(0, Math.min(wanted, steps.length - 1));
  const step = steps[state.step];
  const present = new Map(later.map((id) => [id, false]));
  const gone = new Set();
  const texts = {};
  for (const past of steps.slice(0, state.step + 1)) {
    past.added.forEach((id) => present.set(id, true));
    past.removed.forEach((id) => present.set(id, false));
    past.shown.forEach((id) => {
      present.set(String(id), true);
      gone.delete(id);
    });
    past.gone.forEach((id) => gone.add(id));
    Object.assign(texts, past.texts);
  }
  for (const node of $("view").querySelectorAll(".node")) {
    const id = Number(node.dataset.node);
    const letters = [...(texts[id] ?? node.dataset.original)];
    node.querySelector("title").textContent = letters.join("");
    node.querySelector(".text").textContent =
      letters.length > maxChars ? letters.slice(0, maxChars - 1).join("") + "…" : letters.join("");
    node.classList.toggle("unborn", present.get(node.dataset.node) === false);
    node.classList.toggle("gone", gone.has(id));
    node.classList.toggle("focus", step.focus[0] === id);
    node.classList.toggle("related", step.focus.includes(id, 1));
  }
  for (const edge of $("view").querySelectorAll(".edge")) {
    const id = edge.dataset.edge;
    edge.classList.toggle("off", !(present.get(id) ?? !edge.dataset.later));
    edge.classList.toggle("added", step.added.includes(id));
    edge.classList.toggle("removed", step.removed.includes(id));
  }
  for (const edge of [...$("view").querySelectorAll(".edge.removed"), ...$("view").querySelectorAll(".edge.added")]) {
    edge.parentNode.append(edge);
  }
  tell(step, steps.length);
  lightClause();
  reveal($("view").querySelector(step.kind === "start" ? ".node" : ".focus"));
}

function tell(step, count) {
  $("kind").textContent = KINDS[step.kind];
  $("sentence").replaceChildren(...prose(step.sentence));
  $("where").textContent = step.where && "Known " + step.where;
  const facts = step.known.map((fact) => element("li", "", element("code", "", fact)));
  $("known").replaceChildren(...(facts.length || !step.where ? facts : [element("li", "hint", "nothing")]));
  $("slider").value = state.step;
  $("counter").textContent = `step ${state.step} of ${count - 1}`;
  $("first").disabled = $("back").disabled = state.step === 0;
  $("last").disabled = $("next").disabled = state.step === count - 1;
}

/** Scrolls the view so that something is in it, and no further than is needed. */
function reveal(target) {
  if (!target) {
    return;
  }
  const frame = $("view").getBoundingClientRect();
  const box = target.getBoundingClientRect();
  const shift = (before, after, margin) => (before < margin ? before - margin : Math.max(0, Math.min(before - margin, margin - after)));
  $("view").scrollBy(
    shift(box.left - frame.left, frame.right - box.right, Math.min(2 * SCROLL_MARGIN, frame.width / 4)),
    shift(box.top - frame.top, frame.bottom - box.bottom, Math.min(SCROLL_MARGIN, frame.height / 4)),
  );
}

function move(direction, skipsVisits) {
  let step = state.step + direction;
  while (skipsVisits && currentWalk().steps[step]?.kind === "visit") {
    step += direction;
  }
  goTo(step);
}

function goTo(step) {
  pause();
  showStep(step);
}

function pause() {
  clearInterval(state.timer);
  state.timer = 0;
  $("play").textContent = "Play";
}

function play() {
  const isOver = () => state.step === currentWalk().steps.length - 1;
  showStep(isOver() ? 0 : state.step + 1);
  $("play").textContent = "Pause";
  state.timer = setInterval(() => (isOver() ? pause() : showStep(state.step + 1)), PLAY_MILLISECONDS);
}

// The selected clause.

function selectClause(clause) {
  state.clause = clause === state.clause ? -1 : clause;
  if (currentWalk()) {
    lightClause();
  } else {
    showStage();
  }
  reveal([...$("view").querySelectorAll(".lit:not(.edge)")].at(-1));
  $("source").querySelector(".lit")?.scrollIntoView({ block: "nearest" });
}

/** Lights all that lies on a path from the entry to the selected clause's arm. Nodes stand in the order of flow. */
function lightClause() {
  const isSelected = (each) => state.clause >= 0 && Number(each.dataset.chosen) === state.clause;
  $("source").querySelectorAll(".clause").forEach((each) => each.classList.toggle("lit", isSelected(each)));
  $("selection").textContent =
    state.clause < 0
      ? state.shown.clauses.length ? "Click a clause to light the paths that lead to it." : ""
      : `The paths to ${state.shown.clauses[state.clause].name} are lit. Click it again to clear them.`;
  const nodes = [...$("view").querySelectorAll(".node")];
  const edges = [...$("view").querySelectorAll(".edge")];
  const rank = new Map(nodes.map((node, i) => [node.dataset.node, i]));
  const lit = new Set(nodes.filter((node) => isSelected(node) && !node.matches(".gone")).map((node) => node.dataset.node));
  edges.sort((a, b) => rank.get(b.dataset.to) - rank.get(a.dataset.to));
  for (const edge of edges) {
    const { from, to } = edge.dataset;
    if (edge.classList.toggle("lit", lit.has(to) && !edge.matches(".off") && rank.get(from) < rank.get(to))) {
      lit.add(from);
    }
  }
  nodes.forEach((node) => node.classList.toggle("lit", lit.has(node.dataset.node)));
  $("view").querySelector(".graph")?.classList.toggle("selecting", state.clause >= 0);
}

function onKey(event) {
  if (event.altKey || event.ctrlKey || event.metaKey || event.target === $("functions")) {
    return;
  }
  const stepping = {
    ArrowRight: () => move(1, event.shiftKey),
    ArrowLeft: () => move(-1, event.shiftKey),
    Home: () => goTo(0),
    End: () => goTo(Infinity),
  };
  if (currentWalk() && stepping[event.key]) {
    event.preventDefault();
    stepping[event.key]();
  } else if (event.key === "Escape") {
    selectClause(-1);
  } else if ((event.key === "Enter" || event.key === " ") && event.target.matches(".clause")) {
    event.preventDefault();
    event.target.click();
  }
}

function start() {
  $("functions").append(...functions.map((each) => element("option", "", each.title)));
  $("functions").onchange = () => {
    showFunction($("functions").selectedIndex);
    $("functions").blur();
  };
  $("first").onclick = () => goTo(0);
  $("back").onclick = () => move(-1, false);
  $("next").onclick = () => move(1, false);
  $("last").onclick = () => goTo(Infinity);
  $("play").onclick = () => (state.timer ? pause() : play());
  $("slider").oninput = () => goTo(Number($("slider").value));
  $("fit").onclick = () => ($("fit").ariaPressed = $("view").classList.toggle("fit"));
  for (const form of FORMS) {
    $(form).onclick = () => {
      state.form = form;
      showStage();
    };
  }
  document.addEventListener("click", (event) => {
    const chosen = event.target.closest(".clause, .node.arm");
    if (chosen) {
      selectClause(Number(chosen.dataset.chosen));
    }
  });
  document.addEventListener("keydown", onKey);
  // The function with the most tests is the likeliest to be of interest.
  const sizes = functions.map((each) => each.tests);
  const link = new URLSearchParams(location.hash.slice(1));
  const linked = functions.findIndex((each) => each.title === link.get("function"));
  $("functions").selectedIndex = linked >= 0 ? linked : sizes.indexOf(Math.max(...sizes));
  showFunction($("functions").selectedIndex);
  follow(link);
}

/** Opens what an address such as page.html#tab=cse&step=12&clause=3 asks for. */
function follow(link) {
  state.form = FORMS.includes(link.get("form")) ? link.get("form") : state.form;
  showTab($("tab-" + link.get("tab")) ? link.get("tab") : state.tab);
  if (currentWalk()) {
    showStep(Number.parseInt(link.get("step")) || 0);
  }
  selectClause(state.shown.clauses.findIndex((clause) => clause.name.replace("clause ", "") === link.get("clause")));
}

if (functions.length) {
  start();
} else {
  $("intro").textContent = "There is no match here. With --function NAME, matchc explains any function.";
  document.querySelectorAll("aside, main, select").forEach((part) => (part.hidden = true));
}
