// Elements are made and given text, never parsed from strings, so a name from a user's file stays text.

export const byId = (id) => document.getElementById(id);

export function html(tag, className = "", ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

export function svg(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

// A text that is replaced by the same would lose the tap or the selection that is on it.
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export function chip(element, text, tone) {
  element.textContent = text;
  element.className = `chip ${tone}`;
}

// Keeps one child for each key. Children are updated in place, as one that is replaced under a finger loses its tap.
export function showEach(parent, items, keyOf, make, update) {
  const children = new Map([...parent.children].map((child) => [child.dataset.key, child]));
  items.forEach((item, position) => {
    const key = String(keyOf(item));
    const child = children.get(key) ?? make(item);
    child.dataset.key = key;
    children.delete(key);
    update(child, item);
    if (parent.children[position] !== child) parent.insertBefore(child, parent.children[position] ?? null);
  });
  children.forEach((child) => child.remove());
}
