import { startCustomizing } from './customize';
import { startEelLanguage } from './eel-language';
import { startEel } from './eel';
import { startHelp } from './help';
import { startLayoutCommands } from './layout';
import { startLineCommands } from './lines';
import { startPrimitives } from './primitives';
import { startSessions } from './session';
import { startTools } from './tools';
import type { Parts } from './host';
import { standAsideForHugeFiles } from './huge-files';
import { offerSaferComposing, offerWalkthrough } from './offers';
import { provideServices } from './services';

/** The features that work wherever VS Code runs. Customizing is last, since a user's files may use any of the others. */
export const features: ((parts: Parts) => void)[] = [
  provideServices,
  offerWalkthrough,
  offerSaferComposing,
  standAsideForHugeFiles,
  startHelp,
  startLineCommands,
  startLayoutCommands,
  startTools,
  startPrimitives,
  startEel,
  startEelLanguage,
  startSessions,
  startCustomizing,
];
