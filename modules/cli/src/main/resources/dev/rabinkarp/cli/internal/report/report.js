
// Puts the page together from the JSON Lines in it.

function collisionCard(collision) {
  const unlisted = collision.count - collision.strings.length;
  return element('article',
    element('header', element('strong', `Fingerprint ${collision.fingerprint}`),
      element('span.note', count(collision.count, 'string'))),
    ...collision.strings.map((string) => element('pre', element('mark', string))),
    unlisted > 0 && element('div.places', element('span.note', `and ${number(unlisted)} more`)));
}

function skippedList({ skipped, named }) {
  const unnamed = skipped - named.length;
  return section('skipped', `Skipped: ${number(skipped)}`,
    element('div', element('p.omitted', 'These files and records are not in the figures.'),
      pagedList(unnamed > 0 ? [...named, `and ${number(unnamed)} more`] : named, (line) => element('pre', line), 'line')));
}

function drawReport() {
  const records = document.getElementById('data').textContent.trim().split('\n').map((line) => JSON.parse(line));
  records.forEach((record, i) => {
    if ('attached' in record) records[i - 1].texts = record;
  });
  const all = (kind) => records.filter((record) => kind in record);
  const ifAny = (kind, draw) => (all(kind).length > 0 ? draw(all(kind)) : null);

  const sides = ifAny('side', (both) => sideBySide(both, all('passage')));
  const passages = ifAny('passage', (found) => passageList(found, sides?.choose));
  document.title = all('title')[0].title;
  document.querySelector('main').replaceChildren(element('div',
    element('h1', all('title')[0].title),
    element('dl', ...all('fact').map(({ fact, value }) => element('div', element('dt', fact), element('dd', value)))),
    ...all('skipped').map(({ skipped }) => element('p.omitted', `Skipped: ${number(skipped)}. They are listed at the end.`)),
    ...all('omitted').map(({ omitted }) => element('p.omitted', omitted)),
    ifAny('document', (rows) => (rows.some((row) => row.sources.length > 0)
      ? sourcesSection(rows) : documentList(rows, !sides && passages?.restrict))),
    ifAny('pair', pairsSection),
    sides && section('sides', 'Side by side', sides.body),
    ifAny('longest', ([found]) => section('longest', 'Longest', findingCard(found, found.longest))),
    passages?.node,
    ifAny('cut', (cuts) => section('cuts', 'Cuts that remove the most',
      pagedList(cuts, (each) => findingCard({ ...each, count: 1 }, each.cut), 'cut'))),
    ifAny('gram', (grams) => section('grams', 'Most frequent first',
      pagedList(grams, (each) => findingCard(each, each.gram), 'k-gram'))),
    ifAny('fingerprint', (found) => section('collisions', 'Collisions', pagedList(found, collisionCard, 'collision'))),
    ...all('skipped').map(skippedList)));
}

drawReport();
