# Sourced by each benchmark. It goes on in a scratch folder.
export LC_ALL=C.UTF-8
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
baton=$root/baton
runs=${RUNS:-5}
cd "$root"
source releng/display.sh
[[ -x /usr/bin/time ]] || install_packages time
cd "$scratch"

median() { sort -g | sed -n "$(((runs + 1) / 2))p"; }

# lap COMMAND...: the seconds of one run.
lap() {
  local start=$EPOCHREALTIME
  "$@" >log 2>&1 || { cat log >&2; exit 1; }
  awk "BEGIN { print $EPOCHREALTIME - $start }"
}

# seconds COMMAND...: the median of its runs.
seconds() {
  local i
  for ((i = 0; i < runs; i++)); do lap "$@"; done | median
}

# megabytes COMMAND...: the most that one run had resident.
megabytes() {
  /usr/bin/time -f %M -o peak "$@" >log 2>&1
  echo $(($(<peak) / 1024))
}

# report WHAT BATON PEER TIME GOAL
report() {
  awk -v what="$1" -v ours="$2" -v peer="$3" -v theirs="$4" -v goal="$5" \
    'BEGIN { printf "%-28s %6.3f s   %-14s %6.3f s   ratio %5.2f   %s\n", what, ours, peer, theirs, ours / theirs, goal }'
}
