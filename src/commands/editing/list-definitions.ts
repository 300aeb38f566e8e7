import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { definitionsInBuffer } from '../../core/host/languages';
import { command, numberVariable } from '../../core/names/declarations';
import { type Candidate, readLine } from '../../core/prompt/line-prompt';
import { matching } from '../../core/prompt/readers';
import type { TextBuffer } from '../../core/text/buffer';

const liveUpdate = numberVariable({
  name: 'list-definitions-live-update',
  help: 'If nonzero, the window shows each definition as you move through the list of `list-definitions`.',
  initial: 0,
});

/** Shows lines while the prompt is open. Point stays, so canceling has only the scrolling to take back. */
class LinePreview {
  private readonly firstInView: number;
  private line: number | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly buffer: TextBuffer,
  ) {
    this.firstInView = editor.host.windows.visibleLines()[0]?.first ?? 0;
  }

  /** Undefined brings back the first view. */
  async show(line: number | undefined): Promise<void> {
    const { buffer } = this;
    const { windows } = this.editor.host;
    if (line === this.line) return;
    this.line = line;
    buffer.highlights.delete('match');
    if (line === undefined) return windows.reveal(this.firstInView, 'top');
    const from = buffer.startOfLine(line);
    buffer.highlights.set('match', [{ from, to: buffer.lineEnd(from) }]);
    await windows.reveal(line, 'center');
  }
}

async function goToDefinition(editor: Editor, buffer: TextBuffer): Promise<void> {
  const sites = await editor.throughHost(() => editor.services.get(definitionsInBuffer)(editor.requireBuffer()));
  if (sites.length === 0) throw new CommandError(`VS Code knows of no definitions in ${buffer.name}.`);
  const isShared = (name: string) => sites.filter((site) => site.name === name).length > 1;
  const listed = sites.map(({ name, kind, line }) => ({
    label: isShared(name) ? `${name}:${line + 1}` : name,
    description: `${kind}, line ${line + 1}`,
    line,
  }));
  const lineOf = (name: string | undefined) => listed.find(({ label }) => label === name)?.line;
  const preview = editor.get(liveUpdate) ? new LinePreview(editor, buffer) : undefined;
  try {
    const name = await readLine(editor, {
      title: 'Go to definition',
      candidates: (typed) => matching(listed, typed),
      completeOnEnter: true,
      preview: preview && ((active: Candidate | undefined) => preview.show(lineOf(active?.label))),
    });
    const line = lineOf(name);
    if (line === undefined) throw new CommandError(`${buffer.name} does not define ${name}.`);
    buffer.point = buffer.startOfLine(line);
  } catch (error) {
    // The prompt may have ended because the user went to another file.
    if (editor.host.windows.current() === buffer) await preview?.show(undefined);
    throw error;
  } finally {
    if (preview) buffer.highlights.delete('match');
  }
}

export const listDefinitions = [
  command({
    name: 'list-definitions',
    keys: ["A-'"],
    help: "List this file's functions and other definitions, and move to the one you choose.",
    throughVsCode: true,
    run: ({ editor, buffer }) => goToDefinition(editor, buffer),
  }),
  liveUpdate,
];
