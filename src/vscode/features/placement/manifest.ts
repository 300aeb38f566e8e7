import type { Contributions } from '../../contributions';

export const contributions: Contributions = {
  commands: [{ command: 'epsilon.showKeyDelay', title: 'Show Key Delay', category: 'Epsilon' }],
  settings: {
    'epsilon.noticeLateKeys': {
      type: 'boolean',
      default: true,
      description: 'If keys are often late, say so once, and offer to run them away from other extensions.',
    },
  },
};
