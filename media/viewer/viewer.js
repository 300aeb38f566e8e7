// The viewer's page. It draws what the extension sends, as text only, and reports keys and clicks.
// The messages are declared in src/vscode/features/help/viewer-messages.ts.
/* global acquireVsCodeApi, document, window, getComputedStyle */

/** @typedef {import('../../src/vscode/features/help/viewer-messages').SceneMessage} SceneMessage */
/** @typedef {import('../../src/core/host/viewer').PageMotion} Motion */

const extension = acquireVsCodeApi();
const [frame, text, controls] = ['frame', 'text', 'controls'].map((id) => document.getElementById(id));
// prettier-ignore
const tags = {
  heading: 'h1', subheading: 'h2', minorHeading: 'h3', listing: 'pre', verbatim: 'pre', cell: 'li', headRow: 'tr', row: 'tr',
};
const borders = ['0', '1px solid transparent', '1px solid var(--edge)', '3px double var(--edge)'];

/** Where each page was scrolled to, for going back. */
const scrollTops = new Map();
/** @type {SceneMessage | undefined} */
let scene;
/** @type {HTMLAnchorElement[]} */
let links = [];
let selected = -1;

/** @param {SceneMessage['blocks'][number]['spans'][number]} span */
function spanElement({ text, style, isLink }) {
  const element = document.createElement(isLink ? 'a' : style === 'key' ? 'kbd' : 'span');
  element.textContent = text;
  element.className = style ?? '';
  if (isLink) element.href = `#link-${links.push(element)}`;
  return element;
}

/** @param {SceneMessage['blocks'][number]} block */
function blockElement({ kind, spans }) {
  const element = Object.assign(document.createElement(tags[kind] ?? 'p'), { className: kind });
  const newCell = () => element.appendChild(document.createElement(kind === 'headRow' ? 'th' : 'td'));
  let parent = element.nodeName === 'TR' ? newCell() : element;
  for (const span of spans) {
    if (span.style === 'cellBreak') parent = newCell();
    else parent.append(spanElement(span));
  }
  return element;
}

/** Returns the element of each block. @param {SceneMessage['blocks']} blocks */
function drawBlocks(blocks) {
  const drawn = document.createDocumentFragment();
  links = [];
  const elements = blocks.map(blockElement);
  for (const element of elements) {
    const holder = { LI: 'UL', TR: 'TABLE' }[element.nodeName];
    if (holder && (drawn.lastChild?.nodeName !== holder || element.className === 'headRow'))
      drawn.append(document.createElement(holder));
    (holder ? drawn.lastChild : drawn).append(element);
  }
  text.replaceChildren(drawn);
  return elements;
}

/** @param {SceneMessage['frame']['titles'][number]} title */
function titleElement({ edge, position, text }) {
  const element = Object.assign(document.createElement('div'), { className: 'title', textContent: text });
  element.style[edge] = '-0.75em';
  if (position === 0) Object.assign(element.style, { left: '50%', transform: 'translateX(-50%)' });
  else element.style[position > 0 ? 'left' : 'right'] = `${Math.abs(position) - 1}ch`;
  return element;
}

/** @param {SceneMessage['frame']} frame */
function drawFrame({ left, top, right, bottom, width, height, border, titles }) {
  // Margins meant for a whole screen shrink, so that a small panel still has room for text.
  const columns = (count) => `min(${count}ch, ${(60 * count) / (left + right || 1)}%)`;
  const lines = (count) => `min(${count} * var(--line), ${(40 * count) / (top + bottom || 1)}%)`;
  Object.assign(frame.style, {
    left: columns(left),
    top: lines(top),
    right: width ? '' : columns(right),
    bottom: height ? '' : lines(bottom),
    width: width ? `min(${width + 2}ch + 6px, 100% - ${columns(left)})` : '',
    height: height ? `min(${height + 1} * var(--line) + 6px, 100% - ${lines(top)})` : '',
  });
  ['Left', 'Top', 'Right', 'Bottom'].forEach((side, index) => {
    frame.style[`border${side}`] = borders[(border >> (index * 2)) & 3];
  });
  frame.classList.toggle('bordered', border !== 0);
  for (const title of frame.querySelectorAll('.title')) title.remove();
  frame.prepend(...titles.map(titleElement));
}

/** @param {SceneMessage} next */
function draw(next) {
  if (scene) scrollTops.set(scene.pageId, text.scrollTop);
  const isNewPage = next.pageId !== scene?.pageId;
  scene = next;
  drawFrame(next.frame);
  controls.hidden = !next.controls;
  document.getElementById('back').disabled = !next.controls?.canGoBack;
  document.getElementById('forward').disabled = !next.controls?.canGoForward;
  document.getElementById('close-key').textContent = next.controls?.closeKey ?? '';
  text.setAttribute('aria-label', next.name);
  if (!isNewPage) return;
  const elements = drawBlocks(next.blocks);
  const start = next.startAt > 0 ? elements[next.startAt] : undefined;
  start?.classList.add('sought');
  selected = -1;
  text.scrollTop = scrollTops.get(next.pageId) ?? (start ? start.offsetTop - 8 : 0);
  text.querySelector('.verbatim > .highlighted, .verbatim > .point')?.scrollIntoView({ block: 'nearest' });
  if (document.hasFocus()) text.focus();
}

/** @param {number} index */
function select(index) {
  links[selected]?.classList.remove('selected');
  selected = index;
  links[selected]?.classList.add('selected');
  links[selected]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  // Focusing an element would take the keyboard from the editor.
  if (document.hasFocus()) (links[selected] ?? text).focus({ preventScroll: true });
}

/** @param {HTMLElement} link */
function placeOf(link) {
  const [view, box] = [text, link].map((element) => element.getBoundingClientRect());
  return box.bottom <= view.top ? 'above' : box.top >= view.bottom ? 'below' : 'visible';
}

/** @param {1 | -1} step */
function linkAfter(step) {
  if (links.length === 0) return -1;
  if (selected !== -1) return (selected + step + links.length) % links.length;
  if (step === -1) return (links.findLastIndex((link) => placeOf(link) !== 'below') + links.length) % links.length;
  return Math.max(
    0,
    links.findIndex((link) => placeOf(link) !== 'above'),
  );
}

/** @param {Motion} motion */
function move(motion) {
  if (motion === 'nextLink' || motion === 'previousLink') {
    select(linkAfter(motion === 'nextLink' ? 1 : -1));
    return selected !== -1;
  }
  const line = parseFloat(getComputedStyle(text).lineHeight);
  const page = Math.max(line, text.clientHeight - 2 * line);
  const down = { pageDown: page, pageUp: -page, lineDown: line, lineUp: -line };
  const ends = { top: -text.scrollHeight, bottom: text.scrollHeight };
  const before = text.scrollTop;
  text.scrollBy({ left: -4 * line, right: 4 * line }[motion] ?? 0, down[motion] ?? ends[motion] ?? 0);
  if (selected !== -1 && placeOf(links[selected]) !== 'visible') select(-1);
  return Math.abs(text.scrollTop - before) >= 1;
}

// prettier-ignore
const keyNames = {
  Backquote: '`', Minus: '-', Equal: '=', BracketLeft: '[', BracketRight: ']', Backslash: '\\', Semicolon: ';',
  Quote: "'", Comma: ',', Period: '.', Slash: '/', NumpadEnter: 'enter',
};

/** The key as keybindings name it. @param {KeyboardEvent} event */
function nameOf({ key, code, ctrlKey, shiftKey, altKey }) {
  const byMeaning = /^([a-z]|\w\w+)$/i.test(key) && key !== 'Dead' && key !== 'Unidentified';
  const base = byMeaning ? key.replace('Arrow', '') : (keyNames[code] ?? code.replace(/^(Key|Digit)/, ''));
  return (ctrlKey ? 'ctrl+' : '') + (shiftKey ? 'shift+' : '') + (altKey ? 'alt+' : '') + base.toLowerCase();
}

window.addEventListener('message', ({ data }) => {
  if (data.type === 'scene') draw(data);
  if (data.type === 'drain') extension.postMessage({ type: 'drained' });
  if (data.type === 'move') extension.postMessage({ type: 'moved', moved: move(data.motion), link: selected });
});

// Captured, so that VS Code does not also act on the key.
window.addEventListener(
  'keydown',
  (event) => {
    const name = nameOf(event);
    const isModified = (event.ctrlKey || event.altKey) && !event.getModifierState('AltGraph');
    const types = [...event.key].length === 1 && !isModified;
    const copies = (name === 'ctrl+c' || name === 'ctrl+insert') && !window.getSelection().isCollapsed;
    if (event.metaKey || copies || !(types || scene?.claimedKeys.includes(name))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    extension.postMessage(types ? { type: 'typed', text: event.key } : { type: 'key', name });
  },
  true,
);

window.addEventListener(
  'click',
  (event) => {
    const target = event.target.closest('a, button');
    if (!target) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (target.nodeName !== 'A') return extension.postMessage({ type: 'button', button: target.id });
    select(links.indexOf(target));
    extension.postMessage({ type: 'link', pageId: scene.pageId, index: selected });
  },
  true,
);

window.addEventListener('focus', () => selected === -1 && text.focus({ preventScroll: true }));

extension.postMessage({
  type: 'ready',
  hasScreenReader: document.body.classList.contains('vscode-using-screen-reader'),
});
