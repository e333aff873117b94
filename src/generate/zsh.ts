import { MODE_NAMES } from "../sequences/screen-modes";
import { type Option, PUBLIC_OPTIONS } from "../session/options";
import { quote } from "../shell/quote";
import { COMPLETED_HELPERS, RARER_STYLE_WORDS, STYLE_WORDS } from "./helper-list";

function valueSpec({ value }: Option): string {
  if (!value) return "";
  const action = Array.isArray(value.choices)
    ? `(${value.choices.join(" ")})`
    : value.choices
      ? `->${value.choices}`
      : " ";
  return `${value.optional ? "::" : ":"}${value.name}:${action}`;
}

function specs(option: Option): string[] {
  const { short, long, value, summary, immediate } = option;
  const names = [...(short ? [`-${short}${value ? "+" : ""}`] : []), `--${long}${value ? "=" : ""}`];
  const excluded = immediate ? "(- *)" : `(${[...(short ? [`-${short}`] : []), `--${long}`].join(" ")})`;
  return names.map((name) => quote(`${excluded}${name}[${summary}]${valueSpec(option)}`));
}

export function zshCompletions(): string {
  const commands = ["tput", ...COMPLETED_HELPERS].join(" ");
  return `#compdef ${commands}
# zsh completion for bun-tput, generated from its option table.

# A style may be several words in quotes, so its completion leaves the quotes open.
_tput_complete_style() {
  local -a expl suffix
  [[ -z $compstate[quote] ]] || suffix=(-S '')
  compset -P '* '
  _wanted styles expl style compadd "$suffix[@]" ${STYLE_WORDS.join(" ")} ||
    _wanted styles expl style compadd "$suffix[@]" ${RARER_STYLE_WORDS.join(" ")}
}

_tput() {
  local curcontext=$curcontext state state_descr line typed row hint ret=1
  local -A opt_args
  local -a before described bare expl
  local -aU rows
  local program=\${(Q)words[1]}
  case $program:$CURRENT in
    tput_print:*) [[ $CURRENT == 2 || $CURRENT:$words[2] == 3:-n ]] && _tput_complete_style; return ;;
    tput_style:*) compset -P 1 '*=' && _tput_complete_style; return ;;
    tput_enter:*) _wanted modes expl mode compadd ${MODE_NAMES.join(" ")}; return ;;
    tput_with:* | tput_without:*)
      if compset -N --; then _normal; else _wanted modes expl mode compadd -- ${MODE_NAMES.join(" ")} --; fi
      return
      ;;
    tput_key:*) _arguments '--timeout=[wait this long for a key]:seconds: ' ':variable:_parameters'; return ;;
    tput_confirm:*) _arguments '--default=[what Enter alone means]:answer:(yes no)' ':question: '; return ;;
    tput_input:*)
      _arguments -A '-*' '--default=[what Enter alone gives]:text: ' '--secret[show a star for each character]' \\
        ':variable:_parameters' ':question: '
      return
      ;;
    tput_choose:*)
      _arguments -A '-*' '*--default=[the item to start on, or to tick]:item: ' '--many[let several items be ticked]' \\
        '--lines[take each line as an item]' ':variable:_parameters' ':question: ' '*:item:_default'
      return
      ;;
    tput_spin:2) _message text; return ;;
    tput_spin:*) shift 2 words; ((CURRENT -= 2)); [[ $words[1] != -- ]] || compset -n 2; _normal; return ;;
    tput_var:2 | tput_prompt:2) _parameters; return ;;
    tput_var:* | tput_prompt:*) program=tput_run; shift words; ((CURRENT--)) ;;
    tput_has:*) program=tput_run words=(tput_run --describe "$words[CURRENT]") CURRENT=3 ;;
  esac
  before=("\${(@Q)words[2,CURRENT-1]}")

  _arguments -C -s -S \\
${PUBLIC_OPTIONS.flatMap(specs)
  .map((spec) => `    ${spec} \\`)
  .join("\n")}
    '*: :->operands' && ret=0
  case $state in
    terminals) before=(-T) ;;
    capabilities) before+=(--describe) ;;
    operands) [[ $PREFIX == -* ]] && return ret ;;
    *) return ret ;;
  esac

  # With nothing typed come the words for zsh to match in its own way. Rarer colours come only for their start.
  for typed in '' $PREFIX; do
    rows+=(\${(f)"$(\${program/#\\~/$HOME} --complete -- "$before[@]" "$typed" 2>/dev/null)"})
  done
  for row in $rows; do
    case $row in
      $'\\t'*) hint=\${row#?} ;;
      *$'\\t') bare+=(\${row%?}) ;;
      *) described+=(\${row/$'\\t'/:}) ;;
    esac
  done
  (($#described)) && _describe -t capabilities capability described && ret=0
  (($#bare)) && _wanted values expl "\${hint:-terminal type}" compadd -a bare && ret=0
  # compadd -x shows the hint even where no format style is set.
  [[ -n $hint ]] && ((!$#bare)) && compadd -x "\${hint//\\%/%%}"
  return ret
}

if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  _tput "$@"
else
  (($+functions[compdef])) || { autoload -Uz compinit && compinit }
  compdef _tput ${commands}
fi
`;
}
