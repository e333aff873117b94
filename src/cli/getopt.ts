// A strict parser in the manner of GNU getopt. citty's own accepts unknown options and a bare -T.
import type { Settings } from "../commands/session";
import type { Bytes } from "../terminfo/bytes";
import { OPTIONS, type Option } from "./options";

export interface CommandLine {
  readonly settings: Settings;
  readonly operands: Bytes[];
  /** The index of the first operand after `--`. */
  lenientFrom: number;
  action: Option | undefined;
}

function usage(): typeof import("./usage") {
  return require("./usage");
}

class Parser {
  readonly line: CommandLine = { settings: {}, operands: [], lenientFrom: Number.POSITIVE_INFINITY, action: undefined };
  private readonly args: readonly Bytes[];
  private next = 0;

  constructor(args: readonly Bytes[]) {
    this.args = args;
  }

  parse(operandEndsOptions: boolean): void {
    const { line } = this;
    let ended = false;
    while (this.next < this.args.length && !line.action?.immediate) {
      const arg = this.args[this.next++] as Bytes;
      if (ended || arg === "-" || !arg.startsWith("-")) {
        line.operands.push(arg);
        ended ||= operandEndsOptions;
      } else if (arg === "--") {
        line.lenientFrom = line.operands.length;
        ended = true;
      } else if (arg.startsWith("--")) this.parseLong(arg);
      else this.parseShort(arg);
    }
  }

  private parseLong(arg: Bytes): void {
    const equals = arg.indexOf("=");
    const name = equals < 0 ? arg : arg.slice(0, equals);
    const option = OPTIONS.find(({ long }) => long === name.slice(2));
    if (!option) throw usage().unknownOption(name);
    if (equals >= 0 && !option.value) throw usage().usageError(`option '${name}' takes no value`);
    this.apply(option, name, equals < 0 ? undefined : arg.slice(equals + 1));
  }

  private parseShort(arg: Bytes): void {
    for (let at = 1; at < arg.length && !this.line.action?.immediate; at++) {
      const option = OPTIONS.find(({ short }) => short === arg[at]);
      if (!option) throw usage().unknownOption(`-${arg[at]}`);
      this.apply(option, `-${arg[at]}`, (option.value && arg.slice(at + 1)) || undefined);
      if (option.value) return;
    }
  }

  private apply(option: Option, name: Bytes, attached: Bytes | undefined): void {
    const { line } = this;
    if (option.setting) {
      const value = option.value ? (attached ?? this.args[this.next++]) : true;
      if (value === undefined) throw usage().usageError(`option '${name}' needs a ${option.value?.name}`);
      Object.assign(line.settings, { [option.setting]: value });
      return;
    }
    if (line.action && line.action !== option && !option.immediate) {
      throw usage().usageError(`--${line.action.long} and ${name} cannot be used together`);
    }
    line.action = option;
    if (attached !== undefined) line.operands.unshift(attached);
  }
}

/** `operandEndsOptions` is what `POSIXLY_CORRECT` asks for. */
export function parseCommandLine(args: readonly Bytes[], operandEndsOptions: boolean): CommandLine {
  const parser = new Parser(args);
  parser.parse(operandEndsOptions);
  return parser.line;
}
