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
  /** If nonzero, commands such as `forward-word` and `kill-word` take each part of camelCase or snake_case as a word. */
  subword_mode: number;
  /**
   * If nonzero, `down-line` and `up-line` go by rows of the window where lines wrap. Macros and EEL always go by
   * whole lines.
   */
  move_by_screen_rows: number;

  // Moving

  /** For how many hundredths of a second a bracket's partner is marked. */
  near_pause: number;
  /** If nonzero, the window shows each definition as you move through the list of `list-definitions`. */
  list_definitions_live_update: number;

  // Display

  /** How many lines stay in view from one page to the next. */
  window_overlap: number;

  // Inserting and deleting

  /** If nonzero, typing replaces characters instead of pushing them aside. See `overwrite-mode`. */
  over_mode: number;
  /** If nonzero, typing replaces the highlighted text, and Backspace deletes it. */
  typing_deletes_highlight: number;
  /** If zero, and `typing-deletes-highlight` is too, the highlight stays while you type. */
  typing_hides_highlight: number;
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
  /** If nonzero, `mark-rectangle` moves point one character on, so that a new rectangle is one column wide. */
  mark_rectangle_expands: number;

  // Killing

  /** If zero, killing a rectangle leaves spaces in its place, as it always does in `overwrite-mode`. */
  kill_rectangle_removes: number;
  /** If nonzero, point stays where it was in its line when whole lines are yanked above it. */
  yank_line_retains_position: number;
  /** How many kills are kept for `yank-pop`. */
  kill_buffers: number;
  /** If nonzero, kills go to the clipboard, and `yank` takes what another program has put there. */
  clipboard_access: number;

  // Undo

  /** The code of the key that interrupts a command, or -1 for none. See `set-abort-key`. */
  abort_key: number;
  /** If zero, undoing or redoing a change in text that narrowing hides widens the buffer. */
  undo_keeps_narrowing: number;

  // Buffers

  /** The command that `new-file` runs to give its buffer a mode, such as `c-mode`. If it is empty, VS Code chooses. */
  new_file_mode: string;
  /** It is greater for a buffer that was shown more recently. */
  buf_accessed: number;

  // Files

  /** When to keep the old file under `backup-name`. 0: never. 1: at the first save. 2: at every save. */
  want_backups: number;
  /** Nonzero once a save of this buffer has made a backup. Setting it to 0 asks for another. See `want-backups`. */
  already_made_backup: number;
  /** If nonzero, `save-file` asks for a name. It is 1 in a buffer that has no file, and 2 after `find-read-only-file`. */
  force_save_as: number;
  /** If nonzero, this buffer's unsaved changes are dropped without a question when it is closed, or at `exit`. */
  discardable_buffer: number;
  /** If nonzero, `exit` and `make` save this buffer's file instead of asking about it. */
  save_without_prompt: number;
  /** If zero, `save-all-buffers` also saves the buffers from `new-file`, and asks for a name for each. */
  save_all_without_asking: number;
  /** If nonzero, `insert-file` and `write-region` offer the file that either of them used last. */
  insert_file_remembers_file: number;
  /** The line ends that a new file is first saved with. 1: DOS. 2: Unix. 5: those of VS Code's setting files.eol. */
  new_buffer_translation_type: number;
  /**
   * The name of a backup. %p is the file's directory, %b its base name, %e its extension, %f its full name, and %c
   * the customization directory. It may start with ~, and hold environment variables.
   */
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
  /** Completion leaves out the files with these extensions, written as |.obj|.exe|, unless no other file fits. */
  ignore_file_extensions: string;
  /** If it lists extensions, written as |.c|.h|, completion offers other files only when none of those fits. */
  only_file_extensions: string;
  /** Completion leaves out a file if this regular expression occurs in its name, less the directory. */
  ignore_file_basename: string;
  /** Completion leaves out a file if this regular expression occurs in its absolute name. */
  ignore_file_pattern: string;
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

  // Rectangles

  /**
   * Where point is after a rectangle is yanked. 1 is its lower right corner and 2 its upper left, with the mark
   * opposite; 3 is below its lower left corner, ready for another.
   */
  yank_rectangle_to_corner: number;

  // Comparing

  /** If nonzero, `compare-windows` takes any run of spaces and tabs to equal any other. */
  compare_windows_ignores_space: number;
  /** How many equal characters in a row `compare-windows` needs to find the end of a difference. */
  resynch_match_chars: number;
  /** How many equal lines in a row `diff` and `merge-diff` need to find the end of a difference. */
  diff_match_lines: number;
  /** The symbol that `merge-diff` offers. It keeps the one that you gave last. */
  merge_diff_var: string;
  /** If zero, `compare-files` compares byte for byte unless you choose otherwise. */
  compare_files_ignore_spaces: number;

  // Indenting

  /** The columns in one step of indentation. With 0 it is `tab-size`. */
  soft_tab_size: number;

  // Formatting

  /**
   * A function for a mode's `buffer-maybe-break-line`. It breaks comments, while `misc-language-fill-mode` is
   * nonzero.
   */
  generic_maybe_break_line(type: number): number;
  /** If nonzero, long comments are broken as you type in the modes that use `generic-maybe-break-line`. */
  misc_language_fill_mode: number;
  /**
   * If nonzero, a line that auto-fill starts is indented like the one that it broke. Until it is set, it follows
   * `auto-indent`.
   */
  auto_fill_indents: number;
  /** What `mail-quote-region` puts before each line, and `mail-unquote` takes away. */
  mail_quote_text: string;
  /** A regular expression for one more kind of quoting mark that `mail-fill-paragraph` keeps, besides >. */
  mail_quote_pattern: string;

  // Comments

  /** The column where `indent-for-comment` puts a comment that follows code. */
  comment_column: number;
  /**
   * If nonzero, `indent-for-comment` indents a comment that is alone on its line like code. If zero, it goes to
   * `comment-column`.
   */
  indent_comment_as_code: number;

  // Tags

  /** How many lines below the top of the window a definition is shown. */
  show_tag_line: number;
  /** If nonzero, a tag is found only by a name with the same capitals. Otherwise such a tag is merely preferred. */
  tag_case_sensitive: number;
  /** What is tagged in C besides definitions. Add 1 for the prototypes of functions, and 2 for extern variables. */
  tag_declarations: number;
  /** If nonzero, `pull-word` goes on to the names in the tag file when the buffer has no more words. */
  pull_word_from_tags: number;
  /**
   * The tag file, until `select-tag-file` chooses another. A relative name is looked for in and above the buffer's
   * directory.
   */
  initial_tag_file: string;
  /** If nonzero, the tag file names the files in and below its directory by relative names. If zero, all are absolute. */
  tag_relative: number;
  /** If zero, tags stay in the order in which they were found, until you run `sort-tags`. */
  want_sorted_tags: number;
  /** If set, the regular expression for the name that `pluck-tag` takes. A variable tag-pattern-MODE goes before it. */
  tag_pattern_default: string;
  /** If set, it takes the place of `tag-pattern-default` in C and its relatives. */
  tag_pattern_c: string;
  /** If set, it takes the place of `tag-pattern-default` in Perl. */
  tag_pattern_perl: string;
  /**
   * Record that a name is defined at a position of this buffer. It is for the functions that `tag-files` calls for a
   * file: tag_suffix_EXT, or else tag_mode_MODE, or else `tag_suffix_default`.
   */
  add_tag(func: string | null, pos: number): void;
  /** Tag this buffer as a .c file. */
  tag_suffix_c(): void;
  /** Tag this buffer as a .pl file. */
  tag_suffix_pl(): void;
  /** Tag this buffer as a .py file. */
  tag_suffix_py(): void;
  /** Tag this buffer as a .php file. */
  tag_suffix_php(): void;
  /** Tag this buffer as a .sh file. */
  tag_suffix_sh(): void;
  /** Tag this buffer as a .tcl file. */
  tag_suffix_tcl(): void;
  /** Tag this buffer as a .asm file. */
  tag_suffix_asm(): void;
  /** Tag this buffer as a .bas file. */
  tag_suffix_bas(): void;
  /** Tag this buffer as a .h file. */
  tag_suffix_h(): void;
  /** Tag this buffer as a .e file. */
  tag_suffix_e(): void;
  /** Tag this buffer as a .cpp file. */
  tag_suffix_cpp(): void;
  /** Tag this buffer as a .cxx file. */
  tag_suffix_cxx(): void;
  /** Tag this buffer as a .cc file. */
  tag_suffix_cc(): void;
  /** Tag this buffer as a .hpp file. */
  tag_suffix_hpp(): void;
  /** Tag this buffer as a .java file. */
  tag_suffix_java(): void;
  /** Tag this buffer as a .cs file. */
  tag_suffix_cs(): void;
  /** Tag this buffer as a .pm file. */
  tag_suffix_pm(): void;
  /** Tag this buffer as a .js file. */
  tag_suffix_js(): void;
  /** Tag this buffer by the rules of `c-mode`. */
  tag_mode_c(): void;
  /** Tag this buffer by the rules of `perl-mode`. */
  tag_mode_perl(): void;
  /** Tag this buffer by the rules of `python-mode`. */
  tag_mode_python(): void;
  /** Tag this buffer by the rules of `php-mode`. */
  tag_mode_php(): void;
  /** Tag this buffer by the rules of `shell-mode`. */
  tag_mode_shell(): void;
  /** Tag this buffer by the rules of `tcl-mode`. */
  tag_mode_tcl(): void;
  /** Tag this buffer by the rules of `asm-mode`. */
  tag_mode_asm(): void;
  /** Tag this buffer by the rules of `vbasic-mode`. */
  tag_mode_vbasic(): void;
  /** Tag this buffer by the stock rules for its file's extension, if there are any. */
  tag_suffix_default(): void;
  /** Tag a file that has no extension. The stock one finds nothing. */
  tag_suffix_none(): void;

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
  /** Once set to a positive number, it is `soft-tab-size` in CSS mode. */
  css_indent: number;
  /** Once set to a positive number, it is `soft-tab-size` in HTML mode. */
  html_indent: number;
  /** Once set to a positive number, it is `soft-tab-size` in XML mode. */
  xml_indent: number;
  /** Once set to a positive number, it is `soft-tab-size` in Perl mode. */
  perl_indent: number;
  /** Once set to a positive number, it is `soft-tab-size` in PHP mode. */
  php_indent: number;
  /** Once set to a positive number, it is `soft-tab-size` in Python mode. */
  python_indent: number;
  /** Once set to a positive number, it is `soft-tab-size` in Tcl mode. */
  tcl_indent: number;
  /** Once set to a positive number, it is `soft-tab-size` in VBasic mode. */
  vbasic_indent: number;
  /** Once set to a positive number, it is `soft-tab-size` in VHDL mode. */
  vhdl_indent: number;
  /** Once set to a positive number, it is `tab-size` in C mode. */
  c_tab_override: number;
  /** Once set to a positive number, it is `tab-size` in EEL mode. */
  eel_tab_override: number;
  /** Once set to a positive number, it is `tab-size` in Perl mode. */
  perl_tab_override: number;
  /** Once set to a positive number, it is `tab-size` in PHP mode. */
  php_tab_override: number;
  /** Once set to a positive number, it is `tab-size` in Python mode. */
  python_tab_override: number;
  /** Once set to a positive number, it is `tab-size` in Shell mode. */
  shell_tab_override: number;
  /** Once set, it turns `indent-with-tabs` on or off in Python mode. */
  python_indent_with_tabs: number;
  /** Once set, it turns `indent-with-tabs` on or off in VBasic mode. */
  vbasic_indent_with_tabs: number;
  /** Once set, it turns `auto-indent` on or off in HTML mode. */
  html_auto_indent: number;
  /** Once set, it turns `auto-indent` on or off in XML mode. */
  xml_auto_indent: number;
  /** Once set, it turns `fill-mode` on or off in HTML mode. */
  html_auto_fill_mode: number;
  /** Once set, it turns `fill-mode` on or off in XML mode. */
  xml_auto_fill_mode: number;
  /** Once set, it turns `fill-mode` on or off in TeX mode. */
  tex_auto_fill_mode: number;
  /**
   * Once set, which comments C mode breaks as you type. 0: none. 1: those with no code before them. 2: all. See
   * `fill-mode`.
   */
  c_auto_fill_mode: number;
  /**
   * If nonzero, `enter-key` also reindents the line that it leaves, in a mode that has an `indenter`. C mode has its
   * own setting.
   */
  default_reindent_previous_line: number;
  /** If nonzero, `enter-key` in C mode also reindents the line that it leaves. */
  c_reindent_previous_line: number;
  /** If nonzero, C mode reindents yanked lines. */
  reindent_after_c_yank: number;
  /**
   * If nonzero, yanked lines are reindented by this buffer's `indenter`. A value over 1 is the most characters to do
   * that for. In C mode, `reindent-after-c-yank` stands for its default.
   */
  reindent_after_yank: number;
  /** When C mode reindents /* comments. 0: never. 1: by `indent-region`. 2: after a yank too. */
  reindent_c_comments: number;
  /** When C mode reindents // comments. 0: never. 1: by `indent-region`. 2: after a yank too. */
  reindent_one_line_c_comments: number;
  /**
   * Once set, when C mode moves preprocessor lines to the margin. 0: never. 1: by `indent-region`. 2: after a yank
   * too.
   */
  reindent_c_preprocessor_lines: number;

  // C mode

  /** Indent point's line by C mode's rules. A mode for a similar language can make it its `indenter`. */
  c_indenter(): void;
  /** If nonzero, `do-c-indent` reindents the line wherever in it point is. */
  c_tab_always_indents: number;
  /** The columns in one step of indentation in C mode. With 0 it is `soft-tab-size`, or else `tab-size`. */
  c_indent: number;
  /** If positive, it stands for the default of `c-indent` in Java. */
  java_indent: number;
  /** If positive, it stands for the default of `c-indent` in JavaScript. */
  javascript_indent: number;
  /**
   * If nonzero, C mode puts a block's braces under its statement; if zero, under the block's body. With 2, a line
   * that starts with a closing parenthesis goes under the start of the line that opens it.
   */
  closeback: number;
  /** If zero, C mode puts a function's outermost statements under its braces. */
  topindent: number;
  /** The columns that C mode adds before a brace that starts a line, other than a function's. Its block moves with it. */
  c_brace_offset: number;
  /** The columns by which C mode indents a function's own braces. */
  c_top_braces: number;
  /** The columns by which C mode indents old-style declarations of a function's parameters. */
  c_param_decl: number;
  /** How many columns right of a block's statements C mode puts the first case label. Negative means left. */
  c_case_offset: number;
  /** The column where C mode puts the label of a goto. */
  c_label_indent: number;
  /**
   * How many columns right of its class C mode puts a line such as "public:". If negative, how many left of the
   * members.
   */
  c_access_spec_offset: number;
  /** If nonzero, C mode puts the break that ends a case under its label. */
  c_align_break_with_case: number;
  /** If zero, C mode does not indent the inside of an extern "C" block. */
  c_indent_after_extern_c: number;
  /** If zero, C mode does not indent the inside of a namespace. */
  c_indent_after_namespace: number;
  /** A regular expression for the macros after which C mode indents, as after a brace. See `c-block-macro-close`. */
  c_block_macro_open: string;
  /** A regular expression for the macros that end what `c-block-macro-open` begins. */
  c_block_macro_close: string;
  /** If nonzero, C mode indents the lines that continue a preprocessor line. If zero, it leaves them alone. */
  indent_preprocessor_contin: number;
  /**
   * Once set, the last column at which C mode lines a continued line up after an open parenthesis. With 0 it never
   * does. See `c-contin-offset`.
   */
  c_align_contin_lines: number;
  /**
   * The columns that C mode adds to a continued line that it does not line up. Once this or `c-align-contin-lines` is
   * set, they are added to two steps, or to one if that is 0. Until then such a line gets one step.
   */
  c_contin_offset: number;
  /** Once set, the columns that C mode adds to a continued condition that would line up with the statement's body. */
  c_align_extra_space: number;
  /** Once set, the columns by which C mode indents a continued line outside any function. */
  c_top_contin: number;
  /** Once set, the columns by which C mode indents the continued heading of an outermost struct, union or class. */
  c_top_struct: number;
  /** If nonzero, C mode puts a lone opening parenthesis under its statement. If zero, it is a continued line. */
  c_align_open_paren: number;
  /** If nonzero, Epsilon's commands delete the blanks at the ends of lines when they save a buffer in C mode. */
  c_delete_trailing_spaces: number;
  /** If nonzero, filling starts the new lines of a one-line /* comment with blanks, and not with a star. */
  fill_c_comment_plain: number;

  // Display

  /** If nonzero, line numbers show beside the text. Until it is set, VS Code's setting decides. */
  draw_line_numbers: number;
  /** If zero, the text is drawn in one colour. See `change-code-coloring`. */
  want_code_coloring: number;

  // Display

  /**
   * The template for the mode line. Until it is set, only the modes show, since VS Code shows the rest. %b and %B are
   * the file's short and full name, and %L its last part. %l is the line, %c and %C the column from 0 and from 1, and
   * %p or %P the percentage before point. %s and %S give a star if the buffer is modified, %m "More" if text follows
   * the window, %f the definition that point is in, %M the modes, and %% a percent sign. %h, %H, %n, %e and %a are
   * the hour of 12 and of 24, the minute, the second, and am or pm. A width may follow the %, as in %3l, %-3c or
   * %02n.
   */
  mode_format: string;
  /** What the echo area shows when it has no message. It takes the codes of `mode-format`, but for %M. */
  show_when_idle: string;
  /** If nonzero, %b in `mode-format` gives the file's full name. */
  full_path_on_mode_line: number;

  // Files

  /** What opening a read-only file does. Add these up. 1: say so. 2: make the buffer read-only too. */
  readonly_warning: number;
  /** If nonzero, each file that you open gets a read-only buffer. `change-read-only` allows editing in one. */
  all_read_only: number;
  /**
   * The encoding that files are read in, such as windows-1252, unless they name their own or have a byte order mark.
   * With auto-detect, or a name that VS Code lacks, its setting files.encoding decides.
   */
  default_read_encoding: string;
  /**
   * Where a file's mode, tab size, indentation and margin may come from. Add these up. 1: a -*- line or a Local
   * Variables block in it. 2: an .epsilon_vars file beside it or in the customization directory. 4: a vi modeline in
   * it. 16: an .epsilon_vars file further up.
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
  /** Safety copies are also made after this many seconds without a key; 0 for never. See `want-auto-save`. */
  auto_save_idle_seconds: number;
  /** A buffer of more characters than this gets no safety copy; 0 for no limit. See `want-auto-save`. */
  auto_save_biggest_file: number;

  // Files

  /**
   * Except on Windows, a file pattern for the directories that `locate-file` tries if it finds nothing below the
   * current one, such as /{etc,usr}.
   */
  locate_path_unix: string;

  // Files

  /** More directories for `find-linked-file` to look in, with colons between them, or on Windows semicolons. */
  include_directories: string;
  /** If nonzero, `find-linked-file` looks for <name> beside the buffer's file before it tries `include-directories`. */
  find_linked_file_ignores_angles: number;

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
  /** If nonzero, `grep` opens the first 20 files in which it finds a match. */
  grep_keeps_files: number;
  /** If zero, `grep` adds its matches after those of earlier searches, instead of replacing them. */
  grep_empties_buffer: number;
  /** If nonzero, `grep` lists files by their absolute names. */
  grep_show_absolute_path: number;
  /** If nonzero, the heading of `grep`'s list gives the time of the search. */
  grep_include_timestamp: number;
  /** `grep` and `file-query-replace` skip the files with these extensions, written as |.obj|.exe|. */
  grep_ignore_file_extensions: string;
  /** `grep` and `file-query-replace` skip a file if this regular expression occurs in its name, less the directory. */
  grep_ignore_file_basename: string;
  /** `grep` and `file-query-replace` skip a file if this regular expression occurs in its absolute name. */
  grep_ignore_file_pattern: string;
  /** Zero turns off `grep-ignore-file-extensions`, `grep-ignore-file-basename` and `grep-ignore-file-pattern`. */
  use_grep_ignore_file_variables: number;
  /** The directories that ** in a file pattern does not enter, with | between their names. */
  file_pattern_ignore_directories: string;
  /**
   * Which characters are wildcards in a file pattern, besides * and ?. Add 1 for commas, 2 for semicolons, 4 for []
   * and 8 for {}.
   */
  file_pattern_wildcards: number;

  // Buffer list editing

  /**
   * How `bufed` groups the buffers before it sorts them. 0: not at all. 1: Epsilon's own come last. 2: those with
   * files also come first.
   */
  bufed_grouping: number;
  /** If nonzero, `bufed` lists files by their absolute names. */
  bufed_show_absolute_path: number;

  // Directory editing

  /**
   * The order of `dired` listings, as a character: 'n' by name, 'e' by extension, 'd' by date, 's' by size, or 0 for
   * none. A capital turns the order round.
   */
  dired_sorts_files: number;
  /** If nonzero, `dired` lists directories before files. */
  dired_groups_dirs: number;
  /** If zero, `dired` leaves out the names that start with a dot, unless its pattern starts with one. */
  dired_show_dotfiles: number;
  /** If zero, `dired` shows times with am and pm. */
  dired_24_hour_time: number;
  /** In a `dired` listing, it gives the directory or pattern that is listed. */
  dired_buffer_pattern: string;

  // Running other programs

  /**
   * The encoding of the text that goes to programs and comes from them, such as utf-8 or cp1252. If it is empty, that
   * is UTF-8, or on Windows the console's code page.
   */
  program_encoding: string;
  /** If zero, `start-process` starts its shell in the current directory, and otherwise in the buffer's. */
  start_process_in_buffer_directory: number;
  /** If nonzero, `push` runs its shell or command in a process buffer, which keeps the output, and not in a terminal. */
  capture_output: number;
  /** If nonzero, a process buffer is emptied before a new program starts in it. */
  clear_process_buffer: number;
  /** If zero, a process buffer keeps the directory that it started in, and does not follow its shell's. */
  use_process_current_directory: number;
  /** Nonzero while a process buffer follows its shell's directory. See `use-process-current-directory`. */
  can_get_process_directory: number;
  /** If nonzero, `exit` asks first while a program runs in a process buffer. */
  process_warn_on_exit: number;
  /** If nonzero, closing a process buffer asks first while a program runs in it. */
  process_warn_on_killing: number;

  // Running other programs

  /**
   * What Enter does in a process buffer. 0: it breaks the line at point. 1: it sends all of a line that has not been
   * sent. 2: it also copies an earlier line to the end.
   */
  process_enter_whole_line: number;
  /** A regular expression for your shell's prompt, which `process-enter` leaves out when it copies a line. */
  process_prompt_pattern: string;
  /** If zero, `process-yank` sends whole lines without asking. */
  process_yank_confirm: number;
  /** The commands after which `process-complete` offers only directories, as in cd|pushd. */
  process_completion_dircmds: string;

  // Compiling

  /** The command line that `make` runs. */
  push_cmd: string;
  /** If zero, `make` and `compile-buffer` add their output to a process buffer, not to the buffer named output. */
  compile_in_separate_buffer: number;
  /** A regular expression. `next-error` passes over a message whose line starts with a match, such as of .*warning. */
  ignore_error: string;
  /** What `make` and `compile-buffer` do about unsaved files. 0: nothing. 1: save them. 2: ask. */
  save_when_making: number;
  /**
   * Whether you can edit while `make` runs. 0: no. 1: only if a process buffer has a program running. 2: yes. A macro
   * or an EEL program always waits for the result.
   */
  concurrent_make: number;
  /**
   * Whether you can edit while `compile-buffer` runs. 0 to 2 are as for `concurrent-make`, and 3 follows that
   * variable.
   */
  concurrent_compile: number;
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
  /** What `compile-buffer` runs for a .asm or .s file. See `compile-buffer-cmd`. */
  compile_asm_cmd: string;
  /** What `compile-buffer` runs for a .cs file. See `compile-buffer-cmd`. */
  compile_csharp_cmd: string;
  /** What `compile-buffer` runs for a .gms file. See `compile-buffer-cmd`. */
  compile_gams_cmd: string;
  /** What `compile-buffer` runs for a .html or .htm file. See `compile-buffer-cmd`. */
  compile_html_cmd: string;
  /** What `compile-buffer` runs for a .idl file. See `compile-buffer-cmd`. */
  compile_idl_cmd: string;
  /** What `compile-buffer` runs for a .java file. See `compile-buffer-cmd`. */
  compile_java_cmd: string;
  /** What `compile-buffer` runs for a .ltx file. See `compile-buffer-cmd`. */
  compile_latex_cmd: string;
  /** What `compile-buffer` runs for a .mak or .mk file. See `compile-buffer-cmd`. */
  compile_makefile_cmd: string;
  /** What `compile-buffer` runs for a .pl or .pm file. See `compile-buffer-cmd`. */
  compile_perl_cmd: string;
  /** What `compile-buffer` runs for a .php file. See `compile-buffer-cmd`. */
  compile_php_cmd: string;
  /** What `compile-buffer` runs for a .py file. See `compile-buffer-cmd`. */
  compile_python_cmd: string;
  /** What `compile-buffer` runs for a .tex file. See `compile-buffer-cmd`. */
  compile_tex_cmd: string;
  /** What `compile-buffer` runs for a .vb or .bas file. See `compile-buffer-cmd`. */
  compile_vbasic_cmd: string;
  /** What `compile-buffer` runs for a .vhd or .vhdl file. See `compile-buffer-cmd`. */
  compile_vhdl_cmd: string;
  /** What `compile-buffer` runs for a .xml file. See `compile-buffer-cmd`. */
  compile_xml_cmd: string;

  // Help

  /**
   * An edoc file whose entries replace the built-in ones of the same names. If this is empty, the setting
   * epsilon.documentationFile names it. The file edoc, along EPSPATH or in the customization directory, is read in
   * any case. See `get_doc`.
   */
  documentation_file: string;
  /**
   * How many milliseconds after a prefix key such as Ctrl-x the keys that can follow are listed. Zero never lists
   * them.
   */
  prefix_hint_delay: number;

  // Help

  /**
   * How `context-help` looks a word up in a mode with no rule of its own. "$man" shows what that program prints for
   * it, "=libc" finds it in that Info manual's index, ">name" passes it to that subroutine, and "+words" searches the
   * web. Empty shows VS Code's hover.
   */
  context_help_default_rule: string;
  /** How `context-help` looks a word up in asm mode. See `context-help-default-rule`. */
  context_help_rule_asm: string;
  /** How `context-help` looks a word up in c mode. See `context-help-default-rule`. */
  context_help_rule_c: string;
  /** How `context-help` looks a word up in eel mode. See `context-help-default-rule`. */
  context_help_rule_eel: string;
  /** How `context-help` looks a word up in fundamental mode. See `context-help-default-rule`. */
  context_help_rule_fundamental: string;
  /** How `context-help` looks a word up in gams mode. See `context-help-default-rule`. */
  context_help_rule_gams: string;
  /** How `context-help` looks a word up in html mode. See `context-help-default-rule`. */
  context_help_rule_html: string;
  /** How `context-help` looks a word up in java mode. See `context-help-default-rule`. */
  context_help_rule_java: string;
  /** How `context-help` looks a word up in latex mode. See `context-help-default-rule`. */
  context_help_rule_latex: string;
  /** How `context-help` looks a word up in makefile mode. See `context-help-default-rule`. */
  context_help_rule_makefile: string;
  /** How `context-help` looks a word up in perl mode. See `context-help-default-rule`. */
  context_help_rule_perl: string;
  /** How `context-help` looks a word up in php mode. See `context-help-default-rule`. */
  context_help_rule_php: string;
  /** How `context-help` looks a word up in python mode. See `context-help-default-rule`. */
  context_help_rule_python: string;
  /** How `context-help` looks a word up in shell mode. See `context-help-default-rule`. */
  context_help_rule_shell: string;
  /** How `context-help` looks a word up in tex mode. See `context-help-default-rule`. */
  context_help_rule_tex: string;
  /** How `context-help` looks a word up in vbasic mode. See `context-help-default-rule`. */
  context_help_rule_vbasic: string;
  /** How `context-help` looks a word up in vhdl mode. See `context-help-default-rule`. */
  context_help_rule_vhdl: string;
  /** How `context-help` looks a word up in xml mode. See `context-help-default-rule`. */
  context_help_rule_xml: string;
  /** How `context-help` looks a word up in C mode, on Linux and macOS. See `context-help-default-rule`. */
  context_help_rule_c_unix: string;
  /** How `context-help` looks a word up in C mode, on Windows. See `context-help-default-rule`. */
  context_help_rule_c_windows: string;

  // Info

  /** The directories of Info files, between colons, where INFOPATH is not set or ends in a colon. See `info`. */
  info_path_unix: string;
  /** `info-path-unix` for Windows, with semicolons between the directories. */
  info_path_non_unix: string;

  // Customizing

  /**
   * Whether new bindings, macros and values go into einit.ecm as you make them. 0: no, only `list-customizations`
   * writes them. 1: they go into its buffer, for you to save. 2: the file is saved too.
   */
  record_customizations: number;
  /** If it is zero when VS Code starts, einit.ecm is not loaded. The -noinit flag makes it so. */
  load_customizations: number;
  /** If nonzero, `set-variable` and `edit-variables` offer system variables too. */
  show_all_variables: number;
  /**
   * The bits of the -w flag. Bit 8 leaves an installed Epsilon's directory out of the default EPSPATH, and bit 32
   * tries that directory first.
   */
  directory_flags: number;

  // Primitives: strings

  /** A flag of `fpatmatch`. */
  readonly FPAT_FOLD: 1;
  /** A flag of `fpatmatch`. */
  readonly FPAT_IGNORE_SQUARE_BRACKETS: 2;
  /** Nonzero if the text given to the latest `numtoi` or `strtoi` was not wholly a number. */
  got_bad_number: number;

  // Primitives: memory

  /** The null pointer. */
  readonly NULL: 0;

  // Primitives: file details

  /** A result of `check_file`. */
  readonly CHECK_DIR: 2;
  /** A result of `check_file`. */
  readonly CHECK_DEVICE: 3;
  /** A result of `check_file`. */
  readonly CHECK_PATTERN: 4;
  /** A result of `check_file`. */
  readonly CHECK_OTHER: 5;
  /** A bit of attr in a struct file_info. See `check_file`. */
  readonly ATTR_READONLY: 1;
  /** A bit of attr in a struct file_info. See `check_file`. */
  readonly ATTR_DIRECTORY: 16;
  /** A start for `new_file_write`: replace any file, insist on a new one, or make a temporary one. */
  readonly FILE_IO_ATSTART: -1;
  /** A start for `new_file_write`: replace any file, insist on a new one, or make a temporary one. */
  readonly FILE_IO_NEWFILE: -2;
  /** A start for `new_file_write`: replace any file, insist on a new one, or make a temporary one. */
  readonly FILE_IO_TEMPFILE: -3;
  /** The name of the latest temporary file that `new_file_write` made, or null. */
  get_tempfile_name(): string | null;

  // Primitives: addresses, dates and arrangements of windows

  /** The service in a struct url_parts. See `parse_url`. */
  readonly URL_FTP: 1;
  /** The service in a struct url_parts. See `parse_url`. */
  readonly URL_HTTP: 2;
  /** The service in a struct url_parts. See `parse_url`. */
  readonly URL_TELNET: 3;
  /** The service in a struct url_parts. See `parse_url`. */
  readonly URL_SSH: 4;
  /** The service in a struct url_parts. See `parse_url`. */
  readonly URL_SCP: 5;
  /** The service in a struct url_parts. See `parse_url`. */
  readonly URL_FILE: 6;
  /** The service in a struct url_parts. See `parse_url`. */
  readonly URL_HTTPS: 7;
  /** Store a date and time in the form 2020-12-31 23:59:00. */
  format_date(
    msg: OutString,
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
  ): void;

  // Primitives: debugging

  /** Nonzero if the EEL function at an index of the name table is single-stepped. See `set-debug`. */
  name_debug(index: number): number;
  /** Set what `name_debug` reads. Only a function written in EEL can be stepped. */
  set_name_debug(index: number, flag: number): void;

  // Primitives: variables by index

  /** The version of Epsilon whose EEL this is, times ten. */
  readonly EELVERSION: 140;
  /** A result of `vartype`. */
  readonly TYPE_CHAR: 1;
  /** A result of `vartype`. */
  readonly TYPE_SHORT: 2;
  /** A result of `vartype`. */
  readonly TYPE_INT: 3;
  /** A result of `vartype`. */
  readonly TYPE_CARRAY: 4;
  /** A result of `vartype`. */
  readonly TYPE_CPTR: 5;
  /** A result of `vartype`. */
  readonly TYPE_POINTER: 6;
  /** A result of `vartype`. */
  readonly TYPE_OTHER: 7;
  /** A result of `vartype`. */
  readonly TYPE_BYTE: 8;
  /** A result of `vartype`. */
  readonly TYPE_INT32: 9;
  /** While this is nonzero, EEL reads and sets the defaults of buffer and window variables. */
  use_default: number;
  /** The type of the variable at an index of the name table, such as `TYPE_INT`; 0 if it is not a variable. */
  vartype(i: number): number;
  /** The type of the variable at an index of the name table, such as `TYPE_INT`; 0 if it is not a variable. */
  var_type(i: number): number;
  /** Define a global, and return its index. type is as from `name_type`, and vtype as from `vartype`. */
  new_variable(name: string | null, type: number, vtype: number, length?: number): number;
  /**
   * Make the function ext_func the new func, and keep the old one as ext_old_func. Write it REPLACE_FUNC, inside a
   * function or outside.
   */
  replace_func(ext: string | null, func: string | null): void;

  // Primitives: control flow

  /** End the command and any macro, with a message that is formatted as by `say`. */
  error(format: string | null, ...values: (number | string | null)[]): void;
  /** `error` without a message. */
  quick_abort(): void;
  /** Nonzero once the abort key is pressed, in a loop that keeps reading this. Any other loop is simply stopped. */
  user_abort: number;
  /** Cancel the command if `user-abort` is set. */
  check_abort(): void;
  /** How many recursive edits are in progress. */
  recursion_level: number;
  /** End the innermost `recursive-edit` when this command is done. */
  leave_recursion(val: number): void;
  /**
   * Close this VS Code window, as `exit` does with an argument. The code goes to an epsilon -wait that started the
   * window.
   */
  leave(exitcode?: number): Promise<void>;
  /** Runs just before `exit`. It calls every function whose name starts with do_when_exiting_. */
  when_exiting(): Promise<void>;

  // Primitives: loading

  /**
   * Find EEL source along EPSPATH, compile it and load it. Flag 1 reports errors, 2 also reports a missing file, and
   * 4 tries the current directory first. Returns 0 if it loaded, 1 if it is missing and 2 if it failed.
   */
  load_eel_from_path(file: string | null, flags: number): Promise<number>;
  /** Load the source of a bytecode file: x.e for x.b or x. Any failure ends the command. */
  load_commands(file: string | null): Promise<void>;
  /** `load_commands` for a file along EPSPATH. It is loaded at once. */
  load_from_path(file: string | null): Promise<void>;
  /** `load_commands` for a file along EPSPATH. It is loaded at once. */
  autoload_commands(file: string | null): Promise<void>;
  /**
   * Compile a file, or the buffer of that name if use_fsys is 0, and load it unless just_check is nonzero. Messages
   * are inserted in the buffer named errors. Returns 0, or 1 if there was an error.
   */
  eel_compile(
    file: string | null,
    use_fsys: number,
    flags: string | null,
    errors: string | null,
    just_check: number,
  ): Promise<number>;
  /** Run EEL statements, or load EEL definitions, as `execute-eel` does. */
  inline_eel(source: string | null): Promise<void>;

  // Exiting and session files

  /**
   * If nonzero, `exit` writes the session file, and a window that the epsilon command starts reads it. The -p flag
   * sets it.
   */
  preserve_session: number;
  /**
   * The session file, in place of ESESSION or epsilon.vses. The -p flag sets it. The extension is always .vses, so
   * that Epsilon's own .ses file is left alone.
   */
  session_file_name: string;
  /** Where the session file is, if not in the customization directory. A dot keeps one in each current directory. */
  session_default_directory: string;
  /**
   * Inside this directory, a session file is first sought from the current directory upward. Empty means everywhere,
   * and NONE nowhere.
   */
  session_tree_root: string;
  /** If zero, no session is restored when the command line names files. */
  session_always_restore: number;
  /** How many files a session reopens. Those seen last come first. */
  session_restore_max_files: number;
  /** How many dired buffers a session brings back. */
  session_restore_max_directories: number;
  /** A session does not reopen a file of more bytes than this. */
  session_restore_biggest_file: number;
  /** Whether a session brings back its current directory. 0: never. 1: always. 2: only with the -w1 flag. */
  session_restore_directory: number;
  /** If zero, a session brings back no dired buffers. */
  session_restore_directory_buffers: number;
  /** If zero, a session brings back its search strings and directory, but no files or windows. */
  session_restore_files: number;
  /** If nonzero, a message from -add or -wait brings the window to the front, unless it only runs commands. */
  server_raises_window: number;
  /** How many of the files on the command line get a window of their own when VS Code starts, or with -vv. */
  max_initial_windows: number;
  /**
   * If nonzero, a pattern on the command line opens each file that matches, instead of a `dired` listing. Over 100
   * files are listed all the same.
   */
  expand_wildcards: number;
  /**
   * Keeps out messages from the epsilon command. With bit 1 this window refuses them, and -add does not see it. With
   * bit 2 it keeps them until the bit is cleared.
   */
  reject_client_connections: number;
  /**
   * Where temporary files go: the first of these directories that exists. They are separated by colons, or on Windows
   * by semicolons. The -fs flag sets it.
   */
  temporary_directories: string;
  /**
   * How long a slow command works between looks for the abort key, in quarters of a millisecond. The -ks flag sets
   * it.
   */
  abort_check_interval: number;

  // Primitives: buffer text

  /** The number of characters in the buffer, those hidden by narrowing included. */
  size(): number;
  /** `size` for the buffer with that number. */
  buf_size(bnum: number): number;
  /** The character after a position, or -1 outside the accessible text. */
  character(pos: number): number;
  /** The character after point, or -1 at the end. */
  curchar(): number;
  /** Insert one character before point. */
  insert(ch: number): void;
  /** Insert a string before point. */
  stuff(str: string | null): void;
  /** Insert the first len characters of a string before point, in the buffer with that number. */
  buf_stuff(bnum: number, s: string | null, len: number): void;
  /** Insert formatted text before point. Returns its length. */
  bprintf(format: string | null, ...values: (number | string | null)[]): number;
  /** `bprintf` into the buffer with that number. */
  buf_printf(bnum: number, format: string | null, ...values: (number | string | null)[]): number;
  /** `bprintf` into the buffer with that name, which is made if there is none. */
  buffer_printf(buf: string | null, format: string | null, ...values: (number | string | null)[]): number;
  /** Delete the text between two positions, given in either order. */
  delete(pos1: number, pos2: number): void;
  /** Kill the text between two positions, so that `yank` brings it back. */
  do_save_kill(pos1: number, pos2: number): void;
  /** Change the character after a position. Point and spots stay where they are. */
  replace(pos: number, ch: number): void;
  /** Copy the text between two positions into a string. */
  grab(pos1: number, pos2: number, to: OutString): void;
  /** `grab` from the buffer with that number. */
  buf_grab_bytes(buf: number, from: number, to: number, dest: OutString): void;
  /** Copy the rest of the current line of the buffer with that number, and move its point to the next line. */
  grab_line(bnum: number, str: OutString): void;
  /** Copy text to point in the named buffer, which is made if there is none. There the copy becomes the region. */
  xfer(buf: string | null, from: number, to: number): void;
  /** `xfer` to the buffer with that number. */
  buf_xfer(bnum: number, from: number, to: number): void;
  /** `buf_xfer`, but the other buffer's mark is left alone. */
  raw_xfer(bnum: number, from: number, to: number): void;
  /** `buf_xfer`, with the colours that `set_character_color` gave the text. */
  buf_xfer_colors(bnum: number, from: number, to: number): void;
  /** Insert the text of the buffer with that number before point, and put the mark at its start. */
  grab_buffer(bnum: number): void;
  /** Nonzero if the buffer has unsaved changes. Assigning does not affect VS Code's own mark on the tab. */
  modified: number;

  // Primitives: point and mark

  /** The position of the caret: how many characters come before it. It cannot leave the accessible text. */
  point: number;
  /** The position of the other end of the region. */
  mark: number;
  /** Turn a line or inclusive region into a normal one of the same text, by moving point and the mark. */
  fix_region(): void;
  /** Highlight the region. */
  highlight_on(): void;
  /** Stop highlighting the region. The mark stays. */
  highlight_off(): void;
  /** Nonzero while the region is highlighted. */
  is_highlight_on(): number;
  /** The type of the region: `REGNORM`, `REGLINE`, `REGRECT` or `REGINCL`. */
  region_type(): number;
  /** Give the region a type; see `region_type`. Any other value changes nothing. */
  set_region_type(type?: number): void;
  /** A type of region: normal, whole lines, a rectangle, or inclusive. See `region_type`. */
  readonly REGNORM: 1;
  /** A type of region: normal, whole lines, a rectangle, or inclusive. See `region_type`. */
  readonly REGLINE: 2;
  /** A type of region: normal, whole lines, a rectangle, or inclusive. See `region_type`. */
  readonly REGRECT: 3;
  /** A type of region: normal, whole lines, a rectangle, or inclusive. See `region_type`. */
  readonly REGINCL: 4;

  // Primitives: narrowing

  /** How many characters at the start of the buffer are out of reach. Positions still count them. */
  narrow_start: number;
  /** How many characters at the end of the buffer are out of reach. It is a count, not a position. */
  narrow_end: number;
  /** The accessible position nearest to p. */
  narrow_position(p: number): number;

  // Primitives: undo

  /**
   * Undo one step, or redo one if is_undo is 0. The bits of the result tell what the step had done, and whether it
   * was a whole command. It is `UNDO_END` if there was no step, and 0 in a new buffer until it is shown or
   * `undo_mainloop` runs in it.
   */
  undo_op(is_undo: number): Promise<number>;
  /** End an undo step, so that `undo` stops here. */
  undo_redisplay(): Promise<void>;
  /** End an undo step as the end of a command does, so that `undo-by-commands` stops here too. */
  undo_mainloop(): Promise<void>;
  /**
   * Assigning leaves that number in the undo history. When `undo_op` comes to it, it puts it back here and returns
   * UNDO_FLAG. Between two edits of one command, call `undo_redisplay` first.
   */
  undo_flag: number;
  /** A bit in the result of `undo_op`. */
  readonly UNDO_INSERT: 1;
  /** A bit in the result of `undo_op`. */
  readonly UNDO_DELETE: 2;
  /** A bit in the result of `undo_op`. */
  readonly UNDO_REPLACE: 4;
  /** A bit in the result of `undo_op`. */
  readonly UNDO_MOVE: 8;
  /** A bit in the result of `undo_op`. */
  readonly UNDO_REDISP: 16;
  /** A bit in the result of `undo_op`. */
  readonly UNDO_END: 64;

  // Primitives: moving

  /** Move past the next newline and return 1, or move to the end and return 0. */
  nl_forward(): number;
  /** Move to just before the previous newline and return 1, or move to the start and return 0. */
  nl_reverse(): number;
  /**
   * Do `nl_forward` cnt times, or `nl_reverse` if cnt is negative. Returns the count that was left at an end of the
   * buffer.
   */
  move_by_lines(cnt: number): number;
  /** Move to the start of the line. */
  to_begin_line(): void;
  /** Move to the end of the line. */
  to_end_line(): void;
  /** The position where the line starts. */
  give_begin_line(): number;
  /** The position where the line ends. */
  give_end_line(): number;
  /** Move to the start of a line. The first accessible one is 1. */
  go_line(num: number): void;
  /** `go_line` in the buffer with that number. */
  buf_go_line(buf: number, num: number): void;
  /** How many newlines lie between two positions. */
  lines_between(from: number, to: number, abort_ok?: number): number;
  /** How many newlines the buffer with that number holds. */
  count_lines_in_buf(buf: number, abortok: number): number;
  /**
   * In EEL this is written move_level. Find the next character of findch, go on past its partner, which has the same
   * place in otherch, and return 1. Nested pairs are skipped. With no such character it goes to the end of the
   * buffer. With no partner it stays and returns 0, and says so if show is nonzero. A mode can do the search itself,
   * by mode_move_level.
   */
  move_over_level(
    dir: number,
    findch: string | null,
    otherch: string | null,
    show?: number,
    stop_on_key?: number,
  ): Promise<number>;
  /**
   * Move past the first character of findch that no character of otherch balances, and return 1; else stay and return
   * 0.
   */
  move_to_delimiter(
    dir: number,
    findch: string | null,
    otherch: string | null,
    show?: number,
    stop_on_key?: number,
  ): number;
  /** Nonzero if only spaces, tabs and newlines lie between two positions. */
  all_blanks(from: number, to: number): number;

  // Primitives: searching

  /**
   * Search for text, forward if dir is 1 and backward if it is -1. Returns 1 with point at the far end of the match,
   * or 0 with point at the end of the buffer. Obeys `case-fold`.
   */
  search(dir: number, str: string | null): Promise<number>;
  /**
   * `search` for a regular expression. The flags are 1, -1, or bits such as `RE_REVERSE`. A bad pattern gives 0 and a
   * message.
   */
  re_search(flags: number, pat: string | null): Promise<number>;
  /** Prepare a pattern for `re_match`. Returns nonzero if it is bad. */
  re_compile(flags: number, pat: string | null): number;
  /** The far end of a match at point of what `re_compile` was last given, or -1 if there is none. Point stays. */
  re_match(): Promise<number>;
  /**
   * Search as the bits `REGEX`, `REVERSE` and `WORD` say. It obeys `case-fold`, unless `FOLD` ignores case or
   * `MODFOLD` alone heeds it. Returns 1 with point past the match. Else point stays, and it returns 0, `DSBAD` or
   * `DSABORT`.
   */
  do_searching(flags: number, str: string | null): Promise<number>;
  /**
   * Go to the start of the next line that has the text at that column, or at any if col is -1, and return 1; else
   * return 0.
   */
  col_search(str: string | null, col: number): Promise<number>;
  /**
   * The length of a match of a regular expression that starts at point, or 0. Point stays, unless dest is given: then
   * the match is copied there, and point moves past it.
   */
  parse_string(flags: number, pat: string | null, dest?: OutString): Promise<number>;
  /** Nonzero if a regular expression matches at a position, forward if dir is 1 and backward if it is -1. Point stays. */
  matches_at(pos: number, dir: number, pat: string | null): Promise<number>;
  /** `matches_at`, but it returns the length of the match. */
  matches_at_length(pos: number, dir: number, pat: string | null): Promise<number>;
  /** Nonzero if a regular expression matches somewhere between two positions. Point stays. */
  matches_in(start: number, end: number, pat: string | null): Promise<number>;
  /** Where group n of the last match starts, or ends if open is 0. It is -1 if the group took no part. */
  find_group(n: number, open: number): number;
  /** The end of the last match that is nearer to where the search began. */
  matchstart: number;
  /** The end of the last match that is farther from where the search began. */
  matchend: number;
  /**
   * What the abort key does to a searching primitive. `ABORT_JUMP`: it aborts the command. `ABORT_ERROR`: the
   * primitive returns that. `ABORT_IGNORE`: nothing.
   */
  abort_searching: number;
  /** A value for `abort-searching`. */
  readonly ABORT_IGNORE: 0;
  /** A value for `abort-searching`. */
  readonly ABORT_JUMP: -1;
  /** A value for `abort-searching`. */
  readonly ABORT_ERROR: -2;
  /** A result of `do_searching`: the pattern is bad, or the user aborted. See `abort-searching`. */
  readonly DSBAD: -1;
  /** A result of `do_searching`: the pattern is bad, or the user aborted. See `abort-searching`. */
  readonly DSABORT: -2;
  /** A flag for `re_search`. */
  readonly RE_FORWARD: 0;
  /** A flag for `re_search`. */
  readonly RE_REVERSE: 2;
  /** A flag for `re_search`. */
  readonly RE_FIRST_END: 4;
  /** A flag for `re_search`. */
  readonly RE_SHORTEST: 8;
  /** A flag for `re_search`. */
  readonly RE_IGNORE_COLOR: 16;
  /** A flag for `do_searching` and `string_replace`. */
  readonly FOLD: 1;
  /** A flag for `do_searching` and `string_replace`. */
  readonly REGEX: 2;
  /** A flag for `do_searching` and `string_replace`. */
  readonly REVERSE: 4;
  /** A flag for `do_searching` and `string_replace`. */
  readonly WORD: 8;
  /** A flag for `do_searching` and `string_replace`. */
  readonly QUERY: 16;
  /** A flag for `do_searching` and `string_replace`. */
  readonly MODFOLD: 32;

  // Primitives: searching

  /**
   * Replace each match from point on, and return how many. The flags are those of `do_searching`; with `QUERY` it
   * asks about each.
   */
  string_replace(str: string | null, with_: string | null, flags: number): Promise<number>;
  /** How many matches the latest `string_replace` replaced. */
  replace_num_found: number;
  /** How many matches the latest `string_replace` replaced. */
  replace_num_changed: number;

  // Primitives: sorting

  /** Whether sorting ignores the difference between capitals and small letters. 0: no. 1: yes. 2: as `case-fold` says. */
  sort_case_fold: number;
  /**
   * Insert this buffer's lines after point in the named one, sorted by their text from column col on; backward if rev
   * is 1. Obeys `case-fold`.
   */
  buffer_sort(newbuf: string | null, col?: number, rev?: number): void;
  /** `buffer_sort`, but it obeys `sort-case-fold`. */
  do_buffer_sort(newbuf: string | null, col: number, rev: number): void;
  /** `do_buffer_sort` for the named buffer, in place. */
  sort_another(buf: string | null, col: number, rev: number): void;
  /** `do_buffer_sort` for the text between two positions, in place. */
  do_sort_region(from: number, to: number, col: number, rev: number): void;

  // Primitives: columns

  /** The column of point. Columns count from 0, with tabs expanded. */
  current_column(): number;
  /** The column of a position. */
  get_column(pos: number): number;
  /** How many columns the text from point to a position takes, if point were at column 0. */
  horizontal(pos: number): number;
  /**
   * How many columns a character takes when it starts at that column. Wide characters and control characters take
   * two.
   */
  display_width(ch: number, col: number): number;
  /** The column where the text starts, on the line that holds a position. */
  get_indentation(pos: number): number;
  /** The position of a column on this line, or of its end if it is shorter. */
  column_to_pos(col: number): number;
  /** `column_to_pos` for the line that holds the position p. */
  give_position_at_column(p: number, col: number): number;
  /** Move to a column of this line, or to its end if it is shorter. */
  move_to_column(col: number): void;
  /** Move to exactly that column, by padding a short line or turning a tab into spaces. */
  force_to_column(col: number): void;
  /** Replace the blanks before point so that it is at that column. Obeys `indent-with-tabs`. */
  to_column(col: number): void;
  /** Make this line's text start at that column, and move there. */
  indent_to_column(col: number): void;
  /**
   * If text is highlighted, move its lines right by one tab stop, or left if rev is nonzero, and return 1. Else
   * return 0.
   */
  maybe_indent_rigidly(rev: number): Promise<number>;
  /** Insert the tabs and spaces that reach from one column to another. */
  insert_to_column(start: number, end: number): void;

  // Primitives: buffers

  /** The number of the current buffer. Assigning switches buffers until the command ends; no window changes. */
  bufnum: number;
  /** The name of the current buffer. Assigning switches buffers, as with `bufnum`. An unknown name is ignored. */
  bufname: string;
  /** The number of the buffer with that name, which is made if there is none. */
  create(buf: string | null): number;
  /** `create`, but the buffer is also emptied. */
  zap(buf: string | null): number;
  /** Empty the buffer with that number, and return the number. */
  buf_zap(bnum: number): number;
  /** Make a buffer that lists leave out, and return its number. */
  tmp_buf(): number;
  /** `tmp_buf`, but it returns the name. */
  temp_buf(): string | null;
  /** Nonzero if a buffer has that name. */
  exist(buf: string | null): number;
  /** Nonzero if a buffer has that number. */
  buf_exist(bnum: number): number;
  /** Rename the current buffer and return 1, or return 0 if the name is taken. */
  change_buffer_name(newname: string | null): number;
  /**
   * Close the named buffer, if there is one. Unsaved changes are discarded without a question. In EEL it is an error
   * if a program is running there.
   */
  delete_buffer(buf: string | null): Promise<void>;
  /** `delete_buffer` by number. */
  buf_delete(bnum: number): Promise<void>;
  /** Close the named buffer, asking first if it has unsaved changes. */
  drop_buffer(buf: string | null): Promise<void>;
  /** Nonzero if closing the current buffer would lose the user's changes. */
  is_unsaved_buffer(): number;
  /** Nonzero if `is_unsaved_buffer` holds for any buffer that is not empty. */
  unsaved_buffers(): number;
  /** Give one buffer another's values of the per-buffer variables. If frombuf is 0 it gets the defaults. */
  copy_buffer_variables(tobuf: number, frombuf: number): void;

  // Primitives: catching changes

  /** If nonzero, `on_modify` runs before a command changes this buffer. */
  call_on_modify: number;
  /**
   * The function that `on_modify` calls for this buffer, if any. By returning, it allows a change even to a read-only
   * buffer.
   */
  buffer_on_modify: number;
  /**
   * Runs before each change to a buffer whose `call-on-modify` is set, and may forbid it with an error. It calls
   * `buffer-on-modify`, or else `normal_on_modify`.
   */
  on_modify(): void;
  /** Abort if the buffer is read-only. */
  normal_on_modify(): void;
  /** Make the checks that come before a change to the buffer with that number, without changing it. */
  check_modify(buf: number): void;
  /**
   * Why the buffer is read-only: 1 by the user's choice, 2 because its file is, or 4 by `all-read-only`. It is 0 if
   * it is writable, and keeps any other value.
   */
  _buf_readonly: number;

  // Primitives: files

  /**
   * How this buffer's lines end in its file: `FILETYPE_UNIX`, `FILETYPE_MSDOS` and so on. A document has only those
   * two.
   */
  translation_type: number;
  /** A way of ending lines in a file. See `translation-type`. */
  readonly FILETYPE_BINARY: 0;
  /** A way of ending lines in a file. See `translation-type`. */
  readonly FILETYPE_MSDOS: 1;
  /** A way of ending lines in a file. See `translation-type`. */
  readonly FILETYPE_UNIX: 2;
  /** A way of ending lines in a file. See `translation-type`. */
  readonly FILETYPE_MAC: 3;
  /** A way of ending lines in a file. See `translation-type`. */
  readonly FILETYPE_AUTO: 5;
  /**
   * Replace this buffer's text with a file's, and set `translation-type`. Returns 0, or a code as in `errno`. A file
   * that is not valid in VS Code's encoding is read as Windows-1252, and a temporary buffer writes it back so.
   */
  file_read(file: string | null, transl: number): Promise<number>;
  /** `file_read`, and show any failure. For a file that does not exist it says "New file." */
  do_file_read(s: string | null, transl: number): Promise<number>;
  /**
   * `do_file_read`, and make it this buffer's file, in that file's mode. A replacement is also called when a file is
   * first shown.
   */
  read_file(file: string | null, transl: number): Promise<number>;
  /** Insert a file's text between point and the mark. Returns 0, or shows the failure and returns its code. */
  do_insert_file(file: string | null, transl: number): Promise<number>;
  /** Write the whole buffer to a file, and clear `modified`. Returns 0, or a code as in `errno`. */
  file_write(file: string | null, transl: number): Promise<number>;
  /** `file_write` for the text between two positions. */
  write_part(file: string | null, transl: number, start: number, end: number): Promise<number>;
  /**
   * Save this buffer as `save-file` does, whatever the arguments. Returns 0, or shows the failure and returns its
   * code.
   */
  do_save_file(backup: number, checkdate: number, getdate: number): Promise<number>;
  /**
   * Open a file in the current window. VS Code finds its line ends. Returns 0, or shows the failure and returns its
   * code.
   */
  find_it(fname: string | null, transl: number): Promise<number>;
  /** The same as `find_it`. */
  do_find(file: string | null, transl: number): Promise<number>;
  /** The same as `find_it`: a file has only one buffer. */
  find_in_other_buf(file: string | null, transl: number): Promise<number>;
  /** Make the buffer of a file current and return 1, or return 0 if it is not open. No window changes. */
  look_file(fname: string | null): Promise<number>;
  /** Show what a code from a file primitive means. The text unknown stands in for a code that has no meaning. */
  file_error(code: number, file: string | null, unknown: string | null): void;

  // Primitives: file names

  /** An array of this many characters holds any file name. */
  readonly FNAMELEN: 4096;
  /** The character between the parts of a file name. It is a slash on every system. */
  path_sep: number;
  /** The absolute name of this buffer's file, or an empty string. Assigning changes where `save-file` writes. */
  filename: string;
  /** Store the current directory. */
  getcd(dir: OutString): void;
  /** Change the current directory. Returns 0, or -1 with `errno` set. */
  chdir(dir: string | null): Promise<number>;
  /** Store the directory of this buffer's file with a final slash, or an empty string if it has none. */
  put_directory(dir: OutString): void;
  /** `put_directory`, but it falls back on the current directory. Returns whether the buffer has one of its own. */
  get_buffer_directory(dir: OutString): number;
  /**
   * Make a file name absolute, in place, starting from dir or the current directory. It expands ~ and environment
   * variables.
   */
  absolute(file: OutString, dir?: string | null): void;
  /** Store a file name without its directory if that is, or lies inside, dir or the current directory. */
  relative(abs: string | null, rel: OutString, dir?: string | null): void;
  /** Nonzero if a file name is not absolute. */
  is_relative(fname: string | null): number;
  /** Nonzero for a slash, and on Windows for a backslash. */
  is_path_separator(ch: number): number;
  /** Make the name of a directory end in a slash, in place. */
  add_final_slash(fname: OutString): void;
  /** Compare two file names, giving -1, 0 or 1. Case does not count on Windows and macOS. */
  fnamecmp(f1: string | null, f2: string | null): number;
  /** The absolute name of a file along EPSPATH, or null. If curdir is nonzero, the current directory is tried first. */
  lookpath(file: string | null, curdir?: number): Promise<string | null>;

  // Primitives: file names

  /** Nonzero if a file name has wildcards. */
  is_pattern(str: string | null): number;
  /**
   * The absolute name of the next file that matches a pattern, or null after the last. `STARTMATCH` starts from the
   * first. Without `EXACTONLY`, the pattern need match only the start of a name.
   */
  file_match(s: string | null, flags: number): Promise<string | null>;
  /** A flag for `file_match`: whole names only; no directories; only directories. */
  readonly EXACTONLY: 2;
  /** A flag for `file_match`: whole names only; no directories; only directories. */
  readonly FM_NO_DIRS: 16;
  /** A flag for `file_match`: whole names only; no directories; only directories. */
  readonly FM_ONLY_DIRS: 32;

  // Primitives: the file system

  /** Delete a file. Returns 0, or -1 with `errno` set. */
  delete_file(file: string | null): Promise<number>;
  /** Rename a file or directory, in place of any file that has the new name. Returns 0, or -1 with `errno` set. */
  rename_file(oldfile: string | null, newfile: string | null): Promise<number>;
  /** Copy a file. Returns 0, or -1 with `errno` set. */
  copyfile(oldfile: string | null, newfile: string | null): Promise<number>;
  /** Make a directory, and any missing ones above it if makeparents is nonzero. Returns 0, or -1 with `errno` set. */
  mkdir(dir: string | null, makeparents?: number): Promise<number>;
  /** Remove an empty directory. Returns 0, or -1 with `errno` set. */
  rmdir(dir: string | null): Promise<number>;
  /** Nonzero if a directory has that name. */
  is_directory(str: string | null): Promise<number>;
  /** 1 if a file is read-only, 0 if it can be written, and -1 if there is no such file. */
  get_file_read_only(fname: string | null): Promise<number>;
  /** Make a file read-only, or writable if val is 0. Returns 0 if that failed. */
  set_file_read_only(fname: string | null, val: number): Promise<number>;

  // Primitives: character types

  /** 1 for a space, tab, newline or Unicode separator, else 0. */
  isspace(ch: number): number;
  /** 1 for a digit from 0 to 9, else 0. */
  isdigit(ch: number): number;
  /** 1 for a hexadecimal digit, else 0. */
  isxdigit(ch: number): number;
  /** 1 for a letter of any alphabet, else 0. */
  isalpha(ch: number): number;
  /** 1 for a small letter, else 0. */
  islower(ch: number): number;
  /** 1 for a capital letter, else 0. */
  isupper(ch: number): number;
  /** 1 for a letter or digit, else 0. */
  isalnum(ch: number): number;
  /** 1 for a letter, digit or underscore, else 0. */
  isident(ch: number): number;
  /** 1 for punctuation or a symbol, else 0. */
  ispunct(ch: number): number;
  /** 1 for a control character, else 0. */
  iscntrl(ch: number): number;
  /** 1 for anything but a control character, else 0. */
  isprint(ch: number): number;
  /** 1 for anything but a space or control character, else 0. */
  isgraph(ch: number): number;
  /** Nonzero if the string holds a capital letter. */
  any_uppercase(p: string | null): number;
  /** The small form of a letter. Any other character is returned as it is. */
  tolower(ch: number): number;
  /** The capital form of a letter. Any other character is returned as it is. */
  toupper(ch: number): number;

  // Primitives: the name table

  /** The name at an index of the name table, or null. */
  name_name(index: number): string | null;
  /** What the name at an index stands for, such as `NT_COMMAND`; 0 if it is not defined. */
  name_type(index: number): number;
  /** Nonzero if the name at an index is a variable that `set-variable` offers. */
  name_user(i: number): number;
  /** The highest index of the name table. */
  final_index(): number;
  /** Call a function or macro and return 1, or return 0 if none has that name. */
  try_calling(name: string | null): Promise<number>;
  /** Delete the definition of a name. */
  drop_name(name: string | null): void;
  /** Give a definition another name. What called or was bound to the new name now reaches it. */
  replace_name(old: string | null, new_: string | null): void;
  /** The value of the numeric variable at an index; 0 if it is anything else. */
  get_num_var(i: number): number;
  /** Set the numeric variable at an index. Anything else there is left alone. */
  set_num_var(i: number, value: number): void;
  /** The value of the string variable at an index; null if it is anything else. */
  get_str_var(i: number): string | null;
  /** Set the string variable at an index. Anything else there is left alone. */
  set_str_var(i: number, value: string | null): void;
  /** A result of `name_type`. No name here is a colour scheme, or waits to be autoloaded. */
  readonly NT_COMMAND: 1;
  /** A result of `name_type`. No name here is a colour scheme, or waits to be autoloaded. */
  readonly NT_SUBR: 2;
  /** A result of `name_type`. No name here is a colour scheme, or waits to be autoloaded. */
  readonly NT_MACRO: 3;
  /** A result of `name_type`. No name here is a colour scheme, or waits to be autoloaded. */
  readonly NT_TABLE: 4;
  /** A result of `name_type`. No name here is a colour scheme, or waits to be autoloaded. */
  readonly NT_VAR: 5;
  /** A result of `name_type`. No name here is a colour scheme, or waits to be autoloaded. */
  readonly NT_BUFVAR: 6;
  /** A result of `name_type`. No name here is a colour scheme, or waits to be autoloaded. */
  readonly NT_WINVAR: 7;
  /** A result of `name_type`. No name here is a colour scheme, or waits to be autoloaded. */
  readonly NT_COLSCHEME: 8;
  /** A result of `name_type`. No name here is a colour scheme, or waits to be autoloaded. */
  readonly NT_BUILTVAR: 9;
  /** A result of `name_type`. No name here is a colour scheme, or waits to be autoloaded. */
  readonly NT_AUTOLOAD: 10;
  /** A result of `name_type`. No name here is a colour scheme, or waits to be autoloaded. */
  readonly NT_AUTOSUBR: 11;

  // Primitives: messages

  /** Show a formatted message in the echo area, and log it in #messages#. Returns its length. */
  say(format: string | null, ...values: (number | string | null)[]): number;
  /** The same as `say`. The echo area has no cursor to leave after the text. */
  sayput(format: string | null, ...values: (number | string | null)[]): number;
  /** Show a formatted message without logging it. Returns its length. */
  note(format: string | null, ...values: (number | string | null)[]): number;
  /** The same as `note`. The echo area has no cursor to leave after the text. */
  noteput(format: string | null, ...values: (number | string | null)[]): number;
  /** `note`. The message stays until the next command, whatever column and time say. */
  show_text(column: number, time: number, format: string | null, ...values: (number | string | null)[]): void;
  /** Light up the echo area, in place of a bell. */
  ding(): void;
  /** `ding` if want is nonzero. */
  maybe_ding(want: number): void;

  // Primitives: prompts

  /** Read a line of text. The abort key aborts the command. */
  get_string(res: OutString, pr: string | null): Promise<void>;
  /** `get_string` with a default, which an empty answer also gives. */
  get_strdef(res: OutString, pr: string | null, def?: string | null): Promise<void>;
  /** `get_string` with def typed in. An empty answer stays empty. */
  get_strnone(res: OutString, pr: string | null, def?: string | null): Promise<void>;
  /** Read a file name, with completion. The result is absolute. */
  get_file(res: OutString, pr: string | null, def?: string | null): Promise<void>;
  /** The same as `get_file`. */
  get_absolute_file(res: OutString, pr: string | null, def?: string | null): Promise<void>;
  /** `get_file`, starting from this buffer's directory. */
  get_file_dir(res: OutString, pr: string | null): Promise<void>;
  /** Read the name of a buffer, with completion. */
  get_buf(res: OutString, pr: string | null, def?: string | null): Promise<void>;
  /** Read the name of a command, with completion. */
  get_cmd(res: OutString, pr: string | null, def?: string | null): Promise<void>;
  /** Read the name of a function, with completion. */
  get_func(res: OutString, pr: string | null, def?: string | null): Promise<void>;
  /** Read the name of a variable, with completion. */
  get_var(res: OutString, pr: string | null, def?: string | null, flags?: number): Promise<void>;
  /** Read the name of a macro, with completion. */
  get_macname(res: OutString, pr: string | null, def?: string | null): Promise<void>;
  /** Read the name of a command, and return its index in the name table. */
  get_command_index(pr: string | null): Promise<number>;
  /** The numeric argument if there is one, which then does not repeat the command. Otherwise it reads a number. */
  get_number(pr: string | null): Promise<number>;
  /**
   * Read a line with completion. For the text so far, finder is called until it returns null, and returns a candidate
   * each time. The first call has `STARTMATCH` in its flags.
   */
  comp_read(
    response: OutString,
    prmpt: string | null,
    finder: (partial: string, flags: number) => unknown,
    flags: number,
    def: string | null,
  ): Promise<void>;
  /**
   * Let the user choose a line of the buffer with the number list. Returns 1, or 0 if the user cancels. There are no
   * buttons.
   */
  get_choice(
    list: number,
    resp: OutString,
    title: string | null,
    msg: string | null,
    b1: string | null,
    b2: string | null,
    b3: string | null,
  ): Promise<number>;
  /** A flag for `comp_read`: no effect; ignore case; take only a candidate; take an empty answer too. */
  readonly CAUTIOUS: 256;
  /** A flag for `comp_read`: no effect; ignore case; take only a candidate; take an empty answer too. */
  readonly COMP_FOLD: 512;
  /** A flag for `comp_read`: no effect; ignore case; take only a candidate; take an empty answer too. */
  readonly MUST_MATCH: 1024;
  /** A flag for `comp_read`: no effect; ignore case; take only a candidate; take an empty answer too. */
  readonly NONE_OK: 2048;
  /** Asks a function that lists matches, such as `file_match`, for the first of them. */
  readonly STARTMATCH: 1;

  // Primitives: keys

  /**
   * Wait for a key, from the user or a macro, and return its generic code. The abort key is returned like any other,
   * and sets `user-abort`; but three in a row abort.
   */
  getkey(): Promise<number>;
  /** `getkey`, with the result only in `key` and `full_key`. */
  wait_for_key(): Promise<void>;
  /** Nonzero if `getkey` would not have to wait. */
  char_avail(): number;
  /** Nonzero while a keyboard macro is running. */
  in_macro(): number;
  /** While it is nonzero, a running macro is set aside, and keys come from the user. */
  ignore_kbd_macro: number;
  /** Nonzero if the latest key came from a macro. */
  key_from_macro: number;
  /** How many keys the current command has read, with those that started it. */
  cmd_len: number;
  /**
   * For a command that is about to move point: start a highlight if its key has Shift, and else end one that Shift
   * made.
   */
  do_shift_selects(): void;
  /** The character that a key also stands for, such as Ctrl-m for Enter. Any other key is returned as it is. */
  generic_key(k: number): number;
  /** A key to be read before any other, or -1. */
  ungot_key: number;
  /** Add a key's name to the end of a string: Ctrl-a, or with a nonzero style C-A as in command files. */
  show_char(str: OutString, key: number, style?: number): void;
  /** Run what `key` is bound to, `iter` times. If it is a prefix, more keys are read. */
  do_topkey(): Promise<void>;
  /** `do_topkey`, but in the key tables where the latest key was looked up, so that a prefix before it still counts. */
  do_again(): Promise<void>;
  /** `do_topkey`, but only once. */
  run_topkey(): Promise<void>;
  /**
   * The numeric argument, counting down as the command is repeated. A command that uses the number sets it to 0 to
   * run once.
   */
  iter: number;
  /** Nonzero if the user gave a numeric argument. */
  has_arg: number;
  /** A number that a command leaves for the next to find in `prev-cmd`. It starts as 0. */
  this_cmd: number;
  /** What the previous command left in `this-cmd`. */
  prev_cmd: number;
  /** Let the next command see the `prev-cmd` that this one saw. */
  invisible_cmd(): void;
  /** The Escape character. */
  readonly ESC: 27;
  /** The code of a cursor or editing key. */
  readonly KEYHOME: 1114112;
  /** The code of a cursor or editing key. */
  readonly KEYEND: 1114113;
  /** The code of a cursor or editing key. */
  readonly KEYPGUP: 1114114;
  /** The code of a cursor or editing key. */
  readonly KEYPGDN: 1114115;
  /** The code of a cursor or editing key. */
  readonly KEYUP: 1114116;
  /** The code of a cursor or editing key. */
  readonly KEYDOWN: 1114117;
  /** The code of a cursor or editing key. */
  readonly KEYLEFT: 1114118;
  /** The code of a cursor or editing key. */
  readonly KEYRIGHT: 1114119;
  /** The code of a cursor or editing key. */
  readonly KEYINSERT: 1114120;
  /** The code of a cursor or editing key. */
  readonly KEYDELETE: 1114121;
  /** The code of a cursor or editing key. VS Code does not tell it from its twin on the keypad. */
  readonly GREYHOME: 1114112;
  /** The code of a cursor or editing key. VS Code does not tell it from its twin on the keypad. */
  readonly GREYEND: 1114113;
  /** The code of a cursor or editing key. VS Code does not tell it from its twin on the keypad. */
  readonly GREYPGUP: 1114114;
  /** The code of a cursor or editing key. VS Code does not tell it from its twin on the keypad. */
  readonly GREYPGDN: 1114115;
  /** The code of a cursor or editing key. VS Code does not tell it from its twin on the keypad. */
  readonly GREYUP: 1114116;
  /** The code of a cursor or editing key. VS Code does not tell it from its twin on the keypad. */
  readonly GREYDOWN: 1114117;
  /** The code of a cursor or editing key. VS Code does not tell it from its twin on the keypad. */
  readonly GREYLEFT: 1114118;
  /** The code of a cursor or editing key. VS Code does not tell it from its twin on the keypad. */
  readonly GREYRIGHT: 1114119;
  /** The code of a cursor or editing key. VS Code does not tell it from its twin on the keypad. */
  readonly GREYINSERT: 1114120;
  /** The code of a cursor or editing key. VS Code does not tell it from its twin on the keypad. */
  readonly GREYDELETE: 1114121;
  /** The code of the key itself, as opposed to the control character that it stands for. */
  readonly GREYENTER: 1114122;
  /** The code of the key itself, as opposed to the control character that it stands for. */
  readonly GREYBACK: 1114123;
  /** The code of the key itself, as opposed to the control character that it stands for. */
  readonly GREYTAB: 1114124;
  /** The code of the key itself, as opposed to the control character that it stands for. */
  readonly GREYESC: 1114125;
  /** The code of a key on the keypad. */
  readonly GREYPLUS: 1114126;
  /** The code of a key on the keypad. */
  readonly GREYMINUS: 1114127;
  /** The code of a key on the keypad. */
  readonly GREYSTAR: 1114128;
  /** The code of a key on the keypad. */
  readonly GREYSLASH: 1114129;
  /** The code of a key on the keypad. */
  readonly NUMDOT: 1114130;
  /** The code of a key on the keypad. */
  readonly NUMENTER: 1114131;

  // Primitives: idling

  /**
   * Runs while the editor waits for a command, as a function given to `add_buffer_when_idle` does, but in every
   * buffer. The stock one has nothing to do, and returns 0, which asks for another call in a second.
   */
  when_idle(times: number): number;
  /**
   * Have a function called while the editor waits for a key in that buffer. It is told how often it has been called
   * since the last command, and returns the hundredths of a second until its next call, or -1 for none.
   */
  add_buffer_when_idle(buf: number, func: (times: number) => unknown): void;
  /** Undo `add_buffer_when_idle`. */
  delete_buffer_when_idle(buf: number, func: (times: number) => unknown): void;

  // Primitives: modes

  /** Put this buffer in the mode for .c files, by `c-mode`. */
  suffix_c(): Promise<void>;
  /** Put this buffer in the mode for .h files, by `c-mode`. */
  suffix_h(): Promise<void>;
  /** Put this buffer in the mode for .cpp files, by `c-mode`. */
  suffix_cpp(): Promise<void>;
  /** Put this buffer in the mode for .e files, by `c-mode`. */
  suffix_e(): Promise<void>;
  /** Put this buffer in the mode for .java files, by `c-mode`. */
  suffix_java(): Promise<void>;
  /** Put this buffer in the mode for .asm files, by `asm-mode`. */
  suffix_asm(): Promise<void>;
  /** Put this buffer in the mode for .bat files, by `batch-mode`. */
  suffix_bat(): Promise<void>;
  /** Put this buffer in the mode for .css files, by `css-mode`. */
  suffix_css(): Promise<void>;
  /** Put this buffer in the mode for .html files, by `html-mode`. */
  suffix_html(): Promise<void>;
  /** Put this buffer in the mode for .ini files, by `ini-mode`. */
  suffix_ini(): Promise<void>;
  /** Put this buffer in the mode for .php files, by `php-mode`. */
  suffix_php(): Promise<void>;
  /** Put this buffer in the mode for .pl files, by `perl-mode`. */
  suffix_pl(): Promise<void>;
  /** Put this buffer in the mode for .py files, by `python-mode`. */
  suffix_py(): Promise<void>;
  /** Put this buffer in the mode for .sh files, by `shell-mode`. */
  suffix_sh(): Promise<void>;
  /** Put this buffer in the mode for .xml files, by `xml-mode`. */
  suffix_xml(): Promise<void>;
  /** Put this buffer in the mode for .cxx files, by `c-mode`. */
  suffix_cxx(): Promise<void>;
  /** Put this buffer in the mode for .cc files, by `c-mode`. */
  suffix_cc(): Promise<void>;
  /** Put this buffer in the mode for .hpp files, by `c-mode`. */
  suffix_hpp(): Promise<void>;
  /** Put this buffer in the mode for .hxx files, by `c-mode`. */
  suffix_hxx(): Promise<void>;
  /** Put this buffer in the mode for .cs files, by `c-mode`. */
  suffix_cs(): Promise<void>;
  /** Put this buffer in the mode for .js files, by `c-mode`. */
  suffix_js(): Promise<void>;
  /** Put this buffer in the mode for .idl files, by `c-mode`. */
  suffix_idl(): Promise<void>;
  /** Put this buffer in the mode for .y files, by `c-mode`. */
  suffix_y(): Promise<void>;
  /** Put this buffer in the mode for .htm files, by `html-mode`. */
  suffix_htm(): Promise<void>;
  /** Put this buffer in the mode for .pm files, by `perl-mode`. */
  suffix_pm(): Promise<void>;
  /** Put this buffer in the mode for .cmd files, by `batch-mode`. */
  suffix_cmd(): Promise<void>;
  /** Put this buffer in the mode for .inc files, by `asm-mode`. */
  suffix_inc(): Promise<void>;
  /** Put this buffer in the mode for .mak files, by `makefile-mode`. */
  suffix_mak(): Promise<void>;
  /** Put this buffer in the mode for .mk files, by `makefile-mode`. */
  suffix_mk(): Promise<void>;
  /** Put this buffer in the mode for .conf files, by `conf-mode`. */
  suffix_conf(): Promise<void>;
  /** Put this buffer in the mode for .tex files, by `tex-mode`. */
  suffix_tex(): Promise<void>;
  /** Put this buffer in the mode for .ltx files, by `latex-mode`. */
  suffix_ltx(): Promise<void>;
  /** Put this buffer in the mode for .tcl files, by `tcl-mode`. */
  suffix_tcl(): Promise<void>;
  /** Put this buffer in the mode for .bas files, by `vbasic-mode`. */
  suffix_bas(): Promise<void>;
  /** Put this buffer in the mode for .vbs files, by `vbasic-mode`. */
  suffix_vbs(): Promise<void>;
  /** Put this buffer in the mode for .vhd files, by `vhdl-mode`. */
  suffix_vhd(): Promise<void>;
  /** Put this buffer in the mode for .ps files, by `postscript-mode`. */
  suffix_ps(): Promise<void>;
  /** The name of this buffer's mode, which the status bar shows. */
  major_mode: string;
  /** Have the status bar redrawn, after a change of `major-mode`. */
  make_mode(): void;
  /**
   * Take this buffer out of its mode: its keys, colours, indenter and comment settings go. A mode's command starts
   * with this.
   */
  mode_default_settings(): void;
  /** The same as the stock `mode_default_settings`. */
  do_mode_default_settings(flags?: number): void;

  // Primitives: windows

  /** The place of the current window on the screen, from 0. Assigning switches windows. */
  window_number: number;
  /** Stands for the current window until one is opened or closed. Assigning switches windows, to a pop-up too. */
  window_handle: number;
  /** The number of the buffer in the current window. Assigning shows another there. */
  window_bufnum: number;
  /** The first position in view in the current window. Assigning scrolls. */
  window_start: number;
  /** The position after the last line in view in the current window. */
  window_end: number;
  /** How many windows there are. A window is an editor group. */
  number_of_windows(): number;
  /** How many lines are in view in the current window. If the text ends sooner, it is at least a share of 23 lines. */
  text_height(): number;
  /** `text_height`, and one more for the mode line. */
  window_height: number;
  /** Split the current window: 0 makes an upper and a lower one, `VERTICAL` a left and a right one. Returns 1. */
  window_split(orientation: number): Promise<number>;
  /** Close the current window, unless it is the only one. */
  window_kill(): Promise<void>;
  /** Close every window but the current one. */
  window_one(): Promise<void>;
  /** Close the window with that number or handle, unless it is the only one. */
  remove_window(win: number): Promise<void>;
  /** Close the current window and return 0, or return 1 if it is the only one. VS Code chooses who gets the space. */
  give_window_space(dir: number): Promise<number>;
  /** Show the named buffer in the current window, and make it current. */
  to_buffer(buf: string | null): Promise<void>;
  /** `to_buffer` by number. */
  to_buffer_num(bnum: number): Promise<void>;
  /** The same as `to_buffer_num`. */
  switch_to_buffer(bnum: number): Promise<void>;
  /** The number of the buffer that was shown before the one in this window, or 0. */
  give_prev_buf(): number;
  /** Make a buffer the last that `give_prev_buf` and `select-buffer` would choose. */
  prev_forget_buf(bnum: number): void;
  /** Leave the bufed listing, if this window shows it. */
  quit_bufed(): Promise<void>;
  /** If the named buffer is current, show another, so that it can be deleted. */
  to_another_buffer(buf: string | null): Promise<void>;
  /** Go to a window that shows the file or the named buffer, or else show it in this one. Either may be empty. */
  locate_window(buf_or_none: string | null, file: string | null): Promise<void>;
  /** Abort if a prompt has the keyboard instead of an ordinary window. */
  tiled_only(): void;
  /**
   * Scroll toward the end, or the start if lines is negative, and keep point in view. Returns how many lines were
   * left over.
   */
  window_scroll(lines: number): Promise<number>;
  /** Where the line starts that is n lines below point, or above if n is negative. Wrapping is not counted. */
  next_screen_line(n: number): number;
  /** Bring the screen up to date now. Otherwise that waits until the command ends or reads a key. */
  refresh(): Promise<void>;
  /** `refresh`, unless a key is waiting. */
  maybe_refresh(): Promise<void>;
  /** For `window_split`: side by side. */
  readonly VERTICAL: 1;
  /** A side of a window. */
  readonly BLEFT: 0;
  /** A side of a window. */
  readonly BTOP: 1;
  /** A side of a window. */
  readonly BRIGHT: 2;
  /** A side of a window. */
  readonly BBOTTOM: 3;

  // Primitives: colours

  /**
   * The function that colours this buffer. It is given two positions, and calls `set_character_color` for the text
   * between them. It runs between keys, for the text in view.
   */
  recolor_range: number;
  /**
   * The function that moves point back to where `recolor-range` can start, such as outside any comment. It is given
   * the position up to which the colours are right. Without one, colouring starts at any line.
   */
  recolor_from_here: number;
  /**
   * Give the text between two positions a colour class, or none if color is -1. The colour stays with those
   * characters.
   */
  set_character_color(from: number, to: number, color: number): void;
  /**
   * The colour class of the character after a position, or -1. It can also store where that colour starts and ends.
   * Where VS Code does the colouring, it knows the comments and strings, and in C mode all the classes.
   */
  get_character_color(pos: number, startp?: OutString, endp?: OutString): number;
  /** For `recolor-from-here`: colouring always starts at the top of the buffer. */
  recolor_from_top(safe: number): number;
  /** For `recolor-from-here`: colouring can start at any line. */
  recolor_by_lines(safe: number): number;
  /** Remove this buffer's colours. If it has a `recolor-range`, it is coloured anew. */
  drop_all_colored_regions(): void;
  /** Start or stop colouring this buffer, as `want-code-coloring` and `recolor-range` now say. */
  when_setting_want_code_coloring(): void;
  /**
   * Change the colour class (`MRCOLOR`), the type (`MRTYPE`) or an end (`MRSTART`, `MREND`) of a highlighted region;
   * type 0 hides it. Returns the old value, or -1 if there is no such region. A negative val only asks.
   */
  modify_region(handle: number, code: number, val: number): number;
  /** End the highlighting of a region. Returns whether there was one with that handle. */
  remove_region(handle: number): number;
  /** What `modify_region` changes. */
  readonly MRCOLOR: 1;
  /** What `modify_region` changes. */
  readonly MRTYPE: 2;
  /** What `modify_region` changes. */
  readonly MRSTART: 3;
  /** What `modify_region` changes. */
  readonly MREND: 4;
  /** Have this buffer's mode colour the text between two positions now, so that its colours can be read. */
  recolor_buffer_range(from: number, to: number): Promise<void>;
  /** Have this buffer's mode colour the text between two positions now, so that its colours can be read. */
  recolor_partial_code(from: number, to: number): Promise<void>;
  /** If nonzero, `color_c_range` colours only comments, strings and preprocessor lines. */
  minimal_coloring: number;
  /**
   * For `recolor-range`: colours comments, strings, preprocessor lines, numbers and names by the rules of C mode.
   * Returns where it stopped.
   */
  color_c_range(from: number, to: number): Promise<number>;
  /** For `recolor-from-here`: moves back to the start of the line, or of the C comment or string that it starts in. */
  color_c_from_here(safe: number): number;
  /** For `recolor-range`: colours comments and strings by the rules of Perl mode. Returns where it stopped. */
  color_perl_range(from: number, to: number): Promise<number>;
  /** For `recolor-from-here`: moves back to the start of the line, or of the Perl comment or string that it starts in. */
  color_perl_from_here(safe: number): number;
  /** For `recolor-range`: colours comments and strings by the rules of Python mode. Returns where it stopped. */
  color_python_range(from: number, to: number): Promise<number>;
  /**
   * For `recolor-from-here`: moves back to the start of the line, or of the Python comment or string that it starts
   * in.
   */
  color_python_from_here(safe: number): number;
  /** For `recolor-range`: colours comments and strings by the rules of Shell mode. Returns where it stopped. */
  color_shell_range(from: number, to: number): Promise<number>;
  /**
   * For `recolor-from-here`: moves back to the start of the line, or of the Shell comment or string that it starts
   * in.
   */
  color_shell_from_here(safe: number): number;
  /** For `recolor-range`: colours comments and strings by the rules of Asm mode. Returns where it stopped. */
  color_asm_range(from: number, to: number): Promise<number>;
  /** For `recolor-from-here`: moves back to the start of the line, or of the Asm comment or string that it starts in. */
  color_asm_from_here(safe: number): number;
  /** For `recolor-range`: colours comments and strings by the rules of VBasic mode. Returns where it stopped. */
  color_vbasic_range(from: number, to: number): Promise<number>;
  /**
   * For `recolor-from-here`: moves back to the start of the line, or of the VBasic comment or string that it starts
   * in.
   */
  color_vbasic_from_here(safe: number): number;
  /** For `recolor-range`: colours comments by the rules of HTML mode. Returns where it stopped. */
  color_html_range(from: number, to: number): Promise<number>;
  /** For `recolor-from-here`: moves back to the start of the line, or of the HTML comment or string that it starts in. */
  color_html_from_here(safe: number): number;
  /** For `recolor-range`: colours comments by the rules of TeX mode. Returns where it stopped. */
  color_tex_range(from: number, to: number): Promise<number>;
  /** For `recolor-from-here`: moves back to the start of the line, or of the TeX comment or string that it starts in. */
  color_tex_from_here(safe: number): number;
  /** Give text the colour that C has between its tokens. */
  c_init_color(from: number, to: number): void;
  /**
   * The colour class of the word or number between a position and point: c_keyword, c_function, c_number or
   * c_identifier.
   */
  c_keyword_color(from: number): Promise<number>;
  /** The class c_number for a number as C writes it, and else c_identifier. */
  c_number_color(token: string | null): number;
  /** With point after the # of a preprocessor line, move over the rest of what takes its colour. */
  c_preproc_color(): void;
  /** Nonzero for a keyword of this buffer's kind of C. The word may stand between bars, as in |if|. */
  is_c_keyword(word: string | null): number;
  /** Nonzero for a keyword that C++ adds to C's. */
  is_cpp_keyword(word: string | null): number;
  /** Nonzero for a keyword that Java adds to C's. */
  is_java_keyword(word: string | null): number;
  /** Nonzero for a keyword that EEL adds to C's. */
  is_eel_keyword(word: string | null): number;
  /**
   * Attach a number to the text between two positions, under a name; -1 removes it. The name colors holds the colour
   * classes.
   */
  set_tagged_region(tag: string | null, from: number, to: number, val: number): void;
  /** The number that a character has under that name, or -1. It can also store where that stretch starts and ends. */
  get_tagged_region(tag: string | null, pos: number, from?: OutString, to?: OutString): number;

  // Primitives: processes

  /**
   * Run a program with the arguments in cline, wait for it, and return its exit code. An empty program means that the
   * shell runs cline. If a buffer is named, the output is inserted there. If it cannot start, the result is -1, with
   * `errno` set.
   */
  shell(program: string | null, cline: string | null, buf_or_none: string | null, flags?: number): Promise<number>;
  /**
   * Run a command line with one named buffer as its input and another for its output; any name may be null. With
   * `PIPE_SYNCH` it waits. Returns 1, or 0 with `errno` set if the program cannot start; the exit code is the output
   * buffer's `process-exit-status`. A sixth argument is a handler, as for `when-activity`, or the name of a buffer
   * for error output.
   */
  pipe_text(
    input: string | null,
    output: string | null,
    cmdline: string | null,
    curdir: string | null,
    flags: number,
    ...values: (number | string | null)[]
  ): Promise<number>;
  /**
   * Run a command line and return its exit code. If cap is nonzero, the output goes to the end of the buffer process,
   * where `next-error` finds it.
   */
  do_push(cmdline: string | null, cap: number, show: number): Promise<number>;
  /**
   * Start a program that goes on running in the named buffer, or in process. With no program or cline it is a shell.
   * Returns 0, or a code as in `errno`.
   */
  concur_shell(
    program: string | null,
    cline: string | null,
    curdir?: string | null,
    buf_or_none?: string | null,
    flags?: number,
  ): Promise<number>;
  /** How many programs are running in buffers. */
  another_process(): number;
  /** `ISPROC_CONCUR` if a program is running in the buffer with that number, else 0. */
  is_process_buffer(buf: number): number;
  /** Interrupt the program in a buffer, or kill it if hard_kill is nonzero. Returns whether one was running. */
  halt_process(hard_kill?: number, buf?: number): number;
  /** Send formatted text to the program in a buffer. Returns its length. */
  process_send_text(buf: number, format: string | null, ...values: (number | string | null)[]): number;
  /**
   * Where this buffer's program writes. The text after it is input. Whole lines that EEL inserts there are sent when
   * it waits or ends.
   */
  type_point: number;
  /** The exit code of the program that ran in this buffer; `PROC_STATUS_RUNNING` until it has one. */
  process_exit_status: number;
  /**
   * A function to call between keys when this buffer's process has written something or ended. It is given
   * `NET_RECV`, the buffer's number, and the start and end of the new text; or `NET_DONE`, the buffer's number and
   * the exit code.
   */
  when_activity: number;
  /** A flag for `pipe_text`: wait; empty the output buffer; do not redraw; use no shell. */
  readonly PIPE_SYNCH: 1;
  /** A flag for `pipe_text`: wait; empty the output buffer; do not redraw; use no shell. */
  readonly PIPE_CLEAR_BUF: 2;
  /** A flag for `pipe_text`: wait; empty the output buffer; do not redraw; use no shell. */
  readonly PIPE_NOREFRESH: 4;
  /** A flag for `pipe_text`: wait; empty the output buffer; do not redraw; use no shell. */
  readonly PIPE_SKIP_SHELL: 8;
  /** What `when-activity` is called for. */
  readonly NOTIFY_OUTPUT: 1;
  /** What `when-activity` is called for. */
  readonly NOTIFY_EXIT: 2;
  /** What `when-activity` is called for. */
  readonly NET_RECV: 1;
  /** What `when-activity` is called for. */
  readonly NET_DONE: 2;
  /** For `concur_shell`: do not add variables such as EPSRUNS to the environment. */
  readonly SHELL_KEEP_ENV: 1;
  /** A result of `is_process_buffer`. */
  readonly ISPROC_CONCUR: 1;
  /** A value of `process-exit-status`. */
  readonly PROC_STATUS_RUNNING: -32768;
  /** The value of an environment variable, or null. */
  getenv(name: string | null): string | null;
  /** Set an environment variable, given as NAME=value, for `getenv` and for the programs that Epsilon starts. */
  putenv(setting: string | null): void;

  // Primitives: processes

  /**
   * Open a web address in the browser, or a file with the program that the workspace's machine has for it. The action
   * is "open" or null. Returns 1, or 0 if there is no such file.
   */
  run_viewer(file: string | null, action: string | null, dir: string | null): Promise<number>;
  /**
   * Start a program as `shell` does, on any system, and discard its output. Returns its exit code if wait is nonzero,
   * else 0.
   */
  winexec(program: string | null, cline: string | null, show: number, wait: number): Promise<number>;
  /** A value of show for `winexec`, which ignores it. */
  readonly SW_HIDE: 0;
  /** A value of show for `winexec`, which ignores it. */
  readonly SW_SHOWNORMAL: 1;
  /** A value of show for `winexec`, which ignores it. */
  readonly SW_SHOWMINIMIZED: 2;
  /** A value of show for `winexec`, which ignores it. */
  readonly SW_SHOWMAXIMIZED: 3;
  /** A value of show for `winexec`, which ignores it. */
  readonly SW_SHOW: 5;

  // Primitives: the system

  /** Run any VS Code command, with numbers and strings as its arguments, and wait until it is done. */
  run_vscode_command(id: string | null, ...values: (number | string | null)[]): Promise<void>;
  /** `run_vscode_command` with a JSON array of arguments. It returns the result as JSON, or null if there is none. */
  run_vscode_command_json(id: string | null, arguments: string | null): Promise<string | null>;
  /** `OS_DOS` on Windows, and `OS_UNIX` elsewhere. */
  opsys: number;
  /** Nonzero on Windows. */
  is_win32: number;
  /** Nonzero on Linux and macOS. */
  is_unix: number;
  /** Nonzero, since the display is graphical. */
  is_gui: number;
  /** A value of `opsys`. */
  readonly OS_DOS: 1;
  /** A value of `opsys`. */
  readonly OS_OS2: 2;
  /** A value of `opsys`. */
  readonly OS_UNIX: 3;
  /** Nonzero, since the clipboard can always be used. */
  clipboard_available(): Promise<number>;
  /** Copy the buffer with that number to the clipboard, as plain text. Returns 0. */
  buffer_to_clipboard(buffer_number: number, flags: number, clipboard_format: number): Promise<number>;
  /** Replace the text of the buffer with that number by that of the clipboard. Returns 0, or 1 if it holds none. */
  clipboard_to_buffer(buffer_number: number, flags: number, clipboard_format: number): Promise<number>;

  // Primitives: time

  /** A clock in milliseconds, for measuring how long something takes. */
  time_ms(): number;
  /** Store the date and time, as `date-format` says. */
  current_time_and_date(s: OutString): void;
  /**
   * Bring the screen up to date and wait, without limit if hundredths is -1. `COND_KEY` ends it when a key is
   * waiting, and `COND_PROC` when a program, or the one in buf, writes or ends.
   */
  delay(hundredths: number, condition: number, buf?: number): Promise<void>;
  /** What ends a `delay` early: any key, a program, or a key that is not from a macro. */
  readonly COND_KEY: 1;
  /** What ends a `delay` early: any key, a program, or a key that is not from a macro. */
  readonly COND_PROC: 2;
  /** What ends a `delay` early: any key, a program, or a key that is not from a macro. */
  readonly COND_TRUE_KEY: 4;

  // Primitives: accepted without effect

  /** It has no effect: VS Code redraws the screen by itself. The next redraw sets it to 0. */
  build_first: number;
  /** It has no effect: VS Code redraws the screen by itself. The next redraw sets it to 0. */
  full_redraw: number;
  /** It has no effect: VS Code redraws the screen by itself. The next redraw sets it to 0. */
  must_build_mode: number;
  /** It has no effect: the caret is always at point. */
  cursor_to_column: number;
  /** It has no effect: a message is shown at once, and stays until the next command. */
  expire_message: number;
  /** It has no effect: sorting reports no progress. */
  show_status: number;
  /** It has no effect: VS Code keeps the history of the text. */
  undo_size: number;
  /** It has no effect: VS Code's theme chooses the colours. */
  _our_gui_scheme: number;
  /** It has no effect: VS Code's theme chooses the colours. */
  _our_color_scheme: number;
  /** It has no effect: colouring needs no hints. */
  coloring_flags: number;
  /** A bit of `coloring-flags`. */
  readonly COLOR_DO_COLORING: 1;
  /** A bit of `coloring-flags`. */
  readonly COLOR_IN_PROGRESS: 2;
  /** A bit of `coloring-flags`. */
  readonly COLOR_MINIMAL: 4;
  /** A bit of `coloring-flags`. */
  readonly COLOR_INVALIDATE_FORWARD: 8;
  /** A bit of `coloring-flags`. */
  readonly COLOR_INVALIDATE_BACKWARD: 16;
  /** A bit of `coloring-flags`. */
  readonly COLOR_INVALIDATE_RESETS: 32;
  /** A bit of `coloring-flags`. */
  readonly COLOR_RETAIN_NARROWING: 64;
  /** A bit of `coloring-flags`. */
  readonly COLOR_IGNORE_INDENT: 128;
  /** It returns 0: a message is shown at once, and stays until the next command. */
  unseen_msgs(): number;
  /** It returns 0: a message is shown at once, and stays until the next command. */
  unseen_msgs_time(): number;
  /** It does nothing: a message is shown at once, and stays until the next command. */
  wait_for_unseen_msgs(): void;
  /** It does nothing: a message is shown at once, and stays until the next command. */
  drop_pending_says(): void;
  /** It returns 0: VS Code does not tell. */
  is_key_repeating(): number;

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
  /**
   * A name's index in the name table, or 0 if it is not defined. Case does not matter, and - is the same as _. EEL
   * finds no constant.
   */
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
   * comes from `TITLELEFT` or `TITLERIGHT`. An empty title removes the one in that place. An ordinary window shows no
   * title.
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
   * there is no such button. Esc or the abort key gives the last button, and closing the dialog gives 3. It sets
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

  // Pop-up windows

  /**
   * Join up to three windows from `add_popup` in a dialog, with buttons below them; 0 is no window. A button ends
   * `view_loop` with `INP_KEY`: `key` is WIN_BUTTON, and `key_is_button` is its number. Every dialogname looks alike.
   */
  display_dialog_box(
    dialogname: string | null,
    title: string | null,
    win1: number,
    win2: number,
    win3: number,
    button1: string | null,
    button2: string | null,
    button3: string | null,
    button4?: string | null,
    tag?: string | null,
  ): void;
  /** `display_dialog_box` for one window. */
  one_window_to_dialog(
    title: string | null,
    win1: number,
    button1: string | null,
    button2: string | null,
    button3: string | null,
  ): void;
  /** `display_dialog_box` for two windows. */
  two_scroll_box(
    title: string | null,
    win1: number,
    win2: number,
    button1: string | null,
    button2: string | null,
    button3: string | null,
  ): void;
  /** `display_dialog_box` for two windows, with the buttons OK and Cancel. */
  prompt_box(title: string | null, win1: number, win2: number): void;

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

  // Window system primitives

  /** Make VS Code's window fill the screen. Where that cannot be done it fails, and says why. */
  windows_maximize(): Promise<void>;
  /** Minimize VS Code's window. Where that cannot be done it fails, and says why. */
  windows_minimize(): Promise<void>;
  /** Bring VS Code's window back from being minimized or maximized. Where that cannot be done it fails, and says why. */
  windows_restore(): Promise<void>;
  /** Put VS Code's window in front of the others, with the keyboard. Where that cannot be done it fails, and says why. */
  windows_foreground(): Promise<void>;
  /** Tell the state of VS Code's window: `WINSTATE_MINIMIZED`, `WINSTATE_MAXIMIZED`, or else 0. */
  windows_state(): Promise<number>;
  /** What `windows_state` returns for a minimized window. */
  readonly WINSTATE_MINIMIZED: 1;
  /** What `windows_state` returns for a maximized window. */
  readonly WINSTATE_MAXIMIZED: 2;
  /**
   * Give the X11 id or the Windows handle of VS Code's window, which is screen 0. On Windows it is also the frame,
   * screen -1. Any other screen gives 0.
   */
  screen_to_window_id(screen: number): Promise<number>;
  /** The key for which `drag_drop_handler` runs: files have arrived. */
  readonly WIN_DRAG_DROP: 1114132;
  /**
   * Fetch the name of the next file that was dropped or sent. It returns 2 for a file sent with -wait, 1 for any
   * other, and 0 when there are no more.
   */
  drag_drop_result(file: OutString): number;
  /** Open the files that were dropped or sent. A replacement gets their names from `drag_drop_result`. */
  drag_drop_handler(): Promise<void>;
  /**
   * Replace `drag_drop_handler` with a function, or without one bring back the stock handler. It is for other
   * extensions, which cannot define the name as EEL does. Epsilon has no such primitive.
   */
  set_drag_drop_handler(handler?: () => unknown): Promise<void>;
  /** Let every program that sent files with -wait go on. Unlike `resume-client`, it saves nothing. */
  do_resume_client(): void;
  /** Where the files of `drag_drop_result` came from: 0 for a drop, -1 for a message from another program. */
  mouse_screen: number;
  /** The column of the text on which files were last dropped. */
  mouse_x: number;
  /** The line on which files were last dropped, counting from 0 at the window's top. */
  mouse_y: number;
  /**
   * Start a DDE conversation with another program, and return its handle. It returns 0 if it cannot, as it always
   * does outside Windows.
   */
  dde_open(server: string | null, topic: string | null): Promise<number>;
  /**
   * Send a DDE Execute message, and wait up to that many milliseconds for the answer. It returns nonzero if the
   * message was taken.
   */
  dde_execute(conv: number, msg: string | null, timeout: number): Promise<number>;
  /** End a conversation that `dde_open` started. It returns nonzero if it did. */
  dde_close(conv: number): Promise<number>;

  // Key tables and general variables

  /** The number of columns between tab stops. In a document it is VS Code's tab size. */
  tab_size: number;
  /** Zero makes indentation use only spaces. In a document it is the opposite of VS Code's Insert Spaces. */
  indent_with_tabs: number;
  /** If nonzero, Shift with a movement key highlights the text that it crosses. */
  shift_selects: number;
  /** If zero, running a macro only queues its keys, for whatever reads keys next. */
  macro_runs_immediately: number;
  /** If nonzero, a prompt starts with its default typed in and highlighted, so that typing replaces it. */
  insert_default_response: number;
  /** While it is not empty, prompts keep their earlier answers under this name. Set it with save_var to share them. */
  recall_id: string;
  /** How many characters of earlier answers all the prompts keep. The oldest answers are dropped first. */
  recall_maximum_size: number;
  /** An answer with more characters than this is not kept among the earlier answers. */
  recall_longest_response: number;
}
