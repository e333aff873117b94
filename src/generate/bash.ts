import { PUBLIC_OPTIONS } from "../cli/options";

export function bashCompletions(): string {
  const options = PUBLIC_OPTIONS.flatMap(({ short, long }) => [...(short ? [`-${short}`] : []), `--${long}`]);
  return `# shellcheck shell=bash
# bash completion for bun-tput, generated from its option table. It does not need bash-completion.

_tput_completion() {
  local words word line current prefix='' options=(
${options.map((option) => `    ${option}`).join("\n")}
  )
  COMPREPLY=()
  # COMP_WORDS would split --term=xterm in three.
  line=\${COMP_LINE:0:COMP_POINT}
  IFS=$' \\t' read -r -a words <<<"\${line//[\\"\\']/}"
  [[ $line == *[[:blank:]] ]] && words+=('')
  current=\${words[\${#words[@]} - 1]}
  words=("\${words[@]:1:\${#words[@]}-2}")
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
  while IFS= read -r word; do
    word=\${word%%$'\\t'*}
    [[ -n $word ]] && COMPREPLY+=("$prefix$word")
  done < <("\${1/#\\~/$HOME}" --complete -- \${words[@]+"\${words[@]}"} "$current" 2>/dev/null)
  return 0
}

complete -F _tput_completion tput
`;
}
