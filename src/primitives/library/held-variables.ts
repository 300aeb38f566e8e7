// Epsilon's variables that govern nothing here. Each holds its value, so that programs and command files can use it.
import type { Topic, Value, Variable } from '../../core/names/declarations';

type Defaults = Record<string, Value>;

function held(why: string, globals: Defaults, inEachBuffer: Defaults = {}): Variable[] {
  const help = `It holds its value and has no effect: ${why}.`;
  const declared = (defaults: Defaults, perBuffer: boolean) =>
    Object.keys(defaults).map((name): Variable => ({
      kind: 'variable',
      name: name.replaceAll('_', '-'),
      help,
      initial: defaults[name],
      perBuffer,
      system: true,
      inertBecause: why,
    }));
  return declared(globals, false).concat(declared(inEachBuffer, true));
}

// prettier-ignore
const subjects = [
  held("colours come from VS Code's theme (workbench.colorTheme)", {
    selected_color_scheme: 0, _our_mono_scheme: 0, _our_unixconsole_scheme: 0, window_color_scheme: 0, color_names: '',
    monochrome: 0, text_color: 0, default_color: 0, window_black: 0,
  }, { buffer_color_scheme: 0 }),
  held('VS Code colours its own languages, and a mode in EEL is coloured as it comes into view', {
    color_look_back: 0, color_html_look_back: 50000, color_whole_buffer: 0, idle_coloring_delay: 100,
    idle_coloring_size: 1000, html_asp_coloring: 1, html_javascript_coloring: 1, html_other_coloring: 1,
    html_php_coloring: 4, html_vbscript_coloring: 2, xml_asp_coloring: 0, tex_look_back: 20000, new_c_comments: 1,
    vbasic_language_level: 1, python_language_level: 3, php_comment_style: 1, perl_detect_expression_pattern: '',
  }, { c_extra_keywords: 0 }),
  held("fonts are VS Code's (editor.fontFamily, editor.fontSize)", {
    font_fixed: '', font_dialog: '', font_printer: '', font_fixed_unix: '', font_styles: 0, font_styles_tolerance: 1,
  }),
  held("the cursor is VS Code's (editor.cursorStyle), and `normal-gui-cursor` chooses its shape", {
    normal_cursor: 98099, overwrite_cursor: 99, overwrite_gui_cursor: 100100, virtual_insert_cursor: 93099,
    virtual_insert_gui_cursor: 50002, virtual_overwrite_cursor: 5, virtual_overwrite_gui_cursor: 50100, in_echo_area: 0,
  }),
  held("VS Code's cursor cannot sit beyond the end of a line", {}, { virtual_space: 0 }),
  held("VS Code's tabs and status bar take the mode line's place; see `mode-format`", {
    mode_line_at_top: 0, mode_line_position: 3, mode_line_shows_mode: 1, mode_start: ' ', mode_end: '',
    all_must_build_mode: 0, show_when_idle_column: 48, window_caption: 'Epsilon', window_caption_file: '%s - Epsilon',
    window_caption_buffer: '%s - Epsilon', message_history_size: 25000, see_delay: 100, mention_delay: 0, echo_line: 24,
  }),
  held("VS Code's breadcrumbs show the definition that point is in", {
    display_definition: 1, html_display_definition: 1, html_display_nesting_width: 40, display_func_name: '',
    display_func_name_buf: 0, display_func_name_win: 0, must_find_func_name: 0, start_of_function: 0,
  }, { display_func_name_finder: 0 }),
  held('VS Code draws and arranges the windows', {
    border_left: 0, border_top: 0, border_right: 0, border_bottom: 1, border_inside: 1, display_scroll_bar: 0,
    display_column: 0, line_number_width: 6, line_numbers_everywhere: 0, w_left: 0, w_top: 0, w_right: 0, w_bottom: 0,
    want_cols: 0, want_lines: 0, want_window_borders: 1, want_display_host_name: 1, screen_mode: 0, scroll_at_end: 1,
    scroll_init_delay: 35, scroll_rate: 45, near_pause: 50, far_pause: 100, avoid_top_lines: 1, avoid_bottom_lines: 1,
    paging_centers_window: 1, _window_flags: 0, default_character_set: 0, restore_color_on_exit: 1, leave_blank: 0,
    selectable_colors: 16, _display_characters: '',
  }),
  held("menus, tool bars and scroll bars are VS Code's", {
    alt_invokes_menu: 0, auto_menu_bar: 1, menu_bar_flashes: 2, menu_bindings: 1, menu_command: '',
    menu_file: 'epsilon.mnu', menu_stays_after_click: 1, menu_width: 35, menu_window: 0, gui_menu_file: 'gui.mnu',
    want_gui_menu: 1, want_toolbar: 1, want_gui_help: 1, want_gui_help_console: 1, want_gui_prompts: 0,
    want_gui_printing: 1, resize_menu_list: 0, scroll_bar_type: 1, need_rebuild_menu: 0,
  }),
  held("the mouse is VS Code's", {
    catch_mouse: 1, mouse_mask: 0, double_click_time: 40, run_by_mouse: 0, show_mouse_choices: 0, mouse_handler: 0,
    mouse_auto_off: 1, mouse_auto_on: 1, mouse_center_yanks: 0, mouse_display: 0, mouse_goes_to_tag: 1,
    mouse_graphic_cursor: 1, mouse_panning: 0, mouse_pixel_x: 0, mouse_pixel_y: 0, mouse_selection_copies: 0,
    mouse_shift: 0, mouse_time: 0, x_pixels_per_char: 8, y_pixels_per_char: 16, c_mode_mouse_to_tag: 1,
  }, { mouse_dbl_selects: 0,  }),
  held("sounds are VS Code's (accessibility.signals)", {
    want_bell: 1, beep_duration: 5, beep_frequency: 370, bell_on_abort: 0, bell_on_autosave_error: 1,
    bell_on_bad_key: 1, bell_on_completion: 1, bell_on_date_warning: 1, bell_on_read_error: 1, bell_on_search: 1,
    bell_on_write_error: 1,
  }),
  held('VS Code does not print', {
    print_color_scheme: '', print_destination: 'lpt1', print_destination_unix: '!lpr', print_doublespaced: 0,
    print_heading: 7, print_in_color: 1, print_line_numbers: 0, print_long_lines_wrap: 1, print_tabs: 0,
  }),
  held('VS Code reads the keyboard', {
    alt_numpad_keys: 0, key_code: 0, key_type: 0, key_repeat_rate: 40, key_from_macro: 0, kbd_extended: 1, cmd_len: 0,
  }),
  held('VS Code marks matching brackets as point moves (editor.matchBrackets)', {
    auto_show_adjacent_delimiter: 3, auto_show_delimiter_delay: 5, auto_show_batch_delimiters: 1,
    auto_show_c_delimiters: 1, auto_show_conf_delimiters: 1, auto_show_css_delimiters: 1, auto_show_gams_delimiters: 1,
    auto_show_html_delimiters: 1, auto_show_perl_delimiters: 1, auto_show_php_delimiters: 1,
    auto_show_postscript_delimiters: 1, auto_show_python_delimiters: 1, auto_show_shell_delimiters: 1,
    auto_show_tcl_delimiters: 1, auto_show_tex_delimiters: 1, auto_show_vbasic_delimiters: 1,
    auto_show_vhdl_delimiters: 1, batch_auto_show_delim_chars: '()', c_auto_show_delim_chars: '{[()]}',
    css_auto_show_delim_chars: '{[()]}', gams_auto_show_delim_chars: '[()]', html_auto_show_delim_chars: '<>',
    perl_auto_show_delim_chars: '{[()]}', php_auto_show_delim_chars: '{[()]}',
    postscript_auto_show_delim_chars: '{[()]}', python_auto_show_delim_chars: '{[()]}',
    shell_auto_show_delim_chars: '{[()]}', tcl_auto_show_delim_chars: '{[()]}', tex_auto_show_delim_chars: '{[]}',
    vbasic_auto_show_delim_chars: '()', vhdl_auto_show_delim_chars: '()', conf_auto_show_delim_chars: '{}[]()',
    fundamental_auto_show_delim_chars: '',
  }),
  held("this language is indented and filled by VS Code's rules and settings for it (editor.tabSize, editor.insertSpaces)", {
    css_indent: 4, gams_files: 0, html_auto_indent: 6, html_indent: 2, html_indenting_rules: 0xffffff,
    html_empty_elements: '', html_no_indent_elements: '', html_paragraph_is_container: 0, html_auto_fill_mode: 1,
    html_auto_fill_combine: 0, html_reindent_previous_line: 0, html_style_rules: 0, html_tag_match_look_back: 200000,
    html_list_element_children: '', html_recognize_coldfusion_comments: 1, html_prevent_coloring: 0,
    coldfusion_empty_elements: '', xml_auto_indent: 6, xml_auto_fill_mode: 0, xml_auto_fill_combine: 0, xml_indent: 2,
    xml_reindent_previous_line: 0, xml_sort_by_attribute_name: '', perl_align_contin_lines: 48, perl_brace_offset: 0,
    perl_closeback: 1, perl_contin_offset: 2, perl_indent: 0, perl_label_indent: 0, perl_tab_override: 8,
    perl_top_braces: 0, perl_top_contin: 3, perl_top_struct: 8, perl_topindent: 1, reindent_after_perl_yank: 10000,
    reindent_perl_comments: 1, php_align_contin_lines: 48, php_brace_offset: 0, php_closeback: 1, php_contin_offset: 2,
    php_indent: 0, php_label_indent: 0, php_tab_override: 4, php_top_braces: 0, php_top_contin: 3,
    php_top_level_indent: 0, php_top_struct: 8, php_topindent: 1, python_indent: 4, python_indent_to_comment: 1,
    python_indent_with_tabs: 0, python_tab_override: 8, python_delete_hacking_tabs: 4, shell_tab_override: 8,
    tcl_indent: 4, vbasic_indent: 3, vbasic_indent_case: 1, vbasic_indent_subroutines: 1, vbasic_indent_with_tabs: 0,
    vbasic_reindent_previous_line: 1, reindent_after_vbasic_yank: 10000, vhdl_indent: 2, vhdl_reindent_previous_line: 1,
    tex_auto_fill_mode: 1, tex_environment_name: 'document', tex_force_latex: 1, tex_save_new_environments: 1,
    latex_2e_or_3: 1, latex_display_math_env_pat: '', latex_math_env_pat: '', latex_non_text_argument: '',
    latex_tag_keywords: '', reindent_after_yank: 0, eel_tab_override: 4,
  }),
  held("C mode's indenter has one way of doing this; see `c-indent`", {
    c_access_spec_offset: 0, c_align_break_with_case: 0, c_align_contin_lines: 48, c_align_contin_max_offset: -1,
    c_align_contin_max_width: -1, c_align_extra_space: 2, c_align_inherit: 1, c_align_open_paren: 1,
    c_align_selectors: 48, c_auto_fill_mode: 1, c_biggest_declarator: 20000, c_block_macro_close: '',
    c_block_macro_inner: '', c_block_macro_open: '', c_brace_offset: 0, c_contin_offset: 2, c_delete_trailing_spaces: 0,
    c_indent_after_extern_c: 0, c_indent_after_namespace: 0, c_label_indent: 0, c_look_back: 100000, c_param_decl: 0,
    c_tab_override: -1, c_tagging_class: '', c_top_braces: 0, c_top_contin: 3, c_top_struct: 8, java_indent: 0,
    javascript_indent: 0, fill_c_comment_plain: 0, indent_comment_as_code: 1, indent_preprocessor_contin: 0,
    reindent_c_preprocessor_lines: 0, reindent_one_line_c_comments: 1,
  }),
  held("VS Code's setting files.readonlyInclude makes many files read-only at once", { all_read_only: 0 }),
  held('`align-region` and `context-help` have rules of their own here', {
    align_region_extra_space: 0, align_region_rules: 0xffff, context_help_default_rule: '', context_help_rule_asm: '',
    context_help_rule_c_unix: '', context_help_rule_c_windows: '', context_help_rule_eel: '', context_help_rule_gams: '',
    context_help_rule_html: '', context_help_rule_java: '', context_help_rule_latex: '',
    context_help_rule_php: '', context_help_rule_tex: '',
    context_help_rule_vbasic: '', context_help_rule_vhdl: '', context_help_rule_xml: '',
  }),
  held('spelling is checked by other extensions', {
    c_spell_options: 0, conf_spell_options: 0, default_spell_options: 0, default_spell_word_pattern: '',
    fundamental_spell_options: 0, html_spell_options: 0, perl_spell_options: 0, spell_helper_program: '',
    spell_language_prefix: 'en', tex_spell_options: 0, xml_spell_options: 0,
  }),
  held('unsaved changes are always asked about', {}, { save_without_prompt: 0 }),
  held('VS Code reads and writes the files, and watches them for changes', {
    abort_file_io: -1, auto_read_changed_file: 0, auto_save_idle_seconds: 30, auto_save_biggest_file: 5000000,
    backup_by_renaming: 1, file_date_tolerance: 2, file_date_skip_drives: '', file_write_newfile: 1, want_warn: 1,
    file_io_converter: 0, file_read_kibitz: 1, cygwin_filenames: 0, cygwin_root: '', force_save_as: 0,
    preserve_filename_case: 0,
  }, { _read_aborted: 0, already_made_backup: 0, discardable_buffer: 0,  }),
  held("encodings and line ends are VS Code's (files.encoding, files.autoGuessEncoding, files.eol)", {
    default_read_encoding: 'auto-detect', default_write_encoding: '', detect_encodings: 127,
    new_buffer_translation_type: 5, unicode_detection: 1, unicode_use_latin1: 0,
  }),
  held("remote files are reached through VS Code's remote extensions", {
    anon_ftp_password: '', fallback_remote_translation_type: 5, force_remote_translation_type: 5,
    ftp_ascii_transfers: 0, ftp_compatible_dirs: 0, ftp_passive_transfers: 1, http_force_headers: '',
    http_log_request: 0, http_proxy_exceptions: '', http_proxy_port: 0, http_proxy_server: '', http_user_agent: '',
    scp_client_style: 0, scp_list_flags: '', scp_read_file_template: '', scp_run_helper_template: '',
    scp_run_helper_no_user_template: '', scp_unix_sftp_command: '', scp_windows_sftp_command: '',
    scp_write_file_template: '', ssh_command_unix: '', ssh_command_windows: '', ssh_interpret_output: 0,
    ssh_no_user_template: '', ssh_template: '', telnet_interpret_output: 0, session_restore_biggest_remote_file: 0,
  }, { telnet_id: 0, buffer_url: '', buffer_ftp_activity: 0 }),
  held("the clipboard is VS Code's, and holds Unicode text", {
    clipboard_format: 0, clipboard_convert_mac_lines: 1, clipboard_convert_unicode: 0, yank_options: 0,
  }),
  held("prompts are VS Code's quick picks, which always list their choices", {
    completion_pops_up: 1, completion_column_marker: 0, common_open_curdir: 0, common_open_use_directory: 1,
    ignore_file_extensions: '', ignore_file_basename: '', ignore_file_pattern: '', recall_id: '',
    recall_maximum_session: 40, recall_maximum_size: 2000, recall_prior_response_options: 0,
    recall_longest_response: 10000, filter_str: '', abort_file_matching: 0, file_pattern_wildcards: 15,
    file_pattern_unc_domains: '',
  }),
  held('there is no bytecode, state file or memory limit', {
    byte_extension: '.b', state_extension: '.sta', state_file: '', default_state_file_name: 'epsilon',
    want_state_file_backups: 1, load_fail_ok: 0, compile_eel_dll_flags: '', compile_eel_cmd: '', mem_in_use: 0,
    availmem: 2 ** 30, stack_trace: 0,
  }),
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
  held('the command that it tunes in Epsilon has one way of working here', {
    auto_fill_comment_rules: 0, auto_fill_indents: 1, auto_save_tags: 1, bufed_column_width: 18, bufed_grouping: 0,
    bufed_show_absolute_path: 0, bufed_width: 50, comment_repeat_indentation_lines: 2000,
    compare_files_ignore_spaces: 0, compare_files_method: 2, compare_to_prior_version_style: 0,
    copy_include_file_name_options: 0, delete_options: 0, diff_match_characters: 5, diff_match_characters_limit: 10000,
    diff_mismatch_lines: 500, diff_precise_limit: 500000, dired_buffer_pattern: '', dired_confirmation: 3,
    dired_format: '', dired_groups_dirs: 1, dired_layout: '', dired_live_link_limit: 1500000, dired_show_dotfiles: 1,
    dired_sorts_files: 'n', expand_wildcards: 0, explicit_session_file: 0, cmd_line_session_file: '',
    find_lines_visible: 8, find_linked_file_ignores_angles: 0, first_window_refresh: 0, grep_empties_buffer: 0,
    grep_ignore_file_basename: '', grep_ignore_file_extensions: '', grep_ignore_file_pattern: '',
    grep_ignore_file_types: 0, grep_include_timestamp: 0, grep_keeps_files: 0, grep_show_absolute_path: 0,
    hex_overtype_mode: 0, include_directories: '', insert_file_remembers_file: 0, kill_rectangle_removes: 0,
    list_definitions_live_update: 1, list_which_definitions: 1, locate_path_unix: '', macro_runs_immediately: 1,
    mail_quote_pattern: '', mail_quote_skip: '', mail_quote_text: '> ', mark_rectangle_expands: 0, merge_diff_var: '',
    only_file_extensions: '', permanent_menu: 0, permit_window_keys: 0, pull_word_from_tags: 1, quiet_write_state: 0,
    save_all_without_asking: 0, search_defaults_from: 0, search_delete_match: 0, search_in_menu: 0,
    search_man_pages_shows_all: 0, session_restore_directory_buffers: 0, session_restore_exclude_file_types: 0,
    session_restore_files: 1, session_warn_when_saving: 0, sort_status: 1, switch_buffers_options: 0,
    tag_ask_before_retagging: 0, tag_batch_mode: 0, tag_by_text: 1, tag_c_preprocessor_skip_pat: '',
    tag_case_sensitive: 0, tag_declarations: 0, tag_display_width: 40, tag_extern_decl: 0, tag_list_exact_only: 0,
    tag_options: 0, tag_relative: 1, tag_show_percent: 0, tag_which_items: 0xffff, initial_tag_file: 'default.tag',
    typing_hides_highlight: 1, undo_keeps_narrowing: 0, use_compile_command_file_variable: 2,
    use_grep_ignore_file_variables: 15, wrap_grep: 0, wrap_dired_live_link: 0, wrap_split_vertically: 0,
    new_search_delay: 250, ignore_kbd_macro: 0, ignore_error: '', dired_24_hour_time: 2, want_sorted_tags: 1,
    yank_line_retains_position: 0, resize_rectangle_on_tab: 0, show_all_variables: 0, use_c_macro_rules: 1,
    file_pattern_rules: 0,
  }, { tag_pattern_default: '', tag_pattern_c: '', tag_pattern_perl: '', undo_flag: 0, buf_accessed: 0,  }),
];

export const heldVariables: Topic = { title: 'Primitives: variables without effect', declarations: subjects.flat() };
