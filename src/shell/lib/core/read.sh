# Whether the shell's `read` is safe to use. From busybox 1.38 on, it spins for ever once the shell
# has trapped a signal. That shell does not tell its version, but no earlier one takes <<<.
_tput_can_read() {
  case $_tput_shell in busybox) ! command eval ': <<<""' 2>/dev/null ;; esac
}
