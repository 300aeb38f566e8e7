// @ts-check
const vscode = require('vscode');

/** @typedef {import('../../media/epsilon').Epsilon} Epsilon */

/** @param {Epsilon} api */
async function showIndex(api) {
  const text = { value: '' };
  api.grab(0, api.size(), text);
  const words = [...new Set(text.value.match(/\p{L}+/gu))].sort();
  const index = api.zap('-word-index');
  for (const word of words) api.buf_printf(index, '\x01%s\x02\n', word);

  /** @param {string} word */
  const offer = async (word) => {
    const answer = await api.ask_3way('Word Index', `Insert "${word}"?`, '', 'As is', 'In &capitals', 'No', 1);
    if (answer === 1) api.stuff(word);
    if (answer === 2) api.stuff(word.toUpperCase());
  };

  const title = api._view_title;
  api._view_title = ' Words ';
  try {
    await api.view_linked_buf(index, 1, offer);
  } finally {
    api._view_title = title;
  }
  api.show_binding('Type %s to close the index', 'abort');
}

/** @param {vscode.ExtensionContext} context */
exports.activate = (context) => {
  // extensionDependencies in package.json has made sure that it is there, and active.
  const api = vscode.extensions.getExtension('epsilon-emulation.epsilon-emulation')?.exports;
  context.subscriptions.push(vscode.commands.registerCommand('wordIndex.show', () => showIndex(api)));
};
