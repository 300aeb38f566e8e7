/** The structs that primitives fill in. Each number or pointer takes one cell, in this order. */
export const stockStructs = {
  time_info: 'short year, month, day, hour, minute, second, hundredth, day_of_week;',
  file_info: 'int fsize; short year, month, day, hour, minute, second, attr, check_type;',
  url_parts: 'int service; char *host; int port; char *fname, *usr, *pwd;',
  window_info:
    'short left, top, right, bottom, textcolor, hbordcolor, vbordcolor, titlecolor, borders, other, bufnum; int point, dpoint, dcolumn; short prevbuf;',
  screen_info: 'int number;',
  timer: 'int expires;',
  jump_place: 'char *mark;',
};

/** CHECK_FILE, in check_type and as the result of check_file. */
export const plainFileKind = 1;
