import { directReader, localFiles } from '../../../core/host/files';
import { createDirectReader } from '../../../node/direct-reader';
import { createLocalFiles } from '../../../node/local-files';
import { uriOf } from '../../host/file-names';
import type { Parts } from '../../host/parts';

export function startLocalFiles({ editor }: Parts): void {
  const pathOf = (file: string) => {
    const uri = uriOf(file);
    return uri.scheme === 'file' ? uri.fsPath : undefined;
  };
  editor.services.provide(localFiles, createLocalFiles(pathOf));
  editor.services.provide(directReader, createDirectReader(pathOf, editor.host.files));
}
