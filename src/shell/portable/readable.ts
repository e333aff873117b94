// Writes shell code for people to read: indented, in plain ASCII, and with nothing that is there only for speed.
import type { Bytes } from "../../terminfo/bytes";
import { octalEscape } from "../../terminfo/escape";
import { NAMED_CONTROLS } from "../compile/byte-constants";
import { codeLines, NOT_PORTABLE, rewriteTests, type TextTest } from "../source";

/** runtime/portable-start.sh defines these. */
function namedTest({ left, operator, right }: TextTest): Bytes {
  const name = { "-z": "none", "-n": "some", "=": "same", "!=": "differ" }[operator];
  return [`_tput_${name}`, left, right].filter(Boolean).join(" ");
}

/** Drops the spaces, quotes and last `;;` that shell code is as often written without. */
function tightened(code: Bytes): Bytes {
  // Before a minus or a plus, a space keeps a negative value from making a `--`.
  const arithmetic = (text: Bytes): Bytes => text.replace(/ (?![-+$])|(?<![-+]) (?=\$)| (?=[-+] [\w(])/g, "");
  return code
    .replace(/\$\(\(.*?\)\)(?![ )]?[-+*/&|<>?:)])/g, arithmetic)
    .replace(/\s+;;/g, ";;")
    .replace(/(?<=[^)]);;(?=\n\t*esac)|(?<=[^)];);(?= esac)/g, "")
    .replaceAll(" | ", "|")
    .replace(/(?<=\w=)''(?=\s|;)/g, "");
}

/** Indents with tabs, and the arms of a `case` no further than the word itself, which is shfmt's layout. */
function indented(lines: readonly string[]): string[] {
  let cases: number[] = [];
  return lines.map((line) => {
    const depth = line.search(/\S/) / 2;
    cases = cases.filter((outer) => outer < depth);
    const tabs = "\t".repeat(depth - cases.length);
    if (/^\s*case .* in$/.test(line)) cases.push(depth);
    return tabs + line.trimStart();
  });
}

/** A file of the runtime. All of its pieces are there from the start, so none is asked for. */
export function readableSource(file: string): Bytes {
  const code = indented(codeLines(file).filter((line) => !line.endsWith(NOT_PORTABLE))).join("\n");
  return tightened(rewriteTests(code, namedTest).replace(/_tput_using \w+ /g, ""));
}

const CONTROL_NAMES = new Map(Object.entries(NAMED_CONTROLS).map(([name, byte]) => [byte, name]));

/** A quoted word that holds controls, in double quotes and with a variable for each. */
function withNamedControls(quoted: Bytes): Bytes {
  if (![...quoted].some((byte) => CONTROL_NAMES.has(byte))) return quoted;
  const text = quoted.slice(1, -1).replace(/[$`"\\]/g, "\\$&");
  return `"${text.replace(/[^ -~]/g, (byte) => `\${_tput_${CONTROL_NAMES.get(byte)}}`)}"`;
}

/** Breaks a long list for `_tput_look_up` between its groups. */
function inLines(quoted: Bytes): Bytes {
  return quoted.startsWith("' ") ? quoted.replace(/(.{110,}?) /g, "$1 \n ") : quoted;
}

/** The compiler quotes each part of a word by itself, and cuts sums to 32 bits, which no row or column needs. */
function withoutCaution(code: Bytes): Bytes {
  return code
    .replace(/\$(\w+)"'(?=\w)/g, "$${$1}\"'")
    .replace(/"'([\w;@]+)'/g, '$1"')
    .replace(/(?<=[^ =])""/g, "")
    .replace(/\(([^()]*)\)<<32>>32/g, "$1");
}

/** What the compiler wrote. */
export function readableCode(code: Bytes): Bytes {
  const lines = code.includes("\n") ? code.replace(/^(\w+\(\) \{) (.*); \}$/s, "$1\n$2\n}") : code;
  const words = lines.replace(/\\'|'[^']*'/g, (word) => (word === "\\'" ? word : inLines(withNamedControls(word))));
  return tightened(withoutCaution(words).replace(/_tput_out=\$_tput_out"\$\{_tput_esc\}\[/g, '_tput_csi "')).replace(
    /\n(?![ }])/g,
    "\n\t",
  );
}

/** Code that must hold bytes of every kind, as a format for printf, which `_tput_load_bytes` evaluates. */
export function escapedCode(code: Bytes): Bytes {
  const plain: Record<string, Bytes> = { "\n": "\n", $: "\\$", "%": "%%" };
  const escaped = code.replace(/[^ -~]|[\\%$`"]/g, (byte) => plain[byte] ?? octalEscape(byte));
  const format = escaped.replace(/\\0+(?=[1-7][0-7]?(?![0-7]))/g, "\\");
  return `_tput_load_bytes "\n${format.replace(/(.{110,}?) (?!\|)/g, "$1\\\n ")}"`;
}

/** `_tput_some_name` as `_SomeName`. */
function shortName(name: string): string {
  if (name === "_tput_value") return "_Val";
  return `_${name.slice("_tput".length).replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())}`;
}

/** These are local only at times, and say between calls that no helper is running. */
const LASTING = ["_tput_busy", "_tput_locale"];

/**
 * Drops the prefix from the local variables, which saves an eighth of the file. They never outlast a call, and
 * `_tput_can_assign` refuses their names.
 */
export function withShortLocals(code: Bytes): Bytes {
  const declarations = code.match(/\\local .*/g) ?? [];
  const locals = new Set(declarations.flatMap((line) => line.match(/(?<= )_tput_[a-z_]+(?==)/g) ?? []));
  return code
    .replace(/_tput_\w+/g, (name) => (locals.has(name) && !LASTING.includes(name) ? shortName(name) : name))
    .replace("|_tput_*)", `|_tput_*|${[...locals].map(shortName).join("|")})`);
}
