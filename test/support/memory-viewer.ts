import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../../scripts/lib/programs';
import { shippedFiles } from '../../src/core/host/manual';
import { type PageMotion, type Scene, type Screen, viewerScreen } from '../../src/core/host/viewer';
import { linksOf } from '../../src/help/viewer/page';
import { createApi } from '../../src/api/api';
import { type MemoryOptions, startInMemory } from './memory-editor';

const height = 20;

/** A viewer's panel of 20 lines. */
export class MemoryScreen implements Screen {
  scene: Scene | undefined;
  top = 0;
  private link = -1;

  /** A line for each block; undefined while the viewer is closed. */
  get text(): string | undefined {
    return this.scene?.page.blocks.map(({ spans }) => spans.map(({ text }) => text).join('')).join('\n');
  }

  get links(): string[] {
    return this.scene ? linksOf(this.scene.page).map(({ text }) => text) : [];
  }

  async show(scene: Scene | undefined) {
    if (scene?.page !== this.scene?.page) [this.top, this.link] = [0, -1];
    this.scene = scene;
  }

  async move(motion: PageMotion) {
    const { top, links } = this;
    const steps = { pageDown: height, pageUp: -height, lineDown: 1, lineUp: -1, bottom: 1e9, top: -1e9 };
    const last = this.text!.split('\n').length - height;
    this.top = Math.max(0, Math.min(top + (steps[motion as keyof typeof steps] ?? 0), last));
    if (motion === 'nextLink' && links.length > 0) this.link = (this.link + 1) % links.length;
    if (motion === 'previousLink') this.link = (this.link > 0 ? this.link : links.length) - 1;
    return { moved: this.top !== top, link: this.link };
  }
}

/** An editor in memory with a viewer, and the API that other extensions get. */
export async function startWithViewer(marked = '‸', options: MemoryOptions = {}) {
  const screen = new MemoryScreen();
  const started = await startInMemory(marked, {
    ...options,
    prepare(editor, host) {
      editor.services.provide(viewerScreen, screen);
      editor.services.provide(shippedFiles, async (name) => {
        const file = path.join(projectRoot, name);
        return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
      });
      options.prepare?.(editor, host);
    },
  });
  const { editor } = started;
  return {
    ...started,
    screen,
    api: createApi(editor) as any,
    /** A buffer of our own with that text. Returns its number. */
    makeBuffer(name: string, text: string) {
      const buffer = editor.buffers.add(name);
      buffer.reset(text);
      return buffer.number;
    },
  };
}
