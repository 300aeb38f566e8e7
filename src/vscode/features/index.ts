import { useCompanion } from './remote';
import { startCustomizing } from './customize';
import { provideCommandIds } from './editing/command-ids';
import { expandEmmetOnTab } from './editing/emmet';
import { crossCells } from './editing/notebooks';
import { workLists } from './editing/lists';
import { provideDefinitions } from './editing/definitions';
import { provideInstalledExtensions } from './editing/other-extensions';
import { startEelLanguage } from './eel/language';
import { startEel } from './eel/start-up';
import { provideFileDialog } from './files/dialog';
import { provideRenaming } from './files/renaming';
import { provideInfoLinks } from './info';
import { startHelp } from './help';
import { provideSettings } from '../host/settings';
import { startViews } from './display/views';
import { takeDrops } from './launcher/drops';
import { startLanguages } from './modes/languages';
import { watchKeyDelay } from './placement';
import { provideTerminal } from './programs/terminal';
import { provideSymbols } from './tags/symbols';
import { keepBookmarks } from './bookmarks/bookmark-store';
import { provideComparisonView } from './compare/comparison-view';
import { showColors } from './syntax';
import { startSessions } from './session';
import { startListings } from './listings';
import type { Parts } from '../host/parts';
import { standAsideForHugeFiles } from './files/huge-files';
import { startKeyboards } from './editing/keyboards';
import { offerSaferComposing, offerWalkthrough } from './editing/offers';

/** The features that work wherever VS Code runs. Customizing is last, since a user's files may use any of the others. */
export const features: ((parts: Parts) => void)[] = [
  provideSettings,
  useCompanion,
  provideCommandIds,
  provideDefinitions,
  provideInstalledExtensions,
  workLists,
  expandEmmetOnTab,
  crossCells,
  provideFileDialog,
  provideRenaming,
  provideTerminal,
  offerWalkthrough,
  startKeyboards,
  offerSaferComposing,
  watchKeyDelay,
  standAsideForHugeFiles,
  startHelp,
  provideInfoLinks,
  provideComparisonView,
  keepBookmarks,
  startLanguages,
  provideSymbols,
  startViews,
  startListings,
  showColors,
  startEel,
  startEelLanguage,
  takeDrops,
  startSessions,
  startCustomizing,
];
