import { held } from './holding';

// prettier-ignore
export const heldByModes = [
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
  held('`align-region` and `context-help` have rules of their own here', {
    align_region_extra_space: 0, align_region_rules: 0xffff, context_help_default_rule: '', context_help_rule_asm: '',
    context_help_rule_c_unix: '', context_help_rule_c_windows: '', context_help_rule_eel: '', context_help_rule_gams: '',
    context_help_rule_html: '', context_help_rule_java: '', context_help_rule_latex: '',
    context_help_rule_php: '', context_help_rule_tex: '',
    context_help_rule_vbasic: '', context_help_rule_vhdl: '', context_help_rule_xml: '',
  }),
].flat();
