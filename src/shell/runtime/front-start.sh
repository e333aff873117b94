# shellcheck disable=SC3044
# The front's first lines: they undo what bash, as /bin/sh, takes from its caller's environment.
case ${BASH_VERSINFO+b} in b)
  { set +aeuvx; } 2>/dev/null
  unset -f builtin command compgen local readlink shopt
  shopt -u nocasematch
  ;;
esac
