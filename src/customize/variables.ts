import { numberVariable } from '../core/names/declarations';

export const loadCustomizations = numberVariable({
  name: 'load-customizations',
  help: 'If it is zero when VS Code starts, einit.ecm is not loaded. The -noinit flag makes it so.',
  initial: 1,
  system: true,
});
