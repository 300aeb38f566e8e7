import type { Variable } from '../../../core/names/declarations';
import { variablesWithSettings } from '../../../customize/settings-layer';
import { commandFileLanguage } from '../../../customize/syntax';
import { recordCustomizations } from '../../../customize/variables';
import { stockTopics } from '../../../stock';
import type { Contributions } from '../../contributions';

function settingFor(variable: Variable): [string, Record<string, unknown>] {
  const { name, initial, range, help } = variable;
  return [
    `epsilon.variables.${name}`,
    {
      type: 'integer',
      default: initial,
      ...(range && { minimum: range[0], maximum: range[1] }),
      // A workspace must not make us write to the user's einit.ecm.
      ...(variable === recordCustomizations && { scope: 'application' }),
      markdownDescription: `${help.replace(/\s+/g, ' ')} Once set here, it overrides einit.ecm.`,
    },
  ];
}

const variables = stockTopics
  .flatMap((topic) => topic.declarations)
  .flatMap((one) => (one.kind === 'variable' && variablesWithSettings.includes(one.name) ? [one] : []));

export const contributions: Contributions = {
  settings: {
    'epsilon.customizationDirectory': {
      type: 'string',
      default: '',
      scope: 'application',
      markdownDescription:
        'The directory of `einit.ecm` and your other Epsilon files. If it is empty, that is `EPSCUSTDIR`, or else `~/.epsilon` (`%APPDATA%\\Lugaru\\Epsilon` on Windows). `einit.ecm` is read when a window starts.',
    },
    ...Object.fromEntries(variables.map(settingFor)),
  },
  languages: [
    {
      id: commandFileLanguage,
      aliases: ['Epsilon Command File'],
      extensions: ['.ecm'],
      configuration: './syntaxes/command-file.configuration.json',
    },
  ],
  grammars: [
    { language: commandFileLanguage, scopeName: 'source.ecm', path: './syntaxes/command-file.tmLanguage.json' },
  ],
  configurationDefaults: {
    // Commands' names are written in strings, and a real Epsilon may have saved the file in a legacy code page.
    [`[${commandFileLanguage}]`]: { 'editor.quickSuggestions': { strings: 'on' }, 'files.autoGuessEncoding': true },
  },
};
