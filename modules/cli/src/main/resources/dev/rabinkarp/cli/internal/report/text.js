'use strict';

// Building blocks. Text from documents only ever becomes text nodes.

const PAGE = 50;

/** Characters that would be invisible, or would reorder the text around them. */
const HIDDEN = /([\0-\x08\x0b-\x1f\x7f-\x9f\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff])/;

const number = (n) => n.toLocaleString('en-US');
const count = (n, noun) => `${number(n)} ${noun}${n === 1 ? '' : 's'}`;

/** Makes an element from 'tag.class' and its children, which are nodes or strings. */
function element(selector, ...children) {
  const [tag, className] = selector.split('.');
  const node = document.createElement(tag);
  if (className) node.className = className;
  for (const child of children) {
    if (typeof child === 'string') appendText(node, child);
    else if (child) node.append(child);
  }
  return node;
}

function appendText(node, text) {
  text.split(HIDDEN).forEach((part, i) => {
    if (i % 2) {
      const code = part.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      node.append(element('span.control', `U+${code}`));
    } else if (part) {
      node.append(part);
    }
  });
}

function button(selector, action, ...children) {
  const node = element(selector, ...children);
  node.addEventListener('click', action);
  return node;
}

function section(id, title, ...children) {
  const node = element('section', element('h2', title), ...children);
  node.id = id;
  return node;
}

/** A list that draws its items a page at a time, so that their number does not matter. */
function pagedList(items, draw, noun, firstPage = PAGE) {
  const list = element('div.items');
  const status = element('span.status');
  const more = button('button.more', () => extend(PAGE), 'Show more');
  function extend(size) {
    const drawn = list.childElementCount;
    list.append(...items.slice(drawn, drawn + size).map(draw));
    status.textContent = `${number(list.childElementCount)} of ${count(items.length, noun)}`;
    more.hidden = list.childElementCount === items.length;
  }
  extend(firstPage);
  return element('div', list, element('p.paging', status, more));
}
