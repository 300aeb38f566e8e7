/** docs/eel.md states each of these. */
export const limits = {
  sourceLength: 4_000_000,
  /** A larger file is not even read. */
  sourceBytes: 16_000_000,
  tokenLength: 1999,
  /** JavaScript takes seconds to compile a longer one. */
  functionTokens: 200_000,
  /** Brackets, statements, declarators and macro calls inside one another. */
  nesting: 200,
  /** Operators or `else if`s in a row. */
  chain: 500,
  /** Parameters of a function, and arguments of a call. */
  arguments: 255,
  includeDepth: 30,
  includes: 500,
  /** Tokens that macros and included files add to one file. */
  expandedTokens: 1_000_000,
  callDepth: 10_000,
  /** Elements in one variable or block. */
  blockElements: 16_000_000,
  /** Elements that one command allocates without freeing, or has in local arrays, or that one file's globals have. */
  liveElements: 32_000_000,
  /** Pending `save_var`, `save_spot` and `on_exit` actions of one call. */
  exitActions: 100_000,
  /** Characters that one command adds to one buffer. */
  bufferGrowth: 64_000_000,
} as const;
