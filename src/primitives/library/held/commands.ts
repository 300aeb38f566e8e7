import { held } from './holding';

// prettier-ignore
export const heldByCommands = [
  held('a process buffer has no terminal, so it shows plain text and hides no password', {
    process_echo: 0, process_interpret_output: 0, recognize_password_prompt: 3, recognize_password_pattern: '',
  }),
  held('`process-complete` writes names in the way that the shell needs', {
    process_completion_style: 0, process_completion_windows_programs: '',
  }),
  held('a shell starts with one directory, not one for each drive', { process_pass_drive_directories: 0 }),
  held("`push` opens VS Code's terminal, and no other program stops for it", {
    restart_concurrent: 1, push_cmd_unix_interactive: '',
  }),
  held('`next-error` shows the file, with the message in the status bar', {
    process_next_error_options: 0, process_view_error_lines: 0,
  }),
  held('a file may never choose a command for us to run', { use_compile_command_file_variable: 2 }),
  held('a backup is always a copy, so that the file keeps its links and permissions', { backup_by_renaming: 1 }),
  held("Cygwin's file names are not translated", { cygwin_filenames: 0, cygwin_root: '' }),
  held('`diff` reads on until the texts agree, however far that is', { diff_mismatch_lines: 500, diff_precise_limit: 500000 }),
  held('`session-file-name` names the session file', { explicit_session_file: 0, cmd_line_session_file: '' }),
  held('a session reopens files on drives of every kind', { session_restore_exclude_file_types: 0 }),
  held('sorting reports no progress', { sort_status: 1 }),
  held('the extension Hex Editor does the work of `hex-mode`', { hex_overtype_mode: 0 }),
  held('a bracket that is out of view is named, not scrolled to; see `near-pause`', { far_pause: 100 }),
  held("what Epsilon's values for it mean is not known well enough to follow them", {
    auto_fill_comment_rules: 0, comment_repeat_indentation_lines: 2000, compare_files_method: 2, delete_options: 0,
    mail_quote_skip: '', search_defaults_from: 0, search_delete_match: 0, search_man_pages_shows_all: 0,
    session_warn_when_saving: 0, resize_rectangle_on_tab: 0, use_c_macro_rules: 1,
  }),
].flat();
