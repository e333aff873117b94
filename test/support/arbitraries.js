import * as fc from "fast-check";

const joined = (part, maxLength) => fc.array(part, { maxLength, size: "max" }).map((parts) => parts.join(""));
const oneOf = (text) => fc.constantFrom(...text.split(" "));

export const byte = fc.integer({ min: 1, max: 255 }).map((code) => String.fromCharCode(code));
export const bytes = (maxLength) => joined(byte, maxLength);

export const number = fc.oneof(
  fc.integer({ min: 0, max: 3 }),
  fc.integer({ min: 0, max: 300 }),
  fc.integer(),
  fc.constantFrom(-1, 2147483647, -2147483648, 65536),
);

const push = fc.oneof(
  oneOf("%p1 %p2 %p3 %p1 %p2 %p9 %ga %gz %gA %'a' %' '%{0}"),
  fc.oneof(fc.nat(20), fc.maxSafeNat()).map((value) => `%{${value}}`),
);
const operator = oneOf("%+ %- %* %/ %m %& %| %^ %= %< %> %A %O %! %~");
const field = fc
  .tuple(
    joined(fc.constantFrom(":-", "#", " ", "0"), 2),
    oneOf(" 2 5 12 10001"),
    oneOf("  . .3 .12"),
    oneOf("d o x X s"),
  )
  .map((parts) => `%${parts.join("")}`);
const output = fc.oneof(oneOf("%d %d %c %s %l%d %% %i %Pa %Pz %PA ; \x1b[ ' \" \\ ` $ \x01 \x7f \x81 \xff"), field);

const { wellFormed } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    push,
    fc.tuple(tie("value"), tie("value"), operator).map((parts) => parts.join("")),
  ),
  statement: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(tie("value"), output).map((parts) => parts.join("")),
    fc.tuple(tie("value"), tie("block"), tie("block")).map(([test, yes, no]) => `%?${test}%t${yes}%e${no}%;`),
    fc.tuple(tie("value"), tie("value")).map(([test, value]) => `%?${test}%t${value}%;`),
  ),
  block: joined(tie("statement"), 2),
  wellFormed: joined(tie("statement"), 4),
}));

const scraps = joined(
  fc.oneof(
    push,
    operator,
    output,
    oneOf("%? %t %e %; %t %e %; % %p %' %{ %P %g %: %5#x %.. %p0 $<5> $<.5*> $<x>"),
    byte,
  ),
  24,
);

/** Parameter strings, sound and unsound. */
export const parameterString = fc.oneof(wellFormed, scraps);

/** The entry's bytes with a few of them changed, and perhaps cut short. */
export function damaged(entry) {
  const place = fc.oneof(
    fc.nat(11),
    fc.nat(entry.length - 1),
    fc.integer({ min: entry.length - 1500, max: entry.length - 1 }),
  );
  const edits = fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 8 });
  return fc.tuple(edits, fc.option(fc.nat(entry.length), { freq: 2 })).map(([changes, length]) => {
    const copy = Buffer.from(entry, "latin1");
    for (const [at, value] of changes) copy[at] = value;
    return copy.toString("latin1", 0, length ?? undefined);
  });
}

export const commandLine = fc.array(
  fc.oneof(
    oneOf(
      "-T -x -S -q -v -V -- - -xT -Tvt100 -1 --term --term= --list --list=a --json --soft --shell --describe bash reset bold 1",
    ),
    bytes(4).map((text) => `-${text}`),
    bytes(4).map((text) => `--${text}`),
    bytes(4),
  ),
  { maxLength: 6 },
);

export const batchInput = joined(
  fc.oneof(fc.constantFrom(" ", "\t", "\n", "\r\n", "\r", "#", "bold", "12", "\xef\xbb\xbf", "\0"), byte),
  40,
);

/** Pieces of sequences, in any order. */
export const terminalNoise = joined(
  fc.oneof(
    oneOf("\x1b \x1b \x1b[ \x1b] \x1bO \x1bP \x1b\\ \x07 \x0f ; 1 27 ~ R u m / ff \xc2 \x9b \xe2 \x80 \xf0 \n"),
    byte,
  ),
  30,
);

const encoded = (text) => Buffer.from(text).toString("latin1");

export const textToFit = joined(
  fc.oneof(
    oneOf(encoded("a 1 # 日 é \u0301 \u00ad ह ि 👩 \u200d \ufe0f \u20e3 🏽 🇫 ❤ \u1112 \u1161 \t \n \b \r \u2028")),
    oneOf("\x1b[31m \x1b(B\x1b[m \x1b[m\x0f \x1b]8;;u\x07 \x1b]8;;\x1b\\ \x1b[2J \x1b]0;a"),
    fc.string({ unit: "binary", maxLength: 2 }).map(encoded),
    terminalNoise.map((noise) => noise.slice(0, 4)),
  ),
  25,
);

export const typed = joined(oneOf("l s - R ; 1 \xc3\xa9 \n \x1b[A"), 4);

/** Pairs of plain text and the sequence after it. */
export const styledText = fc.array(
  fc.tuple(
    joined(oneOf("a [ m ; \t \r \n \x07 \0 \xff \xc3\x9b \x9b \\"), 5),
    oneOf(
      "\x1b[m \x1b[1;38:2::1:2:3m \x1b[?25l \x1b[>4;0m \x1b[!p \x1b(B \x1b#8 \x0f \x0e \x1b7 \x1bM \x1b]2;\xc3\x9c\xe2\x9c\x93\x07 \x1b]52;c;QQ\n==\x07 \x1b]R \x1b]P1cc241d \x1b]0;a\xc2\x9c \x1b]0;a\x9c \x1b]8;;u\x1b\\ \x1bP>|x\x1b\\ \x1b_Ga\x1b\\ \x1bkname\x1b\\ \x1b]2;cancelled\x18 \x1bPcancelled\x1a",
    ),
  ),
);

// biome-ignore format: a table of short names reads better packed
export const ANSI_KEYS = {
  a: "a", Z: "Z", "\xc3\xa9": "\xc3\xa9", "\xf0\x9f\x98\x80": "\xf0\x9f\x98\x80", "\r": "enter", "\n": "enter", "\t": "tab",
  " ": "space", "\x7f": "backspace", "\b": "backspace", "\x01": "ctrl-a", "\0": "ctrl-space", "\x1d": "ctrl-]",
  "\x1b[A": "up", "\x1bOB": "down", "\x1b[1;6D": "ctrl-shift-left", "\x1b[1;8C": "ctrl-alt-shift-right", "\x1b\x1b[A": "alt-up",
  "\x1b[H": "home", "\x1b[1~": "home", "\x1b[8~": "end", "\x1b[5~": "page-up", "\x1b[6;5~": "ctrl-page-down", "\x1b[2~": "insert",
  "\x1b[3^": "ctrl-delete", "\x1b[a": "shift-up", "\x1bOd": "ctrl-left", "\x1b[Z": "shift-tab", "\x1bOP": "f1", "\x1b[1;2P": "shift-f1",
  "\x1b[[E": "f5", "\x1b[24~": "f12", "\x1bOM": "enter", "\x1bOq": "1", "\x1bx": "alt-x", "\x1b\x01": "ctrl-alt-a",
  "\x1b\xc3\xa9": "alt-\xc3\xa9", "\x1b[97;5u": "ctrl-a", "\x1b[27;2;13~": "shift-enter", "\x1b[99;99~": "unknown", "\x1b[<0;1;1M": "unknown",
  "\x1b[M q!": "unknown", "\x1b[M \xff\xff": "unknown", "\x1b[M \xc3\x80\xc3\x81": "unknown", "\x1b[32;1;1M": "unknown",
  "\x1b[I": "unknown", "\x1b[O": "unknown", "\x1b[1;1R": "unknown", "\x1b[1;70R": "unknown", "\x1b[1;2R": "shift-f3", "\x1b[0c": "unknown",
  "\x1b[?2004;2$y": "unknown", "\x1b[2$": "shift-insert", "\x1b[?65;1;2;3;4;6;9;15;16;17;18;21;22;28;29c": "unknown",
  "\x1b[97;9u": "unknown", "\x1b[1;9A": "unknown", "\x1b[97;17u": "unknown", "\x1b[57441;2u": "unknown", "\x1b[97;1:3u": "unknown",
  "\x1b[57414u": "enter", "\x1b[57400;129u": "1", "\x1b[57419u": "up", "\x1b[57376u": "f13", "\x1b[27u": "escape",
  "\x1b[1074::100;5:1u": "ctrl-d", "\x1b[1074::100u": "\xd0\xb2", "\x1b[97;2u": "A", "\x1b[49:33;2u": "!", "\x1b[97;65u": "A",
  "\x1b[97;6u": "ctrl-shift-a", "\x1b[9;2u": "shift-tab", "\x1b[97;;97u": "a", "\x1b[1;129:2B": "down", "\x1b[3;5:1~": "ctrl-delete",
  "\xff": "unknown", "\xc2\x9b": "unknown",
};
