import { startCustomizing } from './customize';
import { startEelLanguage } from './eel/language';
import { startEel } from './eel/start-up';
import { startHelp } from './help';
import { provideSettings } from '../host/settings';
import { startViews } from './display/views';
import { startLanguages } from './modes/languages';
import { provideSymbols } from './tags/symbols';
import { keepBookmarks } from './bookmarks/bookmark-store';
import { provideComparisonView } from './compare/comparison-view';
import { startPrimitives } from './syntax';
import { startSessions } from './session';
import { startTools } from './listings';
import type { Parts } from '../host/parts';
import { standAsideForHugeFiles } from './files/huge-files';
import { offerSaferComposing, offerWalkthrough } from './editing/offers';
import { provideServices } from './services';

/** The features that work wherever VS Code runs. Customizing is last, since a user's files may use any of the others. */
export const features: ((parts: Parts) => void)[] = [
  provideServices,
  offerWalkthrough,
  offerSaferComposing,
  standAsideForHugeFiles,
  startHelp,
  provideComparisonView,
  keepBookmarks,
  startLanguages,
  provideSettings,
  provideSymbols,
  startViews,
  startTools,
  startPrimitives,
  startEel,
  startEelLanguage,
  startSessions,
  startCustomizing,
];
