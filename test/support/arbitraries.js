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
