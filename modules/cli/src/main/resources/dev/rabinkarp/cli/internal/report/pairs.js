
// Pairs of documents, and documents with their sources. The first of them open side by side.

/** Returns a button that shows the texts attached to an item, or nothing if it has none. */
function opener(item, card) {
  if (!item.texts) return null;
  let view = null;
  const node = button('button.more', () => {
    view ??= card().appendChild(sideBySide(item.texts.attached, item.texts.links.map((places) => ({ places }))).body);
    view.hidden = node.getAttribute('aria-pressed') === 'true';
    node.setAttribute('aria-pressed', !view.hidden);
  }, 'Side by side');
  return node;
}

function pairCard(item, heading, rows, notes) {
  const card = element('article',
    element('header', element('strong', heading), opener(item, () => card)),
    ...rows.map((row) => documentRow(row, 'div.document')),
    ...notes.map((note) => element('div.places', element('span.note', note))));
  return card;
}

function pairList(id, title, items, draw, noun) {
  const node = section(id, title, pagedList(items, draw, noun, 20));
  node.querySelector('article button')?.click();
  return node;
}

const pairsSection = (pairs) => pairList('pairs', 'Pairs, most shared text first', pairs,
  (each) => pairCard(each, `${count(each.pair, 'character')} shared`, each.rows, []), 'pair');

const sourcesSection = (rows) => pairList('sources', 'Documents and their sources', rows,
  (row) => pairCard(row, `${row.share} found`, [row], row.sources), 'document');
