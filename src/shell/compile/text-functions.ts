// The functions of the piece `text` that hold control characters, which a source file should not.
import { linkSequence, REORDERING, titleSequence } from "../../sequences/text";
import type { Bytes } from "../../terminfo/bytes";
import { quote } from "../quote";
import { define } from "../source";
import { byteRange } from "./byte-constants";

/** Fails for whatever `withoutControls` would change. It runs under `_tput_as_bytes`. */
function isOrdinary(): Bytes {
  const sets = {
    control: `${byteRange(0x01, 0x1f)}\x7f`,
    c1: byteRange(0x80, 0x9f),
    tail: byteRange(0x80, 0xbf),
    lead2: byteRange(0xc3, 0xdf),
    lead3: byteRange(0xe0, 0xef),
    lead4: byteRange(0xf0, 0xf4),
    ...Object.fromEntries(REORDERING.map((pattern, index) => [`reordering${index}`, pattern])),
  };
  const locals = Object.entries(sets).map(([name, bytes]) => `_tput_${name}=${quote(bytes)}`);
  const patterns = [
    "*[$_tput_control]*",
    "*[!$_tput_tail$_tput_lead2$_tput_lead3$_tput_lead4][$_tput_c1]*",
    "*[!$_tput_tail$_tput_lead3$_tput_lead4][$_tput_tail][$_tput_c1]*",
    "*[!$_tput_lead4][$_tput_tail][$_tput_tail][$_tput_c1]*",
    "*[$_tput_lead3$_tput_lead4][$_tput_tail][!$_tput_tail]*",
    "*[$_tput_lead4][$_tput_tail][$_tput_tail][!$_tput_tail]*",
    ...REORDERING.map((_, index) => `*$_tput_reordering${index}*`),
  ];
  const check = `case " $1 " in ${patterns.join("|")}) \\return 1;; esac`;
  return define("_tput_is_ordinary", '_tput_sees_bytes "$1" || \\return 1', `\\local ${locals.join(" ")}`, check);
}

/** Defines a function that appends `sequence` to `_tput_out`, with its own arguments in place of `$1` and `$2`. */
function appender(name: string, sequence: Bytes): Bytes {
  const word = sequence.split(/(\$\d)/).map((part, index) => (index % 2 ? part : quote(part)));
  return define(name, `_tput_out=$_tput_out${word.join("")}`);
}

/** What fields.sh and text.sh use. */
export function textFunctions(): Bytes[] {
  const title = appender("_tput_add_title", titleSequence("$1"));
  const addByte = define(
    "_tput_add_byte",
    `_tput_pick "$1" '' ${[...byteRange(1, 255)].map(quote).join(" ")}`,
    "_tput_out=$_tput_out$_tput_value",
  );
  return [addByte, isOrdinary(), title, appender("_tput_add_link", linkSequence("$1", "$2"))];
}
