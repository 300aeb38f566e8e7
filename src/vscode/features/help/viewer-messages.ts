// What passes between the extension and the viewer's page, media/viewer/viewer.js.
import type { PageBlock, PageFrame, PageMotion, MotionResult, Scene, PageSpan } from '../../../core/host/viewer';

export interface SceneMessage {
  type: 'scene';
  pageId: number;
  name: string;
  blocks: { kind: PageBlock['kind']; spans: { text: string; style: PageSpan['style']; isLink: boolean }[] }[];
  startAt: number;
  frame: PageFrame;
  controls: Scene['controls'];
  /** The keys that are Epsilon's, as keybindings name them. The rest stay VS Code's. */
  claimedKeys: string[];
}

export type ToPage = SceneMessage | { type: 'move'; motion: PageMotion } | { type: 'drain' };

export type UserAction =
  | { type: 'key'; name: string }
  | { type: 'typed'; text: string }
  | { type: 'link'; pageId: number; index: number }
  | { type: 'button'; button: 'back' | 'forward' | 'close' };

export type FromPage =
  UserAction | { type: 'drained' } | { type: 'ready'; hasScreenReader: boolean } | ({ type: 'moved' } & MotionResult);
