// A language mode for Graphviz files: colours, indentation, comments and keys.
// Load this file with Alt-F3, or copy it beside einit.ecm and add there: (load-eel-from-path "graphviz.e" 2)

#include "eel.h"
#include "colcode.h"

// The columns by which each pair of braces or brackets indents.
user int graphviz_indent = 4;

keytable graphviz_tab;

// The last word of each name chooses its colour in the theme.
color_class graphviz_comment, graphviz_string, graphviz_number, graphviz_keyword, graphviz_attribute;

#define KEYWORDS "|digraph|edge|graph|node|strict|subgraph|"

// Colour the word that was just matched, if it is a keyword or is given a value.
color_graphviz_word(int start)
{
	char word[20];

	if (point - start < 12) {
		word[0] = '|';
		grab(start, point, word + 1);
		strcat(word, "|");
		if (strstr(KEYWORDS, word)) {
			set_character_color(start, point, color_class graphviz_keyword);
			return;
		}
	}
	if (matches_at(point, 1, "[ \t]*="))
		set_character_color(start, point, color_class graphviz_attribute);
}

int color_graphviz_range(int from, int to)
{
	int start;

	point = from;
	while (point < to && re_search(1, "/%*|//|\"|[A-Za-z_][A-Za-z_0-9]*|[0-9][0-9.]*")) {
		start = matchstart;
		switch (character(start)) {
		case '/':
			if (character(start + 1) == '*')
				search(1, "*/");
			else
				to_end_line();
			set_character_color(start, point, color_class graphviz_comment);
			break;
		case '"':
			point += parse_string(1, "([^\"\\]|\\.)*\"?");
			set_character_color(start, point, color_class graphviz_string);
			break;
		default:
			if (isdigit(character(start)))
				set_character_color(start, point, color_class graphviz_number);
			else
				color_graphviz_word(start);
		}
	}
	return point;
}

// Any line might be inside a comment or a string, so go back to where the colours are right, and out of any there.
color_graphviz_from_here(int safe)
{
	int start, end;

	point = get_character_color(safe - 1, &start, &end) == -1 ? safe : start;
}

// Move back to the brace or bracket that is open at point, over any complete pairs. Return 0 if there is none.
int graphviz_find_opener()
{
	while (re_search(-1, "{|}|%[|%]")) {
		if (curchar() == '{' || curchar() == '[')
			return 1;
		point++;
		if (!move_level(-1, "}]", "{[", 0, 0))
			return 0;
	}
	return 0;
}

// Indent this line one step further than the line that opened its braces or brackets.
graphviz_indenter()
{
	int line = give_begin_line(), column = 0;

	point = line;
	if (graphviz_find_opener())
		column = get_indentation(point) + (matches_at(line, 1, "[ \t]*(}|%])") ? 0 : graphviz_indent);
	point = line;
	indent_to_column(column);
}

// Insert a closing brace, and line it up if nothing precedes it.
command graphviz_close() on graphviz_tab['}']
{
	int is_first = all_blanks(give_begin_line(), point);

	insert('}');
	if (is_first) {
		graphviz_indenter();
		point++;
	}
}

// Insert an arrow between two nodes.
command graphviz_arrow() on graphviz_tab[ALT('-')]
{
	delete_horizontal_space();
	stuff(" -> ");
}

// Edit this buffer as a Graphviz graph.
command graphviz_mode()
{
	mode_default_settings();
	major_mode = "Graphviz";
	mode_keys = graphviz_tab;
	indenter = graphviz_indenter;
	auto_indent = 1;
	indent_with_tabs = 0;
	strcpy(comment_start, "/[/*][ \t]*");
	strcpy(comment_pattern, "//.*$|/%*(.|<Newline>)*%*/<FirstEnd>");
	strcpy(comment_begin, "// ");
	strcpy(comment_end, "");
	recolor_range = color_graphviz_range;
	recolor_from_here = color_graphviz_from_here;
	when_setting_want_code_coloring();
	try_calling("graphviz-mode-hook");
	make_mode();
}

suffix_gv()
{
	graphviz_mode();
}
