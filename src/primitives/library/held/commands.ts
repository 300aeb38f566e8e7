import { held } from './holding';

// prettier-ignore
export const heldByCommands = [
  held('a process buffer has no terminal, and its shell does the echoing and tracks the directory', {
    process_echo: 0, process_enter_whole_line: 1, process_completion_style: 0, process_completion_dircmds: '',
    process_completion_windows_programs: '', process_output_to_window_bottom: 1, process_pass_drive_directories: 0,
    process_prompt_pattern: '', process_tab_size: 8, process_warn_on_exit: 0, process_warn_on_killing: 0,
    process_yank_confirm: 1, process_next_error_options: 0, process_view_error_lines: 0, process_coloring_rules: 0,
    process_interpret_output: 0, use_process_current_directory: 1, can_get_process_directory: 0,
    recognize_password_prompt: 3, recognize_password_pattern: '', restart_concurrent: 1, shell_shrinks: 0,
    capture_output: 0, clear_process_buffer: 0, start_process_in_buffer_directory: 2, push_cmd_unix_interactive: '',
    compile_in_separate_buffer: 1,
  }),
  held('unsaved changes are always asked about', {}, { save_without_prompt: 0 }),
  held("VS Code's setting files.readonlyInclude makes many files read-only at once", { all_read_only: 0 }),
  held('VS Code reads and writes the files, and watches them for changes', {
    abort_file_io: -1, auto_read_changed_file: 0, auto_save_idle_seconds: 30, auto_save_biggest_file: 5000000,
    backup_by_renaming: 1, file_date_tolerance: 2, file_date_skip_drives: '', file_write_newfile: 1, want_warn: 1,
    file_io_converter: 0, file_read_kibitz: 1, cygwin_filenames: 0, cygwin_root: '', force_save_as: 0,
    preserve_filename_case: 0,
  }, { _read_aborted: 0, already_made_backup: 0, discardable_buffer: 0,  }),
  held('the command that it tunes in Epsilon has one way of working here', {
    auto_fill_comment_rules: 0, auto_fill_indents: 1, comment_repeat_indentation_lines: 2000,
    compare_files_ignore_spaces: 0, compare_files_method: 2, compare_to_prior_version_style: 0, delete_options: 0,
    diff_match_characters: 5, diff_match_characters_limit: 10000, diff_mismatch_lines: 500,
    diff_precise_limit: 500000, explicit_session_file: 0, cmd_line_session_file: '', first_window_refresh: 0,
    hex_overtype_mode: 0, insert_file_remembers_file: 0, kill_rectangle_removes: 0, macro_runs_immediately: 1,
    mail_quote_pattern: '', mail_quote_skip: '', mail_quote_text: '> ', mark_rectangle_expands: 0, merge_diff_var: '',
    permanent_menu: 0, permit_window_keys: 0, quiet_write_state: 0, save_all_without_asking: 0,
    search_defaults_from: 0, search_delete_match: 0, search_in_menu: 0, search_man_pages_shows_all: 0,
    session_restore_directory_buffers: 0, session_restore_exclude_file_types: 0, session_restore_files: 1,
    session_warn_when_saving: 0, sort_status: 1, typing_hides_highlight: 1, undo_keeps_narrowing: 0,
    use_compile_command_file_variable: 2, wrap_split_vertically: 0, new_search_delay: 250, ignore_kbd_macro: 0,
    ignore_error: '', yank_line_retains_position: 0, resize_rectangle_on_tab: 0, show_all_variables: 0,
    use_c_macro_rules: 1,
  }, {
    undo_flag: 0,
  }),
].flat();
