import { bashCompletions } from "./bash";
import { fishCompletions } from "./fish";
import { zshCompletions } from "./zsh";

/** For each shell: the file in completions/, where that shell looks for it under a prefix, and its text. */
export const COMPLETIONS = {
  bash: { file: "tput.bash", installed: "share/bash-completion/completions/tput", generate: bashCompletions },
  zsh: { file: "_tput", installed: "share/zsh/site-functions/_tput", generate: zshCompletions },
  fish: { file: "tput.fish", installed: "share/fish/vendor_completions.d/tput.fish", generate: fishCompletions },
};

export type CompletedShell = keyof typeof COMPLETIONS;
