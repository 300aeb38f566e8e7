import { numberVariable } from '../core/names/declarations';

export const loadCustomizations = numberVariable({
  name: 'load-customizations',
  help: 'If it is zero when VS Code starts, einit.ecm is not loaded. The -noinit flag makes it so.',
  initial: 1,
  system: true,
});

export const recordCustomizations = numberVariable({
  name: 'record-customizations',
  help: `Whether new bindings, macros and values go into einit.ecm as you make them. 0: no, only \`list-customizations\`
    writes them. 1: they go into its buffer, for you to save. 2: the file is saved too.`,
  initial: 0,
  range: [0, 2],
});

export const showAllVariables = numberVariable({
  name: 'show-all-variables',
  help: 'If nonzero, `set-variable` and `edit-variables` offer system variables too.',
  initial: 0,
});
