// The first lines of each file of helpers.
import { indented } from "./layout";

export function otherShellsGuard(helpers: readonly string[]): string {
  const refusal = [
    "\\echo 'tput: these helpers need bash, zsh, dash or busybox ash' >&2",
    ...helpers.map((name) => `${name}() { \\return 1; }`),
    "\\return 1",
    ";;",
  ];
  return `# ksh93, mksh and yash would fail in obscure ways, so they stop here, and each helper only fails.
# shellcheck disable=SC2317,SC3028
case \${BASH_VERSINFO+bash}\${ZSH_EVAL_CONTEXT+zsh}:\${KSH_VERSION-}\${YASH_VERSION-} in
  :?*)
${indented(indented(refusal)).join("\n")}
esac
`;
}
