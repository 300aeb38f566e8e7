import type { Declaration } from '../../core/names/declarations';
import { subroutine } from '../../primitives/library/subroutines';
import { isEelFunction } from '../definitions';
import { Runtime } from '../runtime/runtime';

export const debuggingPrimitives: Declaration[] = [
  subroutine(
    'int name_debug(int index)',
    'Nonzero if the EEL function at an index of the name table is single-stepped. See `set-debug`.',
    ({ names }, index: number) => {
      const definition = names.at(index)?.definition;
      return isEelFunction(definition) && definition.routine.isStepping;
    },
  ),
  subroutine(
    'set_name_debug(int index, int flag)',
    'Set what `name_debug` reads. Only a function written in EEL can be stepped.',
    (editor, index: number, isOn: number) => {
      const entry = editor.names.at(index);
      if (!entry || !isEelFunction(entry.definition)) return;
      entry.definition.routine.isStepping = isOn !== 0;
      editor.state(Runtime).links.refresh(entry);
    },
  ),
];
