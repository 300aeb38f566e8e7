/** The structs that primitives fill in. Each number or pointer takes one cell, in this order. */
export const stockStructs = {
  time_info: 'short year, month, day, hour, minute, second, hundredth, day_of_week;',
  file_info: 'int fsize; short year, month, day, hour, minute, second, attr, check_type;',
  timer: 'int expires;',
  jump_place: 'char *mark;',
};

/** CHECK_FILE, in check_type and as the result of check_file. */
export const plainFileKind = 1;
