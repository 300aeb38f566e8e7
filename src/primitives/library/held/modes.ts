import { held } from './holding';

// prettier-ignore
export const heldByModes = [
  held("VS Code's rules for the language decide where its lines go, and take only the size of a step", {
    html_indenting_rules: 0xffffff, html_empty_elements: '', html_no_indent_elements: '', html_paragraph_is_container: 0,
    html_list_element_children: '', html_reindent_previous_line: 0, coldfusion_empty_elements: '',
    xml_reindent_previous_line: 0, perl_align_contin_lines: 48, perl_brace_offset: 0, perl_closeback: 1,
    perl_contin_offset: 2, perl_label_indent: 0, perl_top_braces: 0, perl_top_contin: 3, perl_top_struct: 8,
    perl_topindent: 1, reindent_after_perl_yank: 10000, reindent_perl_comments: 1, php_align_contin_lines: 48,
    php_brace_offset: 0, php_closeback: 1, php_contin_offset: 2, php_label_indent: 0, php_top_braces: 0, php_top_contin: 3,
    php_top_level_indent: 0, php_top_struct: 8, php_topindent: 1, python_indent_to_comment: 1, vbasic_indent_case: 1,
    vbasic_indent_subroutines: 1, vbasic_reindent_previous_line: 1, reindent_after_vbasic_yank: 10000,
    vhdl_reindent_previous_line: 1,
  }),
  held("VS Code chooses a file's language, and colours it", {
    gams_files: 0, tex_force_latex: 1, html_recognize_coldfusion_comments: 1, html_prevent_coloring: 0,
  }),
  held('the commands for markup that would use it are not here', {
    html_style_rules: 0, html_tag_match_look_back: 200000, xml_sort_by_attribute_name: '', tex_environment_name: 'document',
    tex_save_new_environments: 1, latex_2e_or_3: 1, latex_display_math_env_pat: '', latex_math_env_pat: '',
    latex_non_text_argument: '', latex_tag_keywords: '',
  }),
  held('auto-fill breaks a line, and never joins it to the next', { html_auto_fill_combine: 0, xml_auto_fill_combine: 0 }),
  held('`delete-hacking-tabs` serves Python too', { python_delete_hacking_tabs: 4 }),
  held('C is read from the top of the file, with no limit', { c_biggest_declarator: 20000, c_look_back: 100000 }),
  held("it is working space for Epsilon's own tagger", { c_tagging_class: '' }),
  held("C mode's indenter lacks this rule; see `c-contin-offset` and `c-block-macro-open`", {
    c_align_contin_max_offset: -1, c_align_contin_max_width: -1, c_align_inherit: 1, c_align_selectors: 48,
    c_block_macro_inner: '',
  }),
  held('`align-region` applies all its rules, and leaves the least room', {
    align_region_extra_space: 0, align_region_rules: 0xffff,
  }),
].flat();
