
// Two texts next to each other. Choosing a passage in one brings it into view in both.

const UNCOVERED = -1;
const UNLISTED = -2;
const COLOURS = 5;

/** Returns for each UTF-16 unit of a side the number of the longest passage that covers it. */
function owners(side, passages) {
  const owner = new Int32Array(side.text.length).fill(UNCOVERED);
  for (const [start, end] of side.ranges) owner.fill(UNLISTED, start, end);
  for (let i = passages.length - 1; i >= 0; i--) {
    for (const [text, start, end] of passages[i].places) {
      if (text === side.side) owner.fill(i, start, end);
    }
  }
  return owner;
}

function pane(side, passages, choose) {
  const owner = owners(side, passages);
  const body = element('div.lines');
  const marks = [];
  let start = 0;
  side.text.split('\n').forEach((content, index) => {
    const line = element('div');
    line.dataset.line = index + 1;
    // The line feed is drawn too, so that a passage shows where it takes one in.
    const end = Math.min(start + content.length + 1, side.text.length);
    for (let from = start, to = start; from < end; from = to) {
      while (to < end && owner[to] === owner[from]) to++;
      const part = side.text.slice(from, to).replace('\n', ' ');
      if (owner[from] === UNCOVERED) {
        appendText(line, part);
      } else {
        const node = element(owner[from] < 0 ? 'mark.unlisted' : `mark.c${owner[from] % COLOURS}`, part);
        const passage = passages[owner[from]];
        const at = from;
        if (passage) {
          node.addEventListener('click', () => choose(passage, placesOf(passage).find(
            (place) => place.text === side.side && place.start <= at && at < place.end), true));
        }
        marks.push({ node, from, to });
        line.append(node);
      }
    }
    body.append(line);
    start = end;
  });
  if (side.gap) body.append(element('span.gap', `${count(side.gap, 'more character')} left out`));
  return {
    text: side.side,
    node: element('div.pane', element('h3', side.label), body),
    show(place, scroll) {
      const inside = (mark) => Boolean(place) && mark.from < place.end && place.start < mark.to;
      for (const mark of marks) mark.node.classList.toggle('chosen', inside(mark));
      const first = marks.find(inside);
      if (scroll) body.scrollTop = first ? first.node.offsetTop - body.clientHeight / 4 : body.scrollHeight;
    },
  };
}

function sideBySide(sides, passages) {
  const panes = sides.map((side) => pane(side, passages, choose));
  const hint = 'Click a passage to see it in the other text.';
  const body = element('div.sides', element('p.note', hint), element('div.panes', ...panes.map((each) => each.node)));
  function choose(passage, place, inView) {
    for (const each of panes) {
      const own = each.text === place.text;
      each.show(own ? place : placesOf(passage).find((other) => other.text === each.text), !(own && inView));
    }
    if (!inView) body.scrollIntoView({ block: 'nearest' });
  }
  return { body, choose };
}
