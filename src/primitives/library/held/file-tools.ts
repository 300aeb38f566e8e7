import { held } from './holding';

// prettier-ignore
export const heldByFileTools = [
  held("prompts are VS Code's quick picks, which always list their choices", {
    completion_pops_up: 1, completion_column_marker: 0, common_open_curdir: 0, common_open_use_directory: 1,
    ignore_file_extensions: '', ignore_file_basename: '', ignore_file_pattern: '', recall_id: '',
    recall_maximum_session: 40, recall_maximum_size: 2000, recall_prior_response_options: 0,
    recall_longest_response: 10000, filter_str: '', abort_file_matching: 0, file_pattern_wildcards: 15,
    file_pattern_unc_domains: '',
  }),
  held('the command that it tunes in Epsilon has one way of working here', {
    auto_save_tags: 1, bufed_column_width: 18, bufed_grouping: 0, bufed_show_absolute_path: 0, bufed_width: 50,
    copy_include_file_name_options: 0, dired_buffer_pattern: '', dired_confirmation: 3, dired_format: '',
    dired_groups_dirs: 1, dired_layout: '', dired_live_link_limit: 1500000, dired_show_dotfiles: 1,
    dired_sorts_files: 'n', expand_wildcards: 0, find_lines_visible: 8, find_linked_file_ignores_angles: 0,
    grep_empties_buffer: 0, grep_ignore_file_basename: '', grep_ignore_file_extensions: '',
    grep_ignore_file_pattern: '', grep_ignore_file_types: 0, grep_include_timestamp: 0, grep_keeps_files: 0,
    grep_show_absolute_path: 0, include_directories: '', list_definitions_live_update: 1, list_which_definitions: 1,
    locate_path_unix: '', only_file_extensions: '', pull_word_from_tags: 1, switch_buffers_options: 0,
    tag_ask_before_retagging: 0, tag_batch_mode: 0, tag_by_text: 1, tag_c_preprocessor_skip_pat: '',
    tag_case_sensitive: 0, tag_declarations: 0, tag_display_width: 40, tag_extern_decl: 0, tag_list_exact_only: 0,
    tag_options: 0, tag_relative: 1, tag_show_percent: 0, tag_which_items: 0xffff, initial_tag_file: 'default.tag',
    use_grep_ignore_file_variables: 15, wrap_grep: 0, wrap_dired_live_link: 0, dired_24_hour_time: 2,
    want_sorted_tags: 1, file_pattern_rules: 0,
  }, {
    tag_pattern_default: '', tag_pattern_c: '', tag_pattern_perl: '', buf_accessed: 0,
  }),
].flat();
