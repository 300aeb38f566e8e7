import { held } from './holding';

// prettier-ignore
export const decidedByVsCode = [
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
    display_definition: 1, html_display_definition: 1, html_display_nesting_width: 40,
    display_func_name_buf: 0, display_func_name_win: 0, must_find_func_name: 0,
  }),
  held('VS Code draws and arranges the windows', {
    border_left: 0, border_top: 0, border_right: 0, border_bottom: 1, border_inside: 1, display_scroll_bar: 0,
    display_column: 0, line_number_width: 6, line_numbers_everywhere: 0, w_left: 0, w_top: 0, w_right: 0, w_bottom: 0,
    want_cols: 0, want_lines: 0, want_window_borders: 1, want_display_host_name: 1, screen_mode: 0, scroll_at_end: 1,
    scroll_init_delay: 35, scroll_rate: 45, avoid_top_lines: 1, avoid_bottom_lines: 1,
    paging_centers_window: 1, _window_flags: 0, default_character_set: 0, restore_color_on_exit: 1, leave_blank: 0,
    selectable_colors: 16, _display_characters: '', first_window_refresh: 0, wrap_split_vertically: 0,
    process_output_to_window_bottom: 1,
  }),
  held("menus, tool bars and scroll bars are VS Code's", {
    alt_invokes_menu: 0, auto_menu_bar: 1, menu_bar_flashes: 2, menu_bindings: 1, menu_command: '',
    menu_file: 'epsilon.mnu', menu_stays_after_click: 1, menu_width: 35, menu_window: 0, gui_menu_file: 'gui.mnu',
    want_gui_menu: 1, want_toolbar: 1, want_gui_help: 1, want_gui_help_console: 1, want_gui_prompts: 0,
    want_gui_printing: 1, resize_menu_list: 0, scroll_bar_type: 1, need_rebuild_menu: 0, permanent_menu: 0,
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
  held("VS Code reads the keyboard, and does not tell a key's hardware code", {
    alt_numpad_keys: 0, key_code: 0, key_type: 0, key_repeat_rate: 40, kbd_extended: 1, permit_window_keys: 0,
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
  held("VS Code's diff editor finds the differences within lines", {
    diff_match_characters: 5, diff_match_characters_limit: 10000, compare_to_prior_version_style: 0,
  }),
  held("a prompt's list is VS Code's, and narrows as you type", { search_in_menu: 0, new_search_delay: 250 }),
  held("VS Code draws a process buffer, by its settings for the language epsilon-process", {
    process_tab_size: 8, process_coloring_rules: 0,
  }),
  held('VS Code reads and writes the files, and watches them for changes', {
    abort_file_io: -1, auto_read_changed_file: 0, file_date_tolerance: 2, file_date_skip_drives: '',
    file_write_newfile: 1, want_warn: 1, file_io_converter: 0, file_read_kibitz: 1, preserve_filename_case: 0,
  }, { _read_aborted: 0 }),
  held('spelling is checked by other extensions', {
    c_spell_options: 0, conf_spell_options: 0, default_spell_options: 0, default_spell_word_pattern: '',
    fundamental_spell_options: 0, html_spell_options: 0, perl_spell_options: 0, spell_helper_program: '',
    spell_language_prefix: 'en', tex_spell_options: 0, xml_spell_options: 0,
  }),
  held("encodings are VS Code's (files.encoding, files.autoGuessEncoding)", {
    default_write_encoding: '', detect_encodings: 127, unicode_detection: 1, unicode_use_latin1: 0,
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
  held('there is no bytecode, state file or memory limit', {
    byte_extension: '.b', state_extension: '.sta', state_file: '', default_state_file_name: 'epsilon',
    want_state_file_backups: 1, load_fail_ok: 0, compile_eel_dll_flags: '', compile_eel_cmd: '', mem_in_use: 0,
    availmem: 2 ** 30, stack_trace: 0, quiet_write_state: 0, shell_shrinks: 0,
  }),
].flat();
