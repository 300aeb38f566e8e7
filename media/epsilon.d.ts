// Written by `npm run generate` from the declarations in src/.

/** Receives a string that a primitive gives through a parameter. Pass `{ value: '' }`. */
export interface OutString {
  value: string;
}

/** What the extension epsilon-emulation.epsilon-emulation exports. */
export interface Epsilon {
  // Moving

  /** If nonzero, a sentence ends only before two spaces or a line end. */
  sentence_end_double_space: number;
  /** If nonzero, an indented line starts a new paragraph. */
  indents_separate_paragraphs: number;
  /** If nonzero, lines of TeX and troff markup separate paragraphs. */
  tex_paragraphs: number;

  // Display

  /** How many lines stay in view from one page to the next. */
  window_overlap: number;

  // Inserting and deleting

  /** If nonzero, typing replaces characters instead of pushing them aside. See `overwrite-mode`. */
  over_mode: number;
  /** If nonzero, typing replaces the highlighted text, and Backspace deletes it. */
  typing_deletes_highlight: number;
  /** If nonzero, Space and Backspace page through a read-only buffer. */
  readonly_pages: number;
  /** What `insert-date` inserts. %Y, %m, %d, %H, %M and %S stand for the year, month, day, hour, minute and second. */
  date_format: string;

  // Inserting and deleting

  /** If nonzero, Backspace turns a tab into spaces and deletes one of those. */
  delete_hacking_tabs: number;

  // Mark and region

  /** If nonzero, repeating a command such as `mark-line-region` ends the highlight instead of starting a new region. */
  mark_unhighlights: number;

  // Killing

  /** How many kills are kept for `yank-pop`. */
  kill_buffers: number;
  /** If nonzero, kills go to the clipboard, and `yank` takes what another program has put there. */
  clipboard_access: number;

  // Undo

  /** The code of the key that interrupts a command, or -1 for none. See `set-abort-key`. */
  abort_key: number;

  // Files

  /** When to keep the old file under `backup-name`. 0: never. 1: at the first save. 2: at every save. */
  want_backups: number;
  /** The name of a backup. %p is the file's directory, %b its base name, %e its extension and %f its full name. */
  backup_name: string;
  /**
   * The line ends that Epsilon's commands save files with. 1: DOS. 2: Unix. 5: those that each file has.
   * `set-line-translate` overrides it for a buffer.
   */
  default_translation_type: number;
  /** If nonzero, commands ask before they write over another file. */
  warn_before_overwrite: number;
  /**
   * Where file names at a prompt start from. 0: the current directory. 1: the buffer's directory. 2: the buffer's
   * directory, typed in for you.
   */
  prompt_with_buffer_directory: number;
  /** If it is 2, commands ask for files with the system's dialog instead of a prompt. See `force-common-file-dialog`. */
  want_common_file_dialog: number;

  // Searching

  /** If nonzero, searching and sorting ignore the difference between capitals and small letters. */
  case_fold: number;
  /** If nonzero, repeating an incremental search that has failed starts again from the other end. */
  search_wraps: number;
  /** If nonzero, a search that starts while text is highlighted covers only that text. */
  search_in_region: number;

  // Regular expressions

  /** If nonzero, a regular expression prefers the match that ends first to the one that begins first. */
  regex_first_end: number;
  /** If nonzero, a regular expression prefers the shortest match to the longest. */
  regex_shortest: number;

  // Replacing

  /** If nonzero, a replacement that starts while text is highlighted covers only that text. */
  replace_in_region: number;
  /**
   * If nonzero, a replacement takes the capitals of the text that it replaces. This applies while case is ignored, if
   * neither string has a capital and the replacement copies nothing from the match.
   */
  replace_by_case: number;

  // Moving

  /** The regular expression that says what a word is, for commands such as `forward-word`. */
  word_pattern: string;

  // Indenting

  /** The columns in one step of indentation. With 0 it is `tab-size`. */
  soft_tab_size: number;

  // Language modes

  /** If nonzero, `enter-key` indents the new line. It is on in every mode but Fundamental. */
  auto_indent: number;
  /** The function that indents point's line in this buffer, as its name table index. With 0, the language's rules do. */
  indenter: number;
  /** The widest that filling lets a line be. See `set-fill-column`. */
  margin_right: number;
  /** The value that `margin-right` has in C mode, until the buffer is given its own. */
  c_fill_column: number;
  /** If nonzero, Space and Enter break a line that has passed `margin-right`. See `auto-fill-mode`. */
  fill_mode: number;
  /**
   * A mode's own auto-fill function, as its name table index; 0 for none. It is given 0 or 1 to turn filling off or
   * on, 2 to ask whether it is on, and 3 before Space or Enter is inserted. Returning 0 to that keeps the key from
   * being inserted.
   */
  buffer_maybe_break_line: number;
  /** If nonzero, typing a closing bracket in C mode flashes its partner. */
  matchdelim: number;
  /** Typing one of these closing brackets flashes its partner. In C mode `matchdelim` supplies them. */
  auto_show_matching_characters: string;
  /** A regular expression for what opens a comment, with the blanks after it. */
  comment_start: string;
  /** A regular expression for a whole comment. */
  comment_pattern: string;
  /** The text that `indent-for-comment` and `comment-region` open a comment with. */
  comment_begin: string;
  /** The text that closes what `comment-begin` opens. It is empty if the line end does. */
  comment_end: string;
  /**
   * If nonzero, `enter-key` also reindents the line that it leaves, in a mode that has an `indenter`. C mode has its
   * own setting.
   */
  default_reindent_previous_line: number;
  /** If nonzero, `enter-key` in C mode also reindents the line that it leaves. */
  c_reindent_previous_line: number;
  /** If nonzero, C mode reindents yanked lines. */
  reindent_after_c_yank: number;

  // C mode

  /** Indent point's line by C mode's rules. A mode for a similar language can make it its `indenter`. */
  c_indenter(): void;
  /** If nonzero, `do-c-indent` reindents the line wherever in it point is. */
  c_tab_always_indents: number;
  /** The columns in one step of indentation in C mode. With 0 it is `soft-tab-size`, or else `tab-size`. */
  c_indent: number;
  /** If nonzero, C mode puts a closing brace under its statement; if zero, under the block's body. */
  closeback: number;
  /** If zero, C mode leaves a function's outermost statements at the left margin. */
  topindent: number;

  // Files

  /** What opening a read-only file does. Add these up. 1: say so. 2: make the buffer read-only too. */
  readonly_warning: number;
  /**
   * Where a file's mode, tab size, indentation and margin may come from. Add these up. 1: a -*- line or a Local
   * Variables block in it. 2: an .epsilon_vars file beside it. 4: a vi modeline in it. 16: an .epsilon_vars file
   * further up.
   */
  use_file_variables: number;

  // Files

  /**
   * If nonzero, a copy of each modified file is written under `auto-save-name` every `auto-save-count` commands, and
   * removed once the file is saved or closed. It starts as 0, since VS Code keeps unsaved text safe by itself.
   */
  want_auto_save: number;
  /** The name of a safety copy, as a template like `backup-name`. See `want-auto-save`. */
  auto_save_name: string;
  /** How many commands run between safety copies. See `want-auto-save`. */
  auto_save_count: number;

  // Searching many files

  /**
   * Where the file pattern of `grep` starts from. 0: the current directory. 1: the buffer's directory. 2 and 3: the
   * buffer's directory, typed in for you.
   */
  grep_prompt_with_buffer_directory: number;
  /**
   * Where the previous file pattern starts from when `grep` reuses it. 0: where a newly typed one would. 1: the
   * directory in which it was last used.
   */
  grep_default_directory: number;
  /** The directories that ** in a file pattern does not enter, with | between their names. */
  file_pattern_ignore_directories: string;

  // Compiling

  /** The command line that `make` runs. */
  push_cmd: string;
  /** What `make` and `compile-buffer` do about unsaved files. 0: nothing. 1: save them. 2: ask. */
  save_when_making: number;
  /**
   * Where `make` runs. 0: in the current directory. 1: in the buffer's. 2: as 1, but the plain command make runs in
   * the nearest directory, from there up to the current one, that has a makefile.
   */
  start_make_in_buffer_directory: number;
  /**
   * The command line that `compile-buffer` runs for this buffer. %p is the file's directory, %b its base name, %e its
   * extension, %f its full name and %r its relative name.
   */
  compile_buffer_cmd: string;
  /** What `compile-buffer` runs for a C file on Windows. See `compile-buffer-cmd`. */
  compile_c_cmd: string;
  /** What `compile-buffer` runs for a C file on Linux and macOS. See `compile-buffer-cmd`. */
  compile_c_cmd_unix: string;
  /** What `compile-buffer` runs for a C++ file on Windows. See `compile-buffer-cmd`. */
  compile_cpp_cmd: string;
  /** What `compile-buffer` runs for a C++ file on Linux and macOS. See `compile-buffer-cmd`. */
  compile_cpp_cmd_unix: string;

  // Help

  /**
   * An edoc file whose entries replace the built-in ones of the same names. If this is empty, the setting
   * epsilon.documentationFile names it. The file edoc in the customization directory is read in any case. See
   * `get_doc`.
   */
  documentation_file: string;
  /**
   * How many milliseconds after a prefix key such as Ctrl-x the keys that can follow are listed. Zero never lists
   * them.
   */
  prefix_hint_delay: number;

  // Customizing

  /** If it is zero when VS Code starts, einit.ecm is not loaded. The -noinit flag makes it so. */
  load_customizations: number;
  /**
   * The bits of the -w flag. Bit 8 leaves an installed Epsilon's directory out of the default EPSPATH, and bit 32
   * tries that directory first.
   */
  directory_flags: number;

  // Primitives: messages

  /** Show a formatted message in the echo area, and log it in #messages#. Returns its length. */
  say(format: string | null, ...values: (number | string | null)[]): number;
  /** The same as `say`. The echo area has no cursor to leave after the text. */
  sayput(format: string | null, ...values: (number | string | null)[]): number;
  /** Show a formatted message without logging it. Returns its length. */
  note(format: string | null, ...values: (number | string | null)[]): number;
  /** The same as `note`. The echo area has no cursor to leave after the text. */
  noteput(format: string | null, ...values: (number | string | null)[]): number;

  // Help subroutines

  /**
   * Load the help into the buffer -edoc, unless it is there and the user's files are unchanged. An entry is a line
   * with ~, a name, a Tab and a summary, and then its description. A name between ^A and ^B is a link. See
   * `name_help` and `documentation-file`.
   */
  get_doc(): Promise<void>;
  /**
   * The position in the buffer -edoc of the entry for the name with that index. It is -1 before `get_doc`, and for a
   * name without an entry. See `find_index`.
   */
  name_help(index: number): number;
  /** Set what `name_help` returns. Help on that name then starts at that position, until the help is loaded anew. */
  set_name_help(index: number, offset: number): void;
  /** A name's index in the name table, or 0 if it is not defined. Case does not matter, and - is the same as _. */
  find_index(name: string | null): number;
  /** The name table index of the command that is running, or else of the latest one. */
  last_index: number;
  /** Show the help on the name with that index, and leave it in the viewer. See `find_index`. */
  help_on_command(ind: number): Promise<void>;
  /**
   * Show the help on the command that `last_index` names. At a prompt, or with a nonzero wait, it returns only once
   * the viewer is closed.
   */
  help_on_current(wait?: number): Promise<void>;
  /**
   * Show fmt in the echo area, with the keys of the command cmd in place of its %s. A command on no key shows as
   * Alt-x and its name. fmt must hold one %s, and no other %.
   */
  show_binding(fmt: string | null, cmd: string | null): void;

  // Pop-up windows

  /** Show the buffer of that name in the viewer, as `view_buf` does. */
  view_buffer(buf: string | null, last: number): Promise<void>;
  /**
   * Show the buffer of that number in the viewer. If last is nonzero it returns at once, and the user's next command
   * closes the viewer. If last is zero it returns once the user has closed it, and no command can run until then.
   * `_view_title`, `_view_border`, `_view_left`, `_view_top`, `_view_right` and `_view_bottom` shape the window. See
   * also `paging-retains-view`.
   */
  view_buf(buf: number, last: number): Promise<void>;
  /**
   * Show a buffer as `view_buf` does, with the text between each ^A and ^B as a link. Those marks are removed from
   * the buffer. Following a link calls linker with its text. A page that linker shows with a nonzero last takes this
   * one's place, and the user can go back.
   */
  view_linked_buf(buf: number, last: number, linker: (link: string) => unknown): Promise<void>;
  /**
   * Let the user scroll a window from `add_popup`, and return what ended that: `INP_ABORT`, `INP_OFF_END`,
   * `INP_OFF_TOP`, `INP_ENTER`, `INP_KEY` or `INP_CLOSED`. The window stays, so it can be called again.
   */
  view_loop(win: number): Promise<number>;
  /**
   * Show a buffer in a pop-up window, and return the window's handle. Its place and size are in characters, within
   * the viewer's panel, which shows only the topmost pop-up. `ALL_BORD` makes a border. See `view_loop` and
   * `window_title`.
   */
  add_popup(column: number, row: number, width: number, height: number, border: number, bnum: number): number;
  /**
   * Put a title on the top (edge 1) or bottom (edge 3) border of a window from `add_popup`. pos is `TITLECENTER`, or
   * comes from `TITLELEFT` or `TITLERIGHT`. An empty title removes the one in that place.
   */
  window_title(win: number, edge: number, pos: number, title: string | null): void;
  /** Close the viewer, if `view_buf` or the like has left it open with a nonzero last. */
  remove_final_view(): void;
  /**
   * Abort the command if a prompt or a viewer is waiting for the user; with a nonzero abort, cancel that too.
   * Otherwise call `remove_final_view`. A command calls this before it asks for anything.
   */
  error_if_input(abort: number): void;
  /** How many columns the viewer leaves free at the left of its panel. See `view_buf`. */
  _view_left: number;
  /** How many lines the viewer leaves free at the top of its panel. See `view_buf`. */
  _view_top: number;
  /** How many columns the viewer leaves free at the right of its panel. See `view_buf`. */
  _view_right: number;
  /** How many lines the viewer leaves free at the bottom of its panel. See `view_buf`. */
  _view_bottom: number;
  /** The viewer's border, as `ALL_BORD` or `BORD` makes it. */
  _view_border: number;
  /** The title on the viewer's top border. See `view_buf`. */
  _view_title: string;
  /** If nonzero, paging past either end of the viewer leaves it open. */
  paging_retains_view: number;
  /** What `view_loop` returns when the user has pressed the abort key. */
  readonly INP_ABORT: 1;
  /** What `view_loop` returns when the user has paged past the end. */
  readonly INP_OFF_END: 2;
  /** What `view_loop` returns when the user has paged back past the start. */
  readonly INP_OFF_TOP: 3;
  /** What `view_loop` returns when the user has pressed Enter. */
  readonly INP_ENTER: 4;
  /** What `view_loop` returns when the user has pressed a key that the viewer has no use for, which is now in `key`. */
  readonly INP_KEY: 5;
  /** What `view_loop` returns when the user has closed the panel with the mouse, or the window was removed. */
  readonly INP_CLOSED: 6;
  /** For `BORD`: no border. */
  readonly BNONE: 0;
  /** For `BORD`: a border that is blank. */
  readonly BBLANK: 1;
  /** For `BORD`: a single line. */
  readonly BSINGLE: 2;
  /** For `BORD`: a double line. */
  readonly BDOUBLE: 3;
  /**
   * A border on one side: 0 is the left, 1 the top, 2 the right and 3 the bottom. The style is `BNONE`, `BBLANK`,
   * `BSINGLE` or `BDOUBLE`. Join several sides with |.
   */
  BORD(side: number, style: number): number;
  /** A border of one style on all four sides. See `BORD`. */
  ALL_BORD(style: number): number;
  /** For `window_title`: in the middle of the border. */
  readonly TITLECENTER: 0;
  /** For `window_title`: that many columns from the left. */
  TITLELEFT(offset: number): number;
  /** For `window_title`: that many columns from the right. */
  TITLERIGHT(offset: number): number;

  // Button dialogs

  /**
   * Show one to three buttons, and return the number of the one chosen. An empty label leaves its button out. In a
   * label, & marks the key that chooses it, and && is an ampersand. Enter takes def_button, or the first button if
   * there is no such button. The abort key gives the last button, and closing the dialog gives 3. It sets
   * `key_is_button`. It sets `key` and `full_key` to the capital of the key pressed, to Y, N or C for a click, and to
   * the abort key if the dialog was closed.
   */
  button_dialog(
    title: string | null,
    question: string | null,
    yes: string | null,
    no: string | null,
    cancel: string | null,
    def_button: number,
  ): Promise<number>;
  /**
   * Ask a question with two answers, and return 1 for the first or 0 for the second. Labels are as for
   * `button_dialog`, and y and n work whatever they say. Enter takes def_button, 1 or 2; with 0 it does not answer.
   * The abort key aborts the command.
   */
  ask_yn(
    title: string | null,
    question: string | null,
    yes_button: string | null,
    no_button: string | null,
    def_button: number,
  ): Promise<number>;
  /**
   * Ask a question with three answers, and return 1, 2 or 3, or 0 if the user aborts. The prompt shows in the echo
   * area. An answer's key is its first letter, or the one after &. Enter takes answer def; with 0 it does not answer.
   */
  ask_3way(
    title: string | null,
    question: string | null,
    prompt: string | null,
    a1: string | null,
    a2: string | null,
    a3: string | null,
    def: number,
  ): Promise<number>;
  /**
   * Wait for one of the characters in valid, in either case, and return it as valid spells it. Enter gives def, if
   * that is above zero. Unless helpcmd is null, ? and the help key show the help of that name. The abort key aborts
   * the command.
   */
  get_key_response(pr: string | null, valid: string | null, def: number, helpcmd: string | null): Promise<number>;
  /** How the latest dialog ended. It is 1, 2 or 3 for a click on that button, 4 if it was closed, and 0 for a key. */
  key_is_button: number;
  /** The latest key read, in its generic form: Enter is 13, and a keypad digit is that digit. See `full_key`. */
  key: number;
  /** The latest key read, exactly: unlike `key`, it tells Enter from Ctrl-m, and the keypad from the main keys. */
  full_key: number;

  // Low-level files

  /**
   * Open a file and return its handle, or -1 with `errno` set. Mode 0 reads, 1 writes, and 2 does both; the file must
   * exist, and keeps its contents. Mode 3 creates or empties it, and then does both.
   */
  lowopen(file: string | null, mode: number): Promise<number>;
  /**
   * Read up to count bytes into buf, and return how many. That is 0 at the end of the file, and -1 with `errno` set
   * on failure.
   */
  lowread(handle: number, buf: Uint8Array, count: number): Promise<number>;
  /**
   * Write count bytes from buf, and return how many were written, or -1 with `errno` set. On a remote or virtual file
   * system they are stored by `lowclose`, or a second after the last write.
   */
  lowwrite(handle: number, buf: Uint8Array, count: number): Promise<number>;
  /**
   * Move a handle's position and return the new one, or -1 with `errno` set. The offset counts from the start in mode
   * 0, from the old position in mode 1, and from the end in mode 2.
   */
  lowseek(handle: number, offset: number, mode: number): Promise<number>;
  /**
   * Close a handle. It returns 0 once all that was written is stored, or else -1 with `errno` set. The handle is
   * closed either way.
   */
  lowclose(handle: number): Promise<number>;
  /**
   * Return 0 if a file allows some uses, or else -1 with `errno` set. The mode is a sum of `LOWACC_R`, `LOWACC_W` and
   * `LOWACC_X`; 0 asks whether it exists.
   */
  lowaccess(fname: string | null, mode: number): Promise<number>;
  /** For `lowaccess`: the file can be read. */
  readonly LOWACC_R: 4;
  /** For `lowaccess`: the file can be written. */
  readonly LOWACC_W: 2;
  /** For `lowaccess`: the file can be executed. */
  readonly LOWACC_X: 1;

  // Error codes

  /** The cause of the latest failure of a file or system primitive, such as `ENOENT`. Success leaves it alone. */
  errno: number;
  /** In `errno`: the operation is not permitted. */
  readonly EPERM: 1;
  /** In `errno`: there is no such file or directory. */
  readonly ENOENT: 2;
  /** In `errno`: the file system failed. */
  readonly EIO: 5;
  /** In `errno`: the handle is not open, or not open for that. */
  readonly EBADF: 9;
  /** In `errno`: permission is denied. */
  readonly EACCES: 13;
  /** In `errno`: the file is in use. */
  readonly EBUSY: 16;
  /** In `errno`: the file already exists. */
  readonly EEXIST: 17;
  /** In `errno`: the two names are on different devices. */
  readonly EXDEV: 18;
  /** In `errno`: a part of the name is not a directory. */
  readonly ENOTDIR: 20;
  /** In `errno`: the name is that of a directory. */
  readonly EISDIR: 21;
  /** In `errno`: an argument is out of range. */
  readonly EINVAL: 22;
  /** In `errno`: too many files are open. */
  readonly EMFILE: 24;
  /** In `errno`: the file is too large. */
  readonly EFBIG: 27;
  /** In `errno`: the disk is full. */
  readonly ENOSPC: 28;
  /** In `errno`: the file has no positions. */
  readonly ESPIPE: 29;
  /** In `errno`: the file system is read-only. */
  readonly EROFS: 30;
  /** In `errno`: the name is too long. */
  readonly ENAMETOOLONG: 36;
  /** In `errno`: the directory is not empty. */
  readonly ENOTEMPTY: 39;
  /** In `errno`: symbolic links form a circle. */
  readonly ELOOP: 40;
  /** In `errno`: the position is too large. */
  readonly EOVERFLOW: 75;
  /** In `errno`: the file system cannot do that. */
  readonly ENOTSUP: 95;
  /** In `errno`: someone else changed the file meanwhile. */
  readonly ESTALE: 116;
  /** In `errno`: the disk quota is used up. */
  readonly EDQUOT: 122;

  // Listing buffers

  /** Return another buffer's name at each call, and null after the last. A nonzero start begins again. See `buf_list`. */
  buffer_list(start: number): string | null;
  /**
   * Return the number of the buffer that is offset places from another, or 0 if there is none. That other is the
   * lowest-numbered in mode 0, the one returned last in mode 1, and the highest-numbered in mode 2.
   */
  buf_list(offset: number, mode: number): number;
  /** Return the number of the buffer with that name, or 0. A buffer's number never changes, and is never used again. */
  name_to_bufnum(bname: string | null): number;
  /** Return the name of the buffer with that number, or null. */
  bufnum_to_name(bnum: number): string | null;

  // Key tables and general variables

  /** The number of columns between tab stops. In a document it is VS Code's tab size. */
  tab_size: number;
  /** Zero makes indentation use only spaces. In a document it is the opposite of VS Code's Insert Spaces. */
  indent_with_tabs: number;
  /** If nonzero, Shift with a movement key highlights the text that it crosses. */
  shift_selects: number;
  /** If nonzero, a prompt starts with its default typed in and highlighted, so that typing replaces it. */
  insert_default_response: number;
}
