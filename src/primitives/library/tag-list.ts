// Programs read the tags from a buffer, where Epsilon keeps them.
import { TagFiles, type TagList } from '../../commands/tags/tag-file';
import type { Editor } from '../../core/editor';
import { group } from '../declaring';
import { waiting } from './subroutines';

function fillTagBuffer(editor: Editor, tags: TagList['tags']): void {
  editor.buffers.ensure('-tags').reset(tags.map(({ name, file, line }) => `${name}\t${file}\t${line + 1}\n`).join(''));
}

export const tagList = group(
  'the tag list',
  [
    waiting(
      'init_tags()',
      `Copy the tag list to the buffer -tags, as the tag commands also do. Each line has a name, a file and a line number, with
        tabs between them. Changing that buffer does not change the list.`,
      async (editor) => fillTagBuffer(editor, (await editor.state(TagFiles).current()).tags),
    ),
  ],
  (editor) => editor.state(TagFiles).changed.listen((tags) => fillTagBuffer(editor, tags)),
);
