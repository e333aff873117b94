import { MODE_NAMES } from "../sequences/screen-modes";
import { PUBLIC_OPTIONS } from "../session/options";
import { COMPLETED_HELPERS, RARER_STYLE_WORDS, STYLE_WORDS } from "./helper-list";

export function bashCompletions(): string {
  const options = PUBLIC_OPTIONS.flatMap(({ short, long }) => [...(short ? [`-${short}`] : []), `--${long}`]);
  return `# shellcheck shell=bash
# bash completion for bun-tput, generated from its option table. It does not need bash-completion.

_tput_offer() {
  local word
  while IFS= read -r word; do
    word=\${word%%$'\\t'*}
    [[ -n $word ]] && COMPREPLY+=("$1$word")
  done
  return 0
}

# Takes the word so far, which may be several in quotes.
_tput_complete_style() {
  local IFS=' ' last=\${1##* }
  _tput_offer "\${1%"$last"}" < <(
    compgen -W '${STYLE_WORDS.join(" ")}' -- "$last" ||
      compgen -W '${RARER_STYLE_WORDS.join(" ")}' -- "$last"
  )
}

# Takes a list of words, and the word so far.
_tput_offer_among() {
  local IFS=' '
  _tput_offer '' < <(compgen -W "$1" -- "$2")
}

# Takes a helper's options, the word so far, and the words before it. The options are followed by a variable's name.
_tput_complete_question() {
  local options=$1 current=$2
  shift 2
  while [[ \${1-} == -* ]]; do
    [[ $1 != --default ]] || shift
    shift || return 0
  done
  if (($# > 0)); then
    compopt -o default 2>/dev/null
  elif [[ $current == -* ]]; then
    _tput_offer_among "$options" "$current"
  else
    _tput_offer '' < <(compgen -v -X '_tput_*' -- "$current")
  fi
}

_tput_completion() {
  local words word line current prefix='' program=\${1/#\\~/$HOME} options=(
${options.map((option) => `    ${option}`).join("\n")}
  )
  COMPREPLY=()
  if [[ \${3-} == *[\\<\\>] ]]; then
    compopt -o filenames 2>/dev/null
    _tput_offer '' < <(compgen -f -- "$2")
    return 0
  fi
  # COMP_WORDS would split --term=xterm in three.
  line=\${COMP_LINE:0:COMP_POINT}
  IFS=$' \\t' read -r -a words <<<"\${line//[\\"\\']/}"
  [[ $line == *[[:blank:]] ]] && words+=('')
  current=\${words[\${#words[@]} - 1]}
  words=("\${words[@]:1:\${#words[@]}-2}")
  case $1:\${#words[@]} in
    tput_print:*)
      [[ $COMP_CWORD == 1 || $COMP_CWORD:\${COMP_WORDS[1]} == 2:-n ]] && _tput_complete_style "$2"
      return 0
      ;;
    tput_style:*)
      [[ $current == *=* || $2 == *' '* ]] && _tput_complete_style "$2"
      return 0
      ;;
    tput_enter:*) _tput_offer_among '${MODE_NAMES.join(" ")}' "$current" && return 0 ;;
    tput_with:* | tput_without:*)
      case " \${words[*]-} " in
        *' -- ') _tput_offer '' < <(compgen -c -X '_tput_*' -- "$current") ;;
        *' -- '*) compopt -o default 2>/dev/null ;;
        *) _tput_offer_among '${MODE_NAMES.join(" ")} --' "$current" ;;
      esac
      return 0
      ;;
    tput_key:*)
      [[ $current == -* ]] && _tput_offer_among --timeout "$current"
      [[ $current == -* || \${3-} == --timeout ]] || _tput_offer '' < <(compgen -v -X '_tput_*' -- "$current")
      return 0
      ;;
    tput_confirm:0) [[ $current == -* ]] && _tput_offer_among --default "$current"; return 0 ;;
    tput_confirm:*) [[ \${3-} == --default ]] && _tput_offer_among 'yes no' "$current"; return 0 ;;
    tput_input:*) _tput_complete_question '--default --secret' "$current" \${words[@]+"\${words[@]}"}; return 0 ;;
    tput_choose:*) _tput_complete_question '--default --many --lines' "$current" \${words[@]+"\${words[@]}"}; return 0 ;;
    tput_spin:*)
      case $COMP_CWORD:\${3-} in
        1:*) ;;
        2:* | 3:--) _tput_offer '' < <(compgen -c -X '_tput_*' -- "$current") ;;
        *) compopt -o default 2>/dev/null ;;
      esac
      return 0
      ;;
    tput_var:0 | tput_prompt:0) _tput_offer '' < <(compgen -v -X '_tput_*' -- "$current") && return 0 ;;
    tput_var:* | tput_prompt:*) program=tput_run words=("\${words[@]:1}") ;;
    tput_has:*) program=tput_run words=(--describe) ;;
  esac
  case $current in
    --*=*)
      words+=("\${current%%=*}")
      [[ $COMP_WORDBREAKS == *=* ]] || prefix=\${current%%=*}=
      current=\${current#*=}
      ;;
    -T* | -[!-]*T*)
      prefix=\${current%%T*}T current=\${current#*T}
      words+=("$prefix")
      ;;
    -*)
      for word in "\${options[@]}"; do [[ $word == "$current"* ]] && COMPREPLY+=("$word"); done
      return 0
      ;;
  esac
  _tput_offer "$prefix" < <("$program" --complete -- \${words[@]+"\${words[@]}"} "$current" 2>/dev/null)
}

complete -F _tput_completion tput ${COMPLETED_HELPERS.join(" ")}
`;
}
