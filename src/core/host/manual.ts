import { Service } from './service';

/** Reads a text file that ships with the extension, by a name such as `docs/search.md`. Undefined if there is none. */
export type ShippedFileReader = (file: string) => Promise<string | undefined>;

export const shippedFiles = new Service<ShippedFileReader>('The manual is not available here.');
