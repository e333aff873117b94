# The front's first lines. Where /bin/sh is bash, it takes options and functions from its caller's environment, and
# these lines undo that. They read BASH_VERSINFO, and set no variable.
case ${BASH_VERSINFO+b} in b)
  { set +aeuvx; } 2>/dev/null
  unset -f builtin command compgen local readlink shopt
  shopt -u nocasematch
  ;;
esac
