# The front's first lines. Where /bin/sh is bash, it takes options and functions from its caller's
# environment, and these lines undo that.
case ${BASH_VERSINFO+bash} in
  bash)
    { set +aeuvx; } 2>/dev/null
    unset -f builtin command compgen local readlink shopt
    shopt -u nocasematch
    ;;
esac
