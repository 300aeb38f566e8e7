import type { Contributions } from '../../contributions';

export const contributions: Contributions = {
  commands: [{ command: 'epsilon.installCompanion', title: 'Install the Companion Extension', category: 'Epsilon' }],
};
