import { commandTopics } from './commands';
import { absentTopics } from './commands/absent';
import { sessionTopics } from './commands/launcher';
import { otherExtensions } from './commands/other-extensions';
import { customizingTopics } from './customize';
import { eelCommands, eelControlTopics } from './eel';
import { helpTopics } from './help';
import { info } from './help/info';
import { primitiveTopics } from './primitives';
import { helpPrimitives } from './primitives/help';
import { lowLevelPrimitives } from './primitives/low-level';
import { windowSystemPrimitives } from './primitives/window-system';
import type { Topic } from './core/names/declarations';
import { type DeferredTopics, evaluatedTopics, type TopicList } from './core/names/deferred';
import { machine } from './core/variables';
import { outlines } from './stock-outlines';

/* eslint-disable @typescript-eslint/no-require-imports -- a name is looked up without waiting, which rules out import() */
const pointerPrimitives: DeferredTopics = {
  outline: outlines.pointers,
  load: () => (require('./eel/pointer-topics') as typeof import('./eel/pointer-topics')).pointerTopics,
};
const widerLibrary: DeferredTopics = {
  outline: outlines.library,
  load: () => (require('./primitives/library') as typeof import('./primitives/library')).libraryTopics,
};

/** Everything that is defined before the user's customizations. */
export const stockList: TopicList = [
  ...commandTopics,
  otherExtensions,
  ...absentTopics,
  ...helpTopics,
  info,
  ...customizingTopics,
  eelCommands,
  pointerPrimitives,
  ...eelControlTopics,
  ...sessionTopics,
  ...primitiveTopics,
  widerLibrary,
  ...helpPrimitives,
  ...lowLevelPrimitives,
  ...windowSystemPrimitives,
  machine,
];

/** For the generators and tests. The extension does not use it, so the bundle leaves this call out. */
export const stockTopics: Topic[] = /* @__PURE__ */ evaluatedTopics(stockList);
