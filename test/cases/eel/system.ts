import { announceFiles } from '../../../src/commands/launcher/arriving-files';
import { WaitingClients } from '../../../src/commands/launcher/waiting-clients';
import type { EelCase } from '../../support/eel-cases';

const eel = String.raw;
const waitForExit = eel`while (another_process()) delay(-1, COND_PROC);`;

/** The programs are those of `fakePrograms` in the support file. */
export const cases: EelCase[] = [
  ['‸', eel`add_buffer_when_idle(bufnum, 0);`, { fails: /null pointer for func/ }],
  [
    '‸',
    eel`is(shell("", "echo hi", bufname), 0); is(shell("exit", "3", ""), 3); shell("my echo", "x", bufname);`,
    { after: "hi\nunknown: 'my echo' x\n‸" },
  ],
  [
    '‸abc',
    eel`is(pipe_text(bufname, bufname, "upper", NULL, PIPE_SYNCH | PIPE_CLEAR_BUF | PIPE_NOREFRESH), 1);`,
    { after: 'ABC‸' },
  ],
  [
    '‸',
    eel`pipe_text(NULL, "out", "nothing 'a b'", "", PIPE_SYNCH | PIPE_SKIP_SHELL, bufname); is(buf_size(create("out")), 0);`,
    { after: 'unknown: nothing,a b\n‸' },
  ],
  [
    '‸abc',
    eel`pipe_text(bufname, "out", "upper", "", 0); ${waitForExit} bufname = "out"; grab(0, 3, s); same(s, "ABC");`,
  ],
  [
    '‸',
    eel`is(winexec(NULL, "exit 3", SW_SHOWNORMAL, 1), 3); is(winexec("exit", "3", SW_HIDE, 0), 0); is(opsys == OS_OS2, 0);`,
  ],
  ['‸', eel`is(run_viewer("none.pdf", NULL, NULL), 0);`, { fails: /none\.pdf/ }],
  ['‸', eel`run_viewer("case.txt", "print", NULL);`, { fails: /can only open a file, not "print" it/ }],
  ['‸', eel`is(do_push("echo hi", 1, 1), 0); same(bufname, "process");`, { after: 'hi\n‸' }],
  [
    '‸',
    eel`is(concur_shell("", "upper", NULL, "p", SHELL_KEEP_ENV), 0); bufname = "p"; is(is_process_buffer(bufnum), ISPROC_CONCUR); is(another_process(), 1);
      is(process_exit_status, PROC_STATUS_RUNNING); process_send_text(bufnum, "%s", "ab"); while (type_point < 2) delay(-1, COND_PROC, bufnum); is(character(0), 'A');
      is(halt_process(1, bufnum), 1); ${waitForExit} is(process_exit_status, 137); is(is_process_buffer(bufnum), 0); process_send_text(bufnum, "x");`,
    { fails: /No program is running/ },
  ],
  [
    '‸',
    eel`bufnum = create("p"); when_activity = notice; concur_shell("", "echo hi", "", "p"); ${waitForExit}`,
    {
      with: eel`notice(int what, int from, int to) { buffer_printf("case.txt", "%d:%c ", what, what == NOTIFY_OUTPUT ? character(from) : '-'); }`,
      after: '1:h 2:- ‸',
    },
  ],
  [
    '‸',
    eel`is(getenv("A") == NULL, 1); putenv("A=b=c"); same(getenv("A"), "b=c"); shell("", "printenv A", bufname); putenv("A");`,
    { after: 'b=c‸', fails: /needs NAME=value/ },
  ],
  ['‸', eel`is(opsys, OS_UNIX); is(is_gui && is_unix && !is_win32, 1);`],
  [
    '‸ab',
    eel`int b = tmp_buf(); buffer_to_clipboard(bufnum, 0, 0); is(clipboard_available(), 1); is(clipboard_to_buffer(b, 0, 0), 0); is(buf_size(b), 2);`,
  ],

  ['‸', eel`run_vscode_command("some.command", 1, "two");`, { runs: [['some.command', 1, 'two']] }],
  [
    '‸',
    eel`same(run_vscode_command_json("some.command", "[{\"a\": [1]}]"), "{\"count\":1}");`,
    { runs: [['some.command', { a: [1] }]] },
  ],
  ['‸', eel`run_vscode_command_json("some.command", "{a");`, { fails: /not JSON/ }],
  ['‸', eel`run_vscode_command("no.such");`, { fails: /no command no\.such/ }],
  ['‸', eel`run_vscode_command("epsilon.yank");`, { fails: /call it by its name/ }],

  [
    '‸',
    eel`windows_maximize(); windows_minimize(); windows_restore(); windows_foreground();`,
    { runs: [['maximize'], ['minimize'], ['restore'], ['foreground']] },
  ],
  [
    '‸',
    eel`is(reject_client_connections, 0);`,
    {
      with: eel`drag_drop_handler() { char name[FNAMELEN]; is(key, WIN_DRAG_DROP); while (drag_drop_result(name)) stuff(name); do_resume_client(); }`,
      next(editor) {
        const clients = editor.state(WaitingClients);
        clients.markServed(clients.add({ finish: () => editor.buffer.insert(' resumed') }, ['/a'], false));
        return announceFiles(editor, [{ name: '/a' }, { name: '/b' }]);
      },
      after: '/a/b resumed‸',
    },
  ],

  [
    '‸',
    eel`TIMER t; int start = time_ms(); time_begin(&t, 1); delay(2, 0); is(time_ms() > start, 1); is(time_done(&t), 1); is(time_remaining(&t), 0); time_begin(&t, -1); is(time_done(&t), 0);`,
  ],
  ['‸', eel`delay(-1, COND_KEY); delay(-1, COND_TRUE_KEY); stuff("a");`, { keys: 'b', after: 'ab‸' }],
  ['‸', eel`delay(-1, 0); stuff("a");`, { keys: 'C-G', fails: /Canceled/, after: '‸' }],
  [
    '‸',
    eel`struct time_info now; date_format = "%Y"; current_time_and_date(s); time_and_day(&now); is(now.year - strtoi(s, 10) <= 1 && now.year > 2000, 1);`,
  ],
  ['‸', eel``, { with: eel`when_idle(int times) { bprintf("%d", times); return times < 2 ? 1 : -1; }`, after: '012‸' }],
  [
    '‸',
    eel`add_buffer_when_idle(bufnum, never); add_buffer_when_idle(bufnum, once); delete_buffer_when_idle(bufnum, never); add_buffer_when_idle(tmp_buf(), never);`,
    { with: eel`never() { stuff("never"); return -1; } once() { stuff("once"); return -1; }`, after: 'once‸' },
  ],
];
