
// Passages in their context, and the coverage strips that filter them.

function placesOf(finding) {
  return finding.places.map(([text, start, end, where, before, after]) => (
    { text, start, end, where, before, after }));
}

/** Shows a passage in the context of one place, and a button for each of the others. */
function findingCard(finding, length, preferredText, onPlace) {
  const places = placesOf(finding);
  const excerpt = element('pre');
  const buttons = places.map((place, i) => button('button.place', () => {
    select(i);
    onPlace?.(finding, place);
  }, place.where));
  function select(chosen) {
    buttons.forEach((each, i) => each.setAttribute('aria-pressed', i === chosen));
    excerpt.replaceChildren(
      element('span.context', places[chosen].before.split('\n').slice(-2).join('\n').replace(/^\n/, '')),
      element('mark', finding.head),
      ...(finding.gap ? [
        element('span.gap', `${count(finding.gap, 'character')} left out`),
        element('mark', finding.tail)] : []),
      element('span.context', places[chosen].after.split('\n', 2).join('\n')));
  }
  select(Math.max(0, places.findIndex((place) => place.text === preferredText)));
  const unlisted = finding.count - places.length;
  return element('article',
    element('header', element('strong', count(length, 'character')), element('span.note', finding.note)),
    element('div.places', ...buttons, unlisted > 0 && element('span.note', `and ${number(unlisted)} more`)),
    excerpt);
}

/** Returns the list of passages, and a function that restricts it to one document. */
function passageList(passages, onPlace) {
  const search = element('input');
  search.type = 'search';
  search.placeholder = 'Filter by file name, or by the text shown';
  search.setAttribute('aria-label', search.placeholder);
  const scope = element('span.note');
  const results = element('div');
  let only = null;
  function update() {
    const wanted = search.value.toLowerCase();
    const holds = (text) => text.toLowerCase().includes(wanted);
    const shown = passages.filter((passage) => {
      if (only && !passage.places.some(([text]) => text === only.document)) return false;
      return holds(passage.head) || holds(passage.tail) || passage.places.some(([, , , where]) => holds(where));
    });
    scope.replaceChildren(only ? element('span', `With a listed place in ${only.label}`) : '');
    results.replaceChildren(
      pagedList(shown, (each) => findingCard(each, each.passage, only?.document, onPlace), 'passage'));
  }
  search.addEventListener('input', update);
  update();
  return {
    node: section('passages', 'Passages, longest first', element('div.filter', search, scope), results),
    restrict(row) {
      only = row;
      update();
    },
  };
}

/** Draws a string of digits, 0 for uncovered to 9 for covered, from left to right. */
function strip(digits) {
  const stops = [];
  for (const run of digits.matchAll(/(.)\1*/g)) {
    const strength = run[1] === '0' ? 0 : 28 + 8 * run[1];
    const from = 100 * run.index / digits.length;
    const to = 100 * (run.index + run[0].length) / digits.length;
    stops.push(`color-mix(in srgb, var(--covered) ${strength}%, var(--uncovered)) ${from}% ${to}%`);
  }
  const node = element('span.strip');
  node.style.backgroundImage = `linear-gradient(to right, ${stops.join()})`;
  return node;
}

function documentRow(row, selector) {
  const node = element(selector,
    element('span.name', element('bdi', row.label)),
    strip(row.strip),
    element('span.share', row.share),
    element('span.note', `${number(row.covered)} of ${number(row.characters)}`));
  node.title = row.label;
  return node;
}

function documentList(rows, restrict) {
  let chosen = null;
  function draw(row) {
    const node = documentRow(row, restrict ? 'button.document' : 'div.document');
    if (restrict) {
      node.addEventListener('click', () => {
        chosen?.setAttribute('aria-pressed', false);
        chosen = chosen === node ? null : node;
        chosen?.setAttribute('aria-pressed', true);
        restrict(chosen && row);
      });
    }
    return node;
  }
  const hint = 'Each strip is one document from start to end; colour marks the characters in passages.'
    + (restrict ? ' Click one to list its passages.' : '');
  return section('documents', 'Coverage', element('p.note', hint), pagedList(rows, draw, 'document', 12));
}
