/** A part's share of `contributes` in package.json, which `npm run generate` writes. Lists are joined, objects merged. */
export interface Contributions {
  commands?: { command: string; title: string; category: 'Epsilon' }[];
  settings?: Record<string, Record<string, unknown>>;
  [point: string]: unknown[] | Record<string, unknown> | undefined;
}
