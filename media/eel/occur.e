// List the lines that match a pattern, as links that go to them.
// Load this file with Alt-F3, or copy it beside einit.ecm and add there: (load-eel-from-path "occur.e" 2)

#include "eel.h"

#define LINK_START CTRL('A')
#define LINK_END CTRL('B')

char occur_pattern[FNAMELEN];
int occur_source;

// The text of each link is a line number.
occur_follow(char *link)
{
	remove_final_view();
	to_buffer_num(occur_source);
	go_line(strtoi(link, 10));
}

// Write the matching lines to a buffer, and return how many there are.
int occur_collect(int list)
{
	int count = 0;

	save_var point = 0;
	while (point < size() && re_search(1, occur_pattern)) {
		point = matchstart;
		buf_printf(list, "%c%d%c: ", LINK_START, lines_between(0, point) + 1, LINK_END);
		buf_xfer(list, give_begin_line(), give_end_line());
		buf_printf(list, "\n");
		count++;
		if (!nl_forward())
			break;
	}
	return count;
}

// Show the lines of this buffer that match a regular expression. Tab moves between them, and Enter goes to one.
command occur()
{
	int list = tmp_buf();

	on_exit buf_delete(list);
	get_strdef(occur_pattern, "List lines matching: ", occur_pattern);
	if (re_compile(1, occur_pattern))
		quick_abort();		// The echo area says what is wrong with it.
	if (!occur_collect(list))
		error("No line matches %s.", occur_pattern);
	occur_source = bufnum;
	save_var _view_title = "Matching lines";
	view_linked_buf(list, 1, occur_follow);
}
