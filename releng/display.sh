# Sourced from the root of the checkout: a display of its own, a scratch folder, and programs that end with the script.
source releng/system-packages.sh

missing=()
has_gtk || missing+=(libgtk-3-0)
command -v Xvfb >/dev/null || missing+=(xvfb)
command -v openbox >/dev/null || missing+=(openbox)
command -v xdotool >/dev/null || missing+=(xdotool)
[[ $(fc-list 'DejaVu Sans' 2>/dev/null) ]] || missing+=(fontconfig fonts-dejavu-core)
[[ ${#missing[@]} -eq 0 ]] || install_packages "${missing[@]}"

scratch=$(mktemp -d)
started=()
clean_up() {
  local pid
  for pid in "${started[@]}"; do
    if kill "$pid" 2>/dev/null; then wait "$pid" || true; fi
  done
  rm -rf "$scratch"
}
trap clean_up EXIT

# Ends what was started last.
stop() {
  kill "${started[0]}"
  wait "${started[0]}" || true
  started=("${started[@]:1}")
}

# start NAME READY COMMAND...: runs COMMAND in the background, and waits until the function READY succeeds.
start() {
  local name=$1 ready=$2 deadline=$((SECONDS + 120))
  shift 2
  "$@" >"$scratch/$name.log" 2>&1 &
  started=($! "${started[@]}")
  until $ready; do
    if ! kill -0 $! 2>/dev/null || ((SECONDS > deadline)); then
      cat "$scratch/$name.log" >&2
      echo "$name did not start" >&2
      exit 1
    fi
    sleep "${POLL:-0.1}"
  done
}
has_display() { [[ -s $scratch/display ]]; }
has_window_manager() { xdotool get_num_desktops >/dev/null 2>&1; }
has_window() { xdotool search --onlyvisible --name Baton >/dev/null 2>&1; }

# Keep the user's desktop and settings out of the tests, and the tests out of them.
unset WAYLAND_DISPLAY
export GDK_BACKEND=x11 NO_AT_BRIDGE=1 GSETTINGS_BACKEND=memory
export XDG_CONFIG_HOME=$scratch/config XDG_CACHE_HOME=$scratch/cache XDG_DATA_HOME=$scratch/data

start Xvfb has_display Xvfb -displayfd 3 -screen 0 1366x768x24 -nolisten tcp -noreset 3>"$scratch/display"
DISPLAY=:$(<"$scratch/display")
export DISPLAY
start openbox has_window_manager openbox --sm-disable
