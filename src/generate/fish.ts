import { type Option, PUBLIC_OPTIONS } from "../session/options";

function quote(text: string): string {
  return `'${text.replace(/['\\]/g, "\\$&")}'`;
}

function valueArguments({ long, value }: Option): string {
  if (!value || value.optional) return "";
  return ` -x -a ${quote(Array.isArray(value.choices) ? value.choices.join(" ") : `(__tput_candidates --${long})`)}`;
}

function optionLine(option: Option): string {
  const { short, long, summary } = option;
  return `complete -c tput${short ? ` -s ${short}` : ""} -l ${long}${valueArguments(option)} -d ${quote(summary)}`;
}

export function fishCompletions(): string {
  return `# fish completion for bun-tput, generated from its option table.

# With an option as the argument, prints that option's values; otherwise what can come next.
function __tput_candidates
    set -l words (commandline -opc)
    set -l program (string replace -r '^~' $HOME -- $words[1])
    set -e words[1]
    test "$argv" = --term; and set words
    type -q $program; or return
    # With nothing typed come the words for fish to match in its own way. Rarer colours come only for their start.
    for typed in '' (commandline -ct)
        $program --complete -- $words $argv $typed 2>/dev/null | string match -rv '^\\t'
    end
end

complete -c tput -e
complete -c tput -f -a '(__tput_candidates)'
${PUBLIC_OPTIONS.map(optionLine).join("\n")}
`;
}
