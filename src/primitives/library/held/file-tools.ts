import { held } from './holding';

// prettier-ignore
export const heldByFileTools = [
  held("prompts are VS Code's quick picks, which always list their choices and lay them out", {
    completion_pops_up: 1, completion_column_marker: 0, tag_display_width: 40,
  }),
  held('VS Code makes and places the dialogs', {
    common_open_curdir: 0, common_open_use_directory: 1, filter_str: '', find_lines_visible: 8,
  }),
  held("a listing is shown in an ordinary window, whose width and wrapping are VS Code's", {
    bufed_width: 50, wrap_grep: 0,
  }),
  held('dired has no live link, and does not list FTP sites', {
    dired_live_link_limit: 1500000, wrap_dired_live_link: 0, dired_format: '',
  }),
  held('the abort key always stops a search for files', { abort_file_matching: 0 }),
  held('the machines of a network are never listed', { file_pattern_unc_domains: '' }),
  held('grep always passes over devices and pipes', { grep_ignore_file_types: 0 }),
  held('a session keeps the answers to search prompts alone, and all of them', { recall_maximum_session: 40 }),
  held('the tag file is written as soon as it changes', { auto_save_tags: 1 }),
  held('a definition that has moved is found in its file, with no retagging', {
    tag_ask_before_retagging: 0, tag_by_text: 1,
  }),
  held("it is the working state of Epsilon's tagger, which ours does not share", {
    tag_batch_mode: 0, tag_extern_decl: 0, tag_list_exact_only: 0, tag_show_percent: 0,
  }),
  held('what its values mean in Epsilon is not known well enough to follow them', {
    bufed_column_width: 18, copy_include_file_name_options: 0, dired_confirmation: 3, dired_layout: '',
    file_pattern_rules: 0, list_which_definitions: 1, recall_prior_response_options: 0, switch_buffers_options: 0,
    tag_c_preprocessor_skip_pat: '', tag_options: 0, tag_which_items: 0xffff,
  }),
].flat();
