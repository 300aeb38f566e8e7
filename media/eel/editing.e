// Three small editing commands, with keys.
// Load this file with Alt-F3, or copy it beside einit.ecm and add there: (load-eel-from-path "editing.e" 2)

#include "eel.h"

// Repeat this line below itself. A numeric argument makes that many copies.
command duplicate_line() on cx_tab[ALT('d')]
{
	int column = current_column();
	char *line = 0;

	on_exit free(line);
	grab_expanding(give_begin_line(), give_end_line(), &line, 1);
	to_end_line();
	bprintf("\n%s", line);
	move_to_column(column);
}

// Add the numeric argument, or 1, to the number at point or the next one on the line.
command increment_number() on cx_tab[ALT('i')]
{
	char digits[20];
	int amount = iter, start = point;

	iter = 0;			// The argument is the amount, so do not repeat.
	point -= parse_string(-1, "-?[0-9]*");
	if (!parse_string(1, "[^0-9\n]*[0-9]+")) {
		point = start;
		error("No number follows on this line.");
	}
	point = matchend;
	start = point - matches_at_length(point, -1, "-?[0-9]+");
	if (point - start > 15)
		error("That number has over 15 digits.");
	grab(start, point, digits);
	delete(start, point);
	bprintf("%d", strtoi(digits, 10) + amount);
}

// Read a character, and kill the text up to and including its next occurrence.
command zap_to_character() on cx_tab[ALT('z')]
{
	char wanted[3];
	int start = point;

	note("Zap to character:");
	if (getkey() == abort_key)
		error("Canceled.");
	note("");
	sprintf(wanted, "%c", key == '\r' ? '\n' : key);
	save_var case_fold = 0;
	if (!search(1, wanted)) {
		point = start;
		error("No \"%s\" follows.", wanted);
	}
	do_save_kill(start, point);
}
