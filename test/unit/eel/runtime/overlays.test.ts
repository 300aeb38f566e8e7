// Casts and unions. Each row is the body of main(), and what it returns.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { type EelEditor, startWithEel } from '../../../support/eel';

const definitions = `
union word { int32 l; short w[2]; byte b[4]; struct { byte lo, hi; } h; };
union mixed { int n; char *s; char name[8]; struct { short len; char *p; } counted; };
struct header { byte magic[2]; short version; int32 length; };
struct node { short kind; struct node *next; char name[6]; };
struct base { short kind; struct node *next; };
struct open { int length; char text[1]; };
union word shared = { 0x01020304 };
int32 number = 0x01020304;
second_byte(byte *p) { return p[1]; }
fourth_byte(byte *p) { return p[3]; }
last_char(char *p) { return p[strlen(p) - 1]; }
char *get(int size) { return malloc(size); }
get_into(char **to, int size) { *to = malloc(size); }
set_up(struct node *n) { n->kind = 3; n->next = n; }
`;

const rows: [body: string, result: number | bigint | string | RegExp][] = [
  ['union word w; w.l = 0x01020304; return w.b[0] + w.b[3] * 10 + w.h.hi * 100 + w.w[1] * 1000;', 258314],
  ['union word w; w.b[3] = 255; w.w[0] = -2; return w.l;', -0xff0002],
  ['union word w; w.l = -1; w.b[1]++; w.w[1] += 2; return w.l;', 0x100ff],
  ['union word a[2], w = { 258 }; a[1] = w; a[0].b[3] = 9; return a[1].b[1] + shared.b[1] * 10;', 31],
  [
    'union { byte b; int n; char c[4]; } u; u.n = 0x7fff000300020001; u.b = 9; return u.n + u.c[2];',
    0x7fff00030002000cn,
  ],
  ['union { char c; short s; } u; u.c = 65535; return u.s;', -1],
  ['union mixed m; strcpy(m.name, "AB"); return m.n;', 0x420041],
  ['union mixed m; m.s = "x"; strcpy(m.name, "abcdefg"); return strsave(m.name);', 'abcdefg'],
  ['union mixed m, n; m.counted.p = "abc"; m.counted.len = 2; n = m; return n.counted.p[n.counted.len];', 99],
  ['union { int32 *l; byte *b; } u; u.l = &number; return u.b[1];', 3],
  ['union mixed m; return (m.name == m.name) + (&m.name[3] - m.name) * 10 + ((char *) &m.n == m.name) * 100;', 131],
  ['int32 v = 0x01020304; byte *p = (byte *) &v; p[3] = 0; return v + p[1];', 0x020307],
  ['((byte *) &number)[0] = 7; return *(short *) &number;', 0x0307],
  ['byte b[6] = { 9, 1, 2, 3, 4 }; return *(int32 *) (b + 1);', 0x04030201],
  ['byte *p = (byte *) "\\u20ac!"; return p[0] << 16 | p[1] << 8 | p[2];', 0xac2021],
  ['short a[4]; byte *p = (byte *) a; return (short *) (p + 4) - a + ((short *) (p + 2) == a + 1) * 10;', 12],
  ['int a[2]; byte *p = (byte *) a; int n = 0; while (p < (byte *) (a + 2)) p++, n++; return n;', 16],
  ['struct header h = { { 1, 2 }, 0x0403, 5 }; return *(int *) &h;', 0x504030201],
  ['byte b[8] = { 1, 2, 3, 4, 5 }; struct header *h = (struct header *) b; return h->version + h->length;', 0x408],
  ['short s = 0x0102; int (*f)() = second_byte; return second_byte(&s) + (*f)(&s) * 10;', 11],
  ['struct header h = { { 1, 2 }, 0x0403, 5 }; return fourth_byte(&h) + second_byte(h.magic) * 10;', 24],
  ['struct node n; struct base *b = (struct base *) &n; b->kind = 4; b->next = &n; return n.next->kind;', 4],
  ['struct node n; char *any = (char *) &n; n.kind = 6; return ((struct node *) any)->kind;', 6],
  ['spot s = alloc_spot(); char *any = (char *) s; free_spot((spot) any); return spot_to_buffer(s);', -2],
  ['char *raw = malloc(8); int32 *p = (int32 *) raw; *p = 0x420041; return raw;', 'AB'],
  ['char *raw = malloc(8); strcpy(raw, "AB"); return *(int32 *) raw;', 0x420041],
  ['int *v = (int *) get(16); v[1] = 1 << 40; v = (int *) realloc((char *) v, 32); v[3] = 1; return v[1];', 2 ** 40],
  ['char *raw = get(sizeof(struct node)); set_up(raw); return ((struct node *) raw)->next->kind;', 3],
  ['struct node *n; get_into((char **) &n, sizeof *n); n->next = n; n->kind = 5; return *(short *) n->next;', 5],
  [
    `char *pool = malloc(99); struct header *h = (struct header *) pool; struct node *n = (struct node *) (pool + sizeof *h);
     h->length = 7; set_up(n); return n->next->kind + h->length * 10;`,
    73,
  ],
  [
    `struct open *o = (struct open *) malloc(sizeof *o + 20); o->length = 1; strcpy(o->text, "abcdefgh");
     return last_char(o->text + 3) + ((byte *) o)[10] * 1000 + o->length;`,
    98105,
  ],
  [
    `struct header h; int fd = lowopen("data", 0); lowread(fd, &h, 4); lowread(fd, (byte *) &h.length, 4); lowclose(fd);
     return h.length - h.version;`,
    0x68676665 - 0x6463,
  ],
  ['char *p = malloc(9); int fd = lowopen("data", 0); lowread(fd, p, 4); lowclose(fd); return ((byte *) p)[3];', 100],
  ['byte b[4] = { 9, 9, 9, 9 }; chars_to_bytes(b, "aŁ"); return b[0] * 1000 + b[1] + b[2] + b[3];', 97074],
  ['byte b[3] = { 104, 233 }; char s[3]; bytes_to_chars(s, b); return strsave(s);', 'hé'],
  [
    `byte b[9]; int fd = lowopen("new", 3); lowwrite(fd, get_bytes("hé"), 2); lowseek(fd, 0, 0); lowread(fd, b, 8);
     lowclose(fd); return get_chars(b);`,
    'hé',
  ],
  ['byte b[2]; chars_to_bytes(b, "ab");', /do not fit in an array of 2\./],
  ['short *p = &abort_searching; *p = -2; return abort_searching + (&number == &number) * 10;', 8],
  ['int32 v; return ((byte *) &v)[4];', /Index 4 is outside an array of 4\./],
  ['byte b[3]; return *(int32 *) b;', /Index 0 is outside an array of 0\./],
  ['struct node n; return ((byte *) &n)[1 << 62];', /is outside an array of 22\./],
  ['union mixed m; m.s = "a"; return m.name[0] + 1;', /A pointer is used as a number\./],
  ['union mixed m; m.s = "a"; m.name[0] = 1; return *m.s;', /Part of a pointer is used as a pointer\./],
  ['char *raw = malloc(8); free((char *) (int *) raw); return *raw;', /used after its memory was freed\./],
  ['char *raw = malloc(8); free((int *) raw); strcpy(raw, "a");', /used after its memory was freed\./],
  ['int *v = (int *) malloc(8); free((char *) v + 1);', /Only a pointer from malloc/],
];

describe('a cast or a union sees the bytes of another type', () => {
  let eel: EelEditor | undefined;
  for (const [body, result] of rows) {
    it(body.replace(/\s+/g, ' ').slice(0, 110), async () => {
      eel ??= await startWithEel('', '‸', { files: { data: 'abcdefgh' } });
      await eel.load(`${definitions} main() { number = 0x01020304; ${body} }`);
      if (result instanceof RegExp) await assert.rejects(eel.evaluate('main()'), result);
      else assert.equal(await eel.evaluate('main()'), result);
    });
  }

  it('starts a global afresh when a reload changes the types of its members', async () => {
    const eel = await startWithEel('struct { short a; int b; } g = { 1, 2 };');
    await eel.load('struct { int a; short b; } g = { 0x30000, 4 };');
    assert.equal(await eel.evaluate('((byte *) &g)[2] + g.b * 10'), 43);
  });
});
