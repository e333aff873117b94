# ksh93, mksh and yash would fail in obscure ways, so they stop here. Each helper then only fails.
case ${BASH_VERSINFO+bash}${ZSH_EVAL_CONTEXT+zsh}:${KSH_VERSION-}${YASH_VERSION-} in :?*)
  \echo 'tput: these helpers need bash, zsh, dash or busybox ash' >&2
  for _tput_value in run var prompt has print style shadow enter leave key with without; do
    \eval "tput_$_tput_value() { \\return 1; }"
  done
  \return 1
  ;;
esac
