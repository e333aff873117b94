// The runtime's functions that hold control characters, which a source file should not.
import { linkSequence, titleSequence } from "../../sequences/text";
import { type Bytes, encodeUtf8 } from "../../terminfo/bytes";
import { quote } from "../quote";
import { define } from "../source";

function range(first: number, last: number): Bytes {
  return String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, offset) => first + offset));
}

/** Fails for whatever `withoutControls` would change. Shells disagree on ranges of bytes, so the sets are spelt out. */
function isOrdinary(): Bytes {
  const sets = {
    control: `${range(0x01, 0x1f)}\x7f`,
    c1: range(0x80, 0x9f),
    tail: range(0x80, 0xbf),
    lead2: range(0xc3, 0xdf),
    lead3: range(0xe0, 0xef),
    lead4: range(0xf0, 0xf4),
  };
  const locals = Object.entries(sets).map(([name, bytes]) => `_tput_${name}=${quote(bytes)}`);
  const patterns = [
    "*[$_tput_control]*",
    "*[!$_tput_tail$_tput_lead2$_tput_lead3$_tput_lead4][$_tput_c1]*",
    "*[!$_tput_tail$_tput_lead3$_tput_lead4][$_tput_tail][$_tput_c1]*",
    "*[!$_tput_lead4][$_tput_tail][$_tput_tail][$_tput_c1]*",
    "*[$_tput_lead3$_tput_lead4][$_tput_tail][!$_tput_tail]*",
    "*[$_tput_lead4][$_tput_tail][$_tput_tail][!$_tput_tail]*",
  ];
  const asBytes = [
    "case ${LC_ALL-} in C) ;; *) \\local LC_ALL=C;; esac",
    "case $_tput_shell in zsh) \\setopt local_options no_multibyte;; esac",
  ];
  const check = `case " $1 " in ${patterns.join("|")}) \\return 1;; esac`;
  return define("_tput_is_ordinary", `\\local ${locals.join(" ")}`, ...asBytes, check);
}

/** Defines a function that appends `sequence` to `_tput_out`, with its own arguments in place of `$1` and `$2`. */
function appender(name: string, sequence: Bytes): Bytes {
  const word = sequence.split(/(\$\d)/).map((part, index) => (index % 2 ? part : quote(part)));
  return define(name, `_tput_out=$_tput_out${word.join("")}`);
}

/** What fields.sh, text.sh and fit.sh use. */
export function byteFunctions(): Bytes[] {
  const title = appender("_tput_add_title", titleSequence("$1"));
  const addByte = define(
    "_tput_add_byte",
    `_tput_pick "$1" '' ${[...range(1, 255)].map(quote).join(" ")}`,
    "_tput_out=$_tput_out$_tput_value",
  );
  const constants = `_tput_ascii=${quote(range(0x20, 0x7e))} _tput_ellipsis=${quote(encodeUtf8("…"))}`;
  return [constants, addByte, isOrdinary(), title, appender("_tput_add_link", linkSequence("$1", "$2"))];
}
