import * as vscode from 'vscode';
import type { PageMotion, MotionResult, Page, Scene, Screen } from '../../../core/host/viewer';
import { keysOfText } from '../../../core/keys/codes';
import { isViewerKey } from '../../../help/viewer/keys';
import { Viewer } from '../../../help/viewer/viewer';
import type { Parts } from '../../host/parts';
import { plainLabel } from '../../host/labels';
import { physicalKeys } from '../../keys/physical-keys';
import { viewerHtml } from './viewer-html';
import type { SceneMessage, UserAction } from './viewer-messages';
import { ViewerPanel } from './viewer-panel';

/** Keeps one panel in step with the machine's topmost pop-up, and turns what the user does there into input. */
export class ViewerScreen implements Screen {
  private panel: ViewerPanel | undefined;
  private wanted: Scene | undefined;
  private updated: Promise<unknown> = Promise.resolve();
  /** A click waits for the focus to move, and later keys must not overtake it. */
  private actionsHandled: Promise<unknown> = Promise.resolve();
  private readonly pageIds = new WeakMap<Page, number>();
  private lastPageId = 0;
  private home: { document: vscode.TextDocument | undefined; focusMayBeElsewhere: boolean } | undefined;

  constructor(private readonly parts: Parts) {}

  start(): vscode.Disposable[] {
    const leave = () => this.panel && this.parts.editor.state(Viewer).click({ on: 'elsewhere' });
    return [
      vscode.window.onDidChangeTextEditorSelection(
        ({ kind }) => kind === vscode.TextEditorSelectionChangeKind.Mouse && leave(),
      ),
      vscode.window.onDidChangeActiveTextEditor((view) => view && view.document !== this.home?.document && leave()),
    ];
  }

  async show(scene: Scene | undefined): Promise<void> {
    this.wanted = scene;
    const updating = this.updated.then(() => this.update());
    this.updated = updating.catch(() => undefined);
    await updating;
  }

  async move(motion: PageMotion): Promise<MotionResult> {
    await this.updated;
    return this.panel?.move(motion) ?? { moved: false, link: -1 };
  }

  private async update(): Promise<void> {
    if (this.panel && !(this.wanted && this.panel.isUsable)) {
      const { panel } = this;
      await this.parts.display.whereabouts.asOurChange(() => panel.close());
      this.panel = undefined;
      // The viewer's keys reach us from anywhere, so they say nothing of where the focus is.
      this.parts.focus.mayBeElsewhere ||= this.home?.focusMayBeElsewhere ?? false;
    }
    if (this.wanted && !this.panel) {
      const html = await viewerHtml(this.parts.context.extensionUri);
      // A macro may have opened and closed it in the meantime.
      if (this.wanted) this.open(html, this.wanted);
    }
    if (this.wanted) this.panel?.show(this.messageOf(this.wanted));
  }

  private open(html: string, { page }: Scene): void {
    const { editor, focus, log } = this.parts;
    this.home = { document: vscode.window.activeTextEditor?.document, focusMayBeElsewhere: focus.mayBeElsewhere };
    const panel = (this.panel = new ViewerPanel(html, plainLabel(page.name)));
    panel.abandoned.listen(() => editor.state(Viewer).click({ on: 'close' }));
    panel.acted.listen((action) => {
      this.actionsHandled = this.actionsHandled
        .then(() => this.handle(panel, action))
        .catch((error: Error) => log.error(error));
    });
  }

  private async handle(panel: ViewerPanel, action: UserAction): Promise<void> {
    const { editor, input } = this.parts;
    if (action.type === 'typed') return input.pressElsewhere(keysOfText(action.text));
    if (action.type === 'key') {
      const pressed = physicalKeys.find(({ name }) => name === action.name);
      return input.pressElsewhere(pressed ? [pressed.key] : []);
    }
    await panel.giveBackFocus();
    const page = this.wanted?.page;
    if (action.type === 'button') editor.state(Viewer).click({ on: action.button });
    else if (page && this.pageIds.get(page) === action.pageId)
      editor.state(Viewer).click({ on: 'link', page, index: action.index });
  }

  private messageOf({ page, frame, controls }: Scene): SceneMessage {
    const { editor } = this.parts;
    const pageId = this.pageIds.get(page) ?? ++this.lastPageId;
    this.pageIds.set(page, pageId);
    const blocks = page.blocks.map(({ kind, spans }) => ({
      kind,
      spans: spans.map(({ text, style, follow }) => ({ text, style, isLink: follow !== undefined })),
    }));
    const isClaimed = (key: number) => isViewerKey(key) || key === editor.keyboard.abortKey || editor.boundName(key);
    // After a prefix, any key may be its continuation.
    const claimedKeys = physicalKeys.filter(({ key }) => !controls || isClaimed(key)).map(({ name }) => name);
    return {
      type: 'scene',
      pageId,
      name: plainLabel(page.name),
      blocks,
      startAt: page.startAt ?? 0,
      frame,
      controls,
      claimedKeys,
    };
  }
}
