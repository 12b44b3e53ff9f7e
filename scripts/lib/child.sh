# shellcheck shell=bash
# Runs a command that must not outlive the script. Any signal reaches it as TERM, on which sfp
# writes a checkpoint; the script ends when it has. Where there is setpriv, that holds for KILL too.
child() {
  local code=0 signal guard=(setpriv --pdeathsig TERM)
  "${guard[@]}" true 2>/dev/null || guard=(env)
  for signal in HUP INT QUIT USR1 USR2 ALRM TERM XCPU; do
    # shellcheck disable=SC2064 # Each signal has its own exit code.
    trap "jobs -p | xargs kill 2>/dev/null || :; until wait; do :; done; exit $((128 + $(kill -l $signal)))" $signal
  done
  "${guard[@]}" "$@" </dev/null &
  wait $! || code=$?
  trap - HUP INT QUIT USR1 USR2 ALRM TERM XCPU
  return "$code"
}
