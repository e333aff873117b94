// What `--export-entry` prints: a shell script that installs one compiled entry.
import { type Bytes, encodeUtf8 } from "../terminfo/bytes";
import { octalEscape, printable } from "../terminfo/escape";
import installEntry from "./install-entry.sh" with { type: "text" };
import { join } from "./source";

const BYTES_TO_A_LINE = 48;

/** A command that prints the bytes. It is plain ASCII, so that it is safe to look at and survives any transport. */
function printing(bytes: Bytes): string {
  return `printf '${bytes.replace(/[^A-Za-z]/g, octalEscape)}'`;
}

/** The x keeps a final newline. */
function assignment(variable: string, bytes: Bytes): string {
  return `${variable}=$(${printing(`${bytes}x`)}); ${variable}=\${${variable}%x}`;
}

export function entryInstaller(name: Bytes, folders: readonly Bytes[], compiled: Bytes): string {
  const [letter = "", hex = ""] = folders;
  const lines = compiled.match(new RegExp(`.{1,${BYTES_TO_A_LINE}}`, "gs")) ?? [];
  return `${[
    "#!/bin/sh",
    "# Installs a terminfo entry under ~/.terminfo. Written by 'tput --export-entry'.",
    join(installEntry),
    ...Object.entries({ name, letter, hex, shown: encodeUtf8(printable(name)) }).map((pair) => assignment(...pair)),
    `size=${compiled.length}`,
    `write_entry() {\n${lines.map(printing).join(" &&\n")}\n}`,
    "install_entry",
  ].join("\n")}\n`;
}
