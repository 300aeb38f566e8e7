// Commands that put VS Code's own to work.
// Load this file with Alt-F3, or copy it beside einit.ecm and add there: (load-eel-from-path "vscode.e" 2)

#include "eel.h"

// Have VS Code remove the blanks at the ends of lines, then save.
command tidy_and_save() on cx_tab[ALT('s')]
{
	run_vscode_command("editor.action.trimTrailingWhitespace");
	save_file();
}

// Put the highlighted text, or nothing, inside an if statement, with the caret in its condition.
command surround_with_if()
{
	run_vscode_command_json("editor.action.insertSnippet",
				"[{\"snippet\": \"if ($1) {\\n\\t$TM_SELECTED_TEXT\\n}\"}]");
}
