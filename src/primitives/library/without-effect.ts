// Subroutines that have nothing to do here, and those that cannot be provided.
import { absent, type Declaration, primitive } from '../../core/names/declarations';
import { group } from '../declaring';

/** Only for a subroutine whose caller needs no result. */
function idle(why: string, names: string, calledByName = false): Declaration[] {
  const help = `It does nothing: ${why}.`;
  return names.split(/\s+/).map((name) =>
    primitive({
      signature: `${name}(...)`,
      help,
      inertBecause: why,
      calledByName: calledByName || name.startsWith('when_setting_'),
      run: () => 0,
    }),
  );
}

function lacking(help: string, nearest: string, names: string, isVariable = false): Declaration[] {
  return names.split(/\s+/).map((name) => absent({ name: name.replaceAll('_', '-'), help, nearest, isVariable }));
}

export const idleSubroutines = group('subroutines without effect', [
  ...idle(
    'VS Code draws the screen and the windows',
    `term_init term_mode term_cmd_line term_clear term_position resize_screen set_wattrib build_window fix_window_start
    prepare_windows window_to_fit popup_near_window display_more_msg use_alternate_dialog assemble_mode_line
    display_look_borlandc display_look_epsilon display_look_brief display_look_original when_resizing when_displaying
    when_setting_display_scroll_bar when_setting_draw_line_numbers screen_messed fix_cursor`,
  ),
  ...idle("VS Code's theme chooses the colours", 'when_setting_selected_color_scheme when_setting_new_c_comments'),
  ...idle('VS Code marks matching brackets as point moves', 'maybe_show_matching_delimiter'),
  ...idle("the mouse and the key's repeating are VS Code's", 'allow_mouse_switching when_repeating'),
  ...idle(
    "menus and tool bars are VS Code's",
    'toolbar_create toolbar_destroy toolbar_add_separator toolbar_add_button standard_toolbar win_load_menu win_display_menu',
  ),
  ...idle(
    'VS Code watches the files, and marks those that are read-only',
    'do_readonly_warning update_readonly_warning check_dates file_convert_read',
  ),
  ...idle('the `profile` command does the sampling', 'start_profiling stop_profiling'),
  ...idle('it is there to be replaced, and runs after an error has ended a command', 'when_aborting', true),
  ...idle('VS Code has chosen the mode already, so it is there only to be wrapped', 'suffix_default', true),
]);

export const absentSubroutines = group('names that are not available', [
  ...lacking('An extension cannot draw on the screen.', 'say, or add_popup', 'term_write term_write_attr'),
  ...lacking(
    'VS Code decides how a character is drawn.',
    'the settings editor.renderControlCharacters and editor.unicodeHighlight',
    '_display_class _echo_display_class _std_disp_class',
    true,
  ),
  ...lacking(
    "Colours come from VS Code's theme.",
    'set-color',
    'get_color_scheme_variable alter_color get_foreground_color get_background_color set_color_pair rgb_to_attr attr_to_rgb',
  ),
  ...lacking(
    'A window cannot be placed by its coordinates.',
    'save_screen and restore_screen',
    'window_create low_window_create select_low_window window_at_coords screen_to_window',
  ),
  ...lacking(
    "Windows' own dialogs cannot be shown.",
    'get_choice, button_dialog or get_file',
    'common_file_dlg find_dialog windows_set_font',
  ),
  ...lacking('There are no state files.', 'list-customizations', 'save_state do_save_state'),
  ...lacking('Machine code cannot be called.', 'shell, or run_vscode_command', 'call_dll do_interrupt make_pointer'),
  ...lacking(
    'There are no network clients here.',
    "pipe_text with a program such as curl, or VS Code's remote extensions",
    `ftp_op do_ftp_op prepare_url_operation find_remote_file do_telnet telnet_host telnet_send telnet_server_echoes finger_user
    http_retrieve get_password gethostname`,
  ),
  ...lacking(
    'VS Code does not print.',
    'copy-formatting-as-html',
    'print_window print_line print_eject start_print_job end_print_job page_setup_dialog',
  ),
  ...lacking('Windows help files are not read.', 'show_url', 'win_help_contents win_help_string windows_help_from'),
  ...lacking(
    "Characters have Unicode's properties, which cannot be changed.",
    'word-pattern',
    'set_character_property',
  ),
  ...lacking('VS Code reads the keyboard.', 'a getkey of your own, which can translate each key', 'keytran', true),
  ...lacking("VS Code's command line is not Epsilon's.", 'getenv', 'argv argc original_argv', true),
  ...lacking(
    'There is no executable of Epsilon.',
    'get_customization_directory',
    'get_executable_directory get_executable_file',
  ),
  ...lacking('VS Code keeps the history of the text, and does not tell its length.', 'undo_op', 'undo_count'),
  ...lacking(
    'A process buffer has no terminal, so it is not known what a program waits for.',
    'is_process_buffer',
    'process_input process_state',
  ),
  ...lacking('The samples are kept by the `profile` command.', 'profile', 'get_profile'),
  ...lacking('VS Code reads the files, and has no remarks on them.', 'file_error', 'get_file_read_kibitz'),
]);
