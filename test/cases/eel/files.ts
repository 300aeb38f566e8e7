import type { EelCase } from '../../support/eel-cases';

const eel = String.raw;
const files = { 'dos.txt': 'a\r\nb\r\n', 'sub/one.c': '1', 'sub/two.c': '2', 'sub/deep/x': '' };

const table: EelCase[] = [
  [
    '‸',
    eel`bufnum = tmp_buf(); is(file_read("dos.txt", FILETYPE_AUTO), 0); is(size(), 4); is(translation_type, FILETYPE_MSDOS); is(modified, 0);
    is(file_write("same", FILETYPE_AUTO), 0); file_write("unix", FILETYPE_UNIX); write_part("part", FILETYPE_MSDOS, 2, 4);`,
    { filesAfter: { same: 'a\r\nb\r\n', unix: 'a\nb\n', part: 'b\r\n' } },
  ],
  [
    '‸é',
    eel`bufnum = tmp_buf(); file_read("case.txt", FILETYPE_BINARY); is(size(), 2); file_write("copy", FILETYPE_AUTO);`,
    { filesAfter: { copy: 'é' } },
  ],
  [
    '‸€',
    eel`file_write("dos.txt", FILETYPE_BINARY);`,
    { fails: /cannot hold "€"/, filesAfter: { 'dos.txt': 'a\r\nb\r\n' } },
  ],
  [
    '‸kept',
    eel`is(file_read("none", FILETYPE_AUTO), ENOENT); is(errno, ENOENT); is(file_write("sub", FILETYPE_AUTO), EISDIR);`,
    { after: '‸kept' },
  ],
  ['‸kept', eel`is(do_file_read("none", FILETYPE_AUTO), ENOENT);`, { says: /^New file/, after: '‸kept' }],
  ['‸', eel`file_error(-7, "f", "it broke");`, { fails: /^f: it broke/ }],
  [
    '‸',
    eel`bufnum = create("b"); is(read_file("sub/one.c", FILETYPE_AUTO), 0); same(filename, "/project/sub/one.c"); is(curchar(), '1');`,
  ],
  ['x‸y', eel`do_insert_file("dos.txt", FILETYPE_AUTO); is(mark, 5);`, { after: 'x‸a\nb\ny' }],
  [
    '‸\n',
    eel`insert('x'); translation_type = FILETYPE_MSDOS; is(do_save_file(0, 0, 0), 0); is(modified, 0);`,
    { filesAfter: { 'case.txt': 'x\r\n' } },
  ],
  ['‸', eel`insert('x'); file_write(filename, FILETYPE_AUTO); is(modified, 0);`, { filesAfter: { 'case.txt': 'x' } }],
  ['‸', eel`insert('x'); filename = "new.txt"; save_file();`, { filesAfter: { 'new.txt': 'x', 'case.txt': '' } }],
  [
    '‸',
    eel`is(look_file("dos.txt"), 0); is(find_it("dos.txt", FILETYPE_AUTO), 0); do_find("new", FILETYPE_AUTO); same(bufname, "new"); find_in_other_buf("sub/one.c", FILETYPE_AUTO); is(look_file("dos.txt"), 1); is(size(), 4);`,
    { after: '‸1' },
  ],
  [
    '‸',
    eel`struct file_info info; is(check_file("none"), 0); is(check_file("sub"), CHECK_DIR); is(check_file("dos.txt", &info), CHECK_FILE); is(info.fsize, 6);`,
  ],
  [
    '‸',
    eel`bufnum = tmp_buf(); is(new_file_read("dos.txt", FILETYPE_BINARY, NULL, 3, 1), 0); is(size(), 1); is(curchar(), 'b');`,
  ],
  [
    '‸x',
    eel`is(new_file_write("dos.txt", FILETYPE_UNIX, NULL, FILE_IO_NEWFILE, -1), EEXIST); new_file_write("made", FILETYPE_UNIX, NULL, FILE_IO_ATSTART, -1);
      is(new_file_write("", FILETYPE_UNIX, NULL, FILE_IO_TEMPFILE, -1), 0); is(check_file(get_tempfile_name()), CHECK_FILE);`,
    { filesAfter: { made: 'x', 'dos.txt': 'a\r\nb\r\n' } },
  ],
  [
    '‸',
    eel`byte b[4]; int h = lowopen("dos.txt", 2); is(lowseek(h, 3, 0), 3); is(lowread(h, b, 4), 3); is(b[0], 'b'); is(lowwrite(h, b, 1), 1);
      is(lowclose(h), 0); is(lowaccess("dos.txt", LOWACC_R | LOWACC_W), 0); is(lowaccess("none", LOWACC_X), -1);`,
    { filesAfter: { 'dos.txt': 'a\r\nb\r\nb' } },
  ],

  [
    '‸',
    eel`is(copyfile("sub/one.c", "c"), 0); is(rename_file("c", "d"), 0); is(delete_file("dos.txt"), 0); is(delete_file("dos.txt"), -1);`,
    { filesAfter: { c: null, d: '1', 'dos.txt': null } },
  ],
  [
    '‸',
    eel`is(delete_file("sub"), -1); is(rename_file("dos.txt", "sub"), -1); is(errno, EISDIR); is(rmdir("sub"), -1); is(errno, ENOTEMPTY); is(copyfile("dos.txt", "dos.txt"), -1); is(rmdir(""), -1);`,
    { filesAfter: files },
  ],
  [
    '‸',
    eel`is(mkdir("a/b"), -1); is(mkdir("a"), 0); is(mkdir("a"), -1); is(is_directory("a"), 1); is(rmdir("a"), 0); is(is_directory("a"), 0);`,
  ],
  [
    '‸',
    eel`is(get_file_read_only("dos.txt"), 0); is(set_file_read_only("dos.txt", 1), 1); is(get_file_read_only("dos.txt"), 1); is(get_file_read_only("none"), -1); is(set_file_read_only("none", 1), 0);`,
  ],
  [
    '‸',
    eel`is(chdir("dos.txt"), -1); is(chdir("sub"), 0); getcd(s); same(s, "/project/sub"); put_directory(s); same(s, "/project/"); bufnum = tmp_buf(); is(get_buffer_directory(s), 0); same(s, "/project/sub/");`,
  ],
  [
    '‸',
    eel`strcpy(s, "a/../b"); absolute(s); same(s, "/project/b"); strcpy(s, "~/d/"); absolute(s, NULL); same(s, "/home/user/d/"); strcpy(s, "x"); absolute(s, "/y"); same(s, "/y/x");`,
  ],
  [
    '‸',
    eel`relative("/project/a/b", s); same(s, "a/b"); is(is_relative(s), 1); is(is_relative("/a"), 0); add_final_slash(s); add_final_slash(s); same(s, "a/b/"); is(is_path_separator(path_sep), 1); is(is_path_separator('a'), 0);`,
  ],
  [
    '‸',
    eel`char name[FNAMELEN]; strcpy(name, "a.b/c.txt"); same(get_tail(name, 0), "c.txt"); *get_extension(name) = 0; same(name, "a.b/c"); is(fnamecmp("a", "a"), 0); is(fnamecmp("A", "a"), -1);`,
  ],
  ['‸', eel`is(lookpath("dos.txt") == NULL, 1); same(lookpath("dos.txt", 1), "/project/dos.txt");`],
  [
    '‸',
    eel`is(is_pattern("*.c"), 1); is(is_pattern("a.c"), 0); same(file_match("sub/*.c", STARTMATCH | EXACTONLY), "/project/sub/one.c");
      same(file_match("sub/*.c", 0), "/project/sub/two.c"); is(file_match("sub/*.c", 0) == NULL, 1);
      same(file_match("sub/t", STARTMATCH), "/project/sub/two.c"); same(file_match("sub/", STARTMATCH | FM_NO_DIRS), "/project/sub/one.c");`,
  ],

  [
    '‸',
    eel`is(load_eel_from_path("none.e", 0), 1); is(load_eel_from_path("lib.e", 4), 0); try_calling("from_lib");`,
    { files: { 'lib.e': 'from_lib() { stuff("lib"); }' }, after: 'lib‸' },
  ],
  [
    '‸',
    eel`load_commands("/project/a.b"); load_from_path("b");`,
    {
      files: { 'a.e': 'when_loading() { stuff("a"); }', '/home/user/.epsilon/b.e': 'when_loading() { stuff("b"); }' },
      after: 'ab‸',
    },
  ],
  [
    '‸',
    eel`autoload_commands("b"); try_calling("late");`,
    { files: { '/home/user/.epsilon/b.e': 'late() { stuff("b"); }' }, after: 'b‸' },
  ],
  [
    '‸',
    eel`buffer_printf("code", "f( {"); is(eel_compile("code", 0, "", "errors", 1) != 0, 1); is(buf_size(name_to_bufnum("errors")) > 0, 1);`,
  ],
  ['‸', eel`is(loaded, 1);`, { with: 'int loaded; when_loading() { loaded++; }' }],
  [
    '‸',
    eel`autoload_commands("b"); int i, kind, others = 0;
      for (i = 1; i <= final_index(); i++) { kind = name_type(i); others += kind == NT_AUTOLOAD || kind == NT_AUTOSUBR || kind == NT_COLSCHEME; }
      is(others, 0); is(name_type(find_index("late")), NT_COMMAND);`,
    { files: { '/home/user/.epsilon/b.e': 'color_scheme "mine"; command late() {}' } },
  ],
];

export const cases = table.map(([before, body, options]): EelCase => [
  before,
  body,
  { ...options, files: { ...files, ...options?.files } },
]);
