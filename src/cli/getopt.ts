// A strict parser in the manner of GNU getopt. citty's own accepts unknown options and a bare -T.
import type { Option } from "../session/options";
import type { Bytes } from "../terminfo/bytes";
import { type CommandLine, unknownOption, usageError } from "./usage";

class Parser {
  readonly line: CommandLine = { settings: {}, operands: [], lenientFrom: Number.POSITIVE_INFINITY, action: undefined };
  private readonly args: readonly Bytes[];
  private readonly options: readonly Option[];
  private next = 0;

  constructor(args: readonly Bytes[], options: readonly Option[]) {
    this.args = args;
    this.options = options;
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
    const option = this.options.find(({ long }) => long === name.slice(2));
    if (!option) throw unknownOption(name, this.args);
    if (equals >= 0 && !option.value) throw usageError(`option '${name}' takes no value`);
    this.apply(option, name, equals < 0 ? undefined : arg.slice(equals + 1));
  }

  private parseShort(arg: Bytes): void {
    for (let at = 1; at < arg.length && !this.line.action?.immediate; at++) {
      const option = this.options.find(({ short }) => short === arg[at]);
      if (!option) throw unknownOption(`-${arg[at]}`, this.args);
      this.apply(option, `-${arg[at]}`, (option.value && arg.slice(at + 1)) || undefined);
      if (option.value) return;
    }
  }

  /** An optional value that is left out is empty. */
  private takeValue({ value }: Option): Bytes | undefined {
    const isLeftOut = value?.optional && (this.args[this.next]?.startsWith("-") ?? true);
    return isLeftOut ? "" : this.args[this.next++];
  }

  private apply(option: Option, name: Bytes, attached: Bytes | undefined): void {
    const { line } = this;
    if (option.setting) {
      const value = option.value ? (attached ?? this.takeValue(option)) : true;
      if (value === undefined) throw usageError(`option '${name}' needs a value (${option.value?.name})`);
      Object.assign(line.settings, { [option.setting]: value });
      return;
    }
    if (line.action && line.action !== option && !option.immediate) {
      throw usageError(`--${line.action.long} and ${name} cannot be used together`);
    }
    line.action = option;
    if (attached !== undefined) line.operands.unshift(attached);
  }
}

/** `operandEndsOptions` is what `POSIXLY_CORRECT` asks for. */
export function parseCommandLine(
  args: readonly Bytes[],
  options: readonly Option[],
  operandEndsOptions: boolean,
): CommandLine {
  const parser = new Parser(args, options);
  parser.parse(operandEndsOptions);
  return parser.line;
}
