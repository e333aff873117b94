// `--print-modes`: some of the terminal's modes, one to a line, in the words of `stty -a`. The self-test compares the two.
import type { Session } from "../session/session";
import { Line } from "../tty/line";
import { SystemError } from "../tty/system";
import { TERMIOS } from "../tty/termios";

/** The flags and characters that the commands depend on, and that every stty lists. */
const FLAGS = {
  input: ["ICRNL", "IXON", "BRKINT", "ISTRIP"],
  output: ["OPOST", "ONLCR"],
  control: ["CREAD", "PARENB", "CLOCAL"],
  local: ["ISIG", "ICANON", "IEXTEN", "ECHO", "ECHOE", "ECHONL", "TOSTOP"],
} as const;
const CHARACTERS = ["VINTR", "VERASE", "VKILL", "VSUSP"] as const;

function flagWords({ modes }: Line): string[] {
  return Object.entries(FLAGS).flatMap(([word, flags]) =>
    flags.map((flag) => `${modes[word as keyof typeof FLAGS] & TERMIOS.flags[flag] ? "" : "-"}${flag.toLowerCase()}`),
  );
}

/** stty's notations differ for any but the control characters. */
function characterWords({ modes }: Line): string[] {
  return CHARACTERS.flatMap((name) => {
    const code = modes.characters[TERMIOS.indexes[name]] ?? 0;
    const isControl = (code > 0 && code < 0x20) || code === 0x7f;
    return isControl ? `${name.slice(1).toLowerCase()} = ^${String.fromCharCode(code ^ 0x40)}` : [];
  });
}

export function printModes({ out }: Session): void {
  const errno = Line.use((line) => out.append(`${[...flagWords(line), ...characterWords(line)].join("\n")}\n`));
  if (errno) throw new SystemError("terminal attributes", errno);
}
