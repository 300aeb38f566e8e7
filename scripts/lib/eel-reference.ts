// The names of Epsilon's library that we measure ourselves against.

/** By subject. Names that are joined by a slash belong together, and count as one entry. */
const written = {
  'buffer text': `insert size curchar xfer buf_xfer raw_xfer buf_xfer_colors grab_buffer stuff bprintf buf_printf
    buffer_printf buf_stuff delete replace character buf_size grab grab_expanding buf_grab_bytes
    grab_full_line grab_line grab_numbers do_save_kill modified`,
  'point, mark, spots': `point alloc_spot free_spot spot_to_buffer mark point_spot mark_spot fix_region highlight_on
    highlight_off is_highlight_on region_type`,
  narrowing: `narrow_start narrow_end narrow_position`,
  undo: `undo_op undo_mainloop undo_redisplay undo_size
    UNDO_INSERT/UNDO_DELETE/UNDO_REPLACE/UNDO_MOVE/UNDO_REDISP/UNDO_MAINLOOP/UNDO_END`,
  moving: `nl_forward nl_reverse move_by_lines to_begin_line to_end_line give_begin_line give_end_line go_line
    buf_go_line lines_between count_lines_in_buf all_blanks move_level forward_word backward_word
    to_indentation word_pattern`,
  searching: `search matchstart matchend case_fold abort_searching ABORT_IGNORE/ABORT_JUMP/ABORT_ERROR re_search
    re_compile re_match RE_FORWARD/RE_REVERSE/RE_FIRST_END/RE_SHORTEST/RE_IGNORE_COLOR parse_string
    matches_at matches_at_length matches_in find_group do_searching string_replace col_search`,
  sorting: `buffer_sort do_buffer_sort sort_another do_sort_region show_status`,
  columns: `display_width move_to_column column_to_pos horizontal current_column get_column get_indentation
    give_position_at_column to_column indent_to_column cursor_to_column insert_to_column force_to_column
    tab_size soft_tab_size indent_with_tabs margin_right over_mode`,
  buffers: `create zap buf_zap bufnum_to_name name_to_bufnum change_buffer_name delete_buffer buf_delete bufname
    buffer_list buf_list call_on_modify on_modify normal_on_modify buffer_on_modify _buf_readonly
    check_modify bufnum exist buf_exist tmp_buf temp_buf drop_buffer unsaved_buffers is_unsaved_buffer`,
  files: `file_read new_file_read do_file_read read_file file_write new_file_write
    FILE_IO_ATSTART/FILE_IO_NEWFILE/FILE_IO_TEMPFILE get_tempfile_name
    FILETYPE_BINARY/FILETYPE_UNIX/FILETYPE_MSDOS FILETYPE_AUTO translation_type lowopen lowread lowwrite
    lowseek lowclose lowaccess LOWACC_R/LOWACC_W/LOWACC_X errno getcd chdir put_directory
    get_buffer_directory absolute relative is_relative get_file_read_only set_file_read_only lookpath
    filename find_it find_in_other_buf look_file do_insert_file do_save_file write_part file_error
    check_file delete_file rename_file copyfile mkdir rmdir is_directory is_pattern file_match
    get_extension get_tail is_path_separator add_final_slash fnamecmp path_sep FNAMELEN`,
  strings: `strlen strcmp strncmp strfcmp stricmp strnfcmp charfcmp compare_chars strcpy strncpy strcat strncat
    sprintf index rindex strstr fpatmatch numtoi strtoi got_bad_number copy_expanding`,
  memory: `strkeep malloc realloc free strsave ptrlen NULL`,
  'character types': `isspace isdigit isalpha islower isupper iscntrl isgraph ispunct isprint isxdigit isalnum isident
    any_uppercase tolower toupper set_character_property`,
  'name table': `get_num_var set_num_var get_str_var set_str_var NT_BUILTVAR use_default copy_buffer_variables
    last_index help_on_command help_on_current find_index name_name name_type
    NT_COMMAND/NT_SUBR/NT_MACRO/NT_TABLE/NT_VAR/NT_BUFVAR/NT_WINVAR/NT_COLSCHEME/NT_AUTOLOAD/NT_AUTOSUBR
    final_index try_calling drop_name replace_name REPLACE_FUNC vartype varptr new_variable name_user`,
  loading: `load_commands load_from_path load_eel_from_path eel_compile autoload_commands when_loading
    save_state do_save_state`,
  messages: `say sayput note noteput unseen_msgs unseen_msgs_time wait_for_unseen_msgs drop_pending_says
    expire_message show_binding ding maybe_ding show_text`,
  prompts: `get_file get_file_dir ask_yn ask_3way get_key_response button_dialog error_if_input get_string
    get_strdef get_strnone get_number get_absolute_file get_buf get_cmd get_func get_var get_macname
    get_command_index comp_read get_choice`,
  keys: `wait_for_key key full_key generic_key ungot_key when_idle add_buffer_when_idle
    delete_buffer_when_idle is_key_repeating getkey char_avail in_macro show_char name_macro get_macro
    get_keycode stuff_macro`,
  'key codes': `CTRL WIN_DRAG_DROP WIN_MENU_SELECT WIN_EXIT GETFOCUS/LOSEFOCUS ALT FKEY FSHIFT/FCTRL/FALT
    NUMSHIFT/NUMCTRL/NUMALT NUMDIGIT
    KEYHOME/KEYEND/KEYPGUP/KEYPGDN/KEYUP/KEYDOWN/KEYLEFT/KEYRIGHT/KEYINSERT/KEYDELETE
    GREYHOME/GREYEND/GREYPGUP/GREYPGDN/GREYUP/GREYDOWN/GREYLEFT/GREYRIGHT/GREYINSERT/GREYDELETE
    GREYENTER/GREYBACK/GREYTAB/GREYESC GREYPLUS/GREYMINUS/GREYSTAR/GREYSLASH/NUMDOT/NUMENTER ESC
    IS_ALT_KEY/IS_CTRL_KEY`,
  'bindings and modes': `do_topkey this_cmd prev_cmd iter has_arg invisible_cmd mode_keys major_mode make_mode suffix_EXT
    reg_tab cx_tab c_tab root_keys run_topkey do_again list_bindings set_range index_table
    make_anon_keytable fix_key_table set_case_indirect normal_character indenter auto_indent
    comment_start/comment_pattern/comment_begin/comment_end`,
  windows: `window_split HORIZONTAL/VERTICAL window_kill window_one remove_window give_window_space
    BLEFT/BTOP/BRIGHT/BBOTTOM to_buffer to_buffer_num window_bufnum switch_to_buffer give_prev_buf
    tiled_only to_another_buffer window_start refresh maybe_refresh build_first full_redraw
    must_build_mode window_number window_handle number_of_windows window_end window_height/window_width
    text_height text_width screen_lines/screen_cols window_scroll next_screen_line locate_window`,
  'pop-ups': `view_buffer view_buf view_linked_buf view_loop remove_final_view _view_title
    _view_left/_view_top/_view_right/_view_bottom _view_border add_popup window_title`,
  colors: `set_character_color modify_region remove_region add_region get_character_color recolor_range`,
  processes: `shell pipe_text winexec concur_shell another_process is_process_buffer SHELL_KEEP_ENV run_viewer
    do_push halt_process process_send_text type_point process_exit_status when_activity
    PIPE_SYNCH/PIPE_CLEAR_BUF/PIPE_NOREFRESH/PIPE_SKIP_SHELL`,
  system: `windows_foreground windows_maximize windows_minimize windows_restore drag_drop_result
    drag_drop_handler do_resume_client reject_client_connections getenv putenv
    opsys/is_gui/is_unix/is_win32 clipboard_available buffer_to_clipboard clipboard_to_buffer`,
  timing: `time_ms time_begin time_done time_remaining current_time_and_date time_and_day time_info delay
    COND_KEY/COND_PROC/COND_TRUE_KEY`,
  'control flow': `error quick_abort check_abort user_abort abort_key when_aborting restore_vars leave_recursion
    when_setting_VAR setjmp longjmp recursive_edit recursion_level top_level leave when_exiting
    when_restoring start_up MIN/MAX`,
};

export const referenceEntries = Object.entries(written).flatMap(([subject, entries]) =>
  entries.split(/\s+/).map((entry) => ({ subject, names: entry.split('/') })),
);

/** The names that two or more of ten published users' files contain. */
export const commonNames =
  `re_search when_setting_want_code_coloring make_mode set_character_color character strcpy grab sprintf curchar
  nl_forward to_begin_line search strstr drop_all_colored_regions parse_string stuff say strlen index strcmp
  restore_vars to_end_line show_matching_delimiter nl_reverse normal_character strsave get_strdef bprintf insert
  size alloc_spot delete_file strcat strtoi note try_calling find_it fpatmatch generic_maybe_break_line
  get_extension mode_default_settings recolor_from_top shell strncmp point major_mode mode_keys matchstart
  recolor_from_here recolor_range matchend tab_size want_code_coloring comment_begin comment_end comment_pattern
  comment_start fill_mode mark case_fold indent_with_tabs auto_indent margin_right bufname iter reg_tab
  _our_gui_scheme compile_buffer_cmd filename auto_show_matching_characters buffer_maybe_break_line indenter
  is_gui misc_language_fill_mode record_customizations FNAMELEN NULL FKEY REGNORM c_comment c_keyword text
  c_function c_identifier c_number perl_keyword`.split(/\s+/);
