# shellcheck shell=bash
# Installs system packages for ./baton and releng/test, which source this file.

has_gtk() {
  PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | grep 'libgtk-3\.so\.0' >/dev/null
}

# install_packages PACKAGE...: takes Debian's names, and writes to standard error only.
install_packages() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300) log
  if ! command -v apt-get >/dev/null; then
    echo "baton: please install these packages (named as on Debian; GTK 3 is gtk3 on Fedora and Arch): $*" >&2
    return 1
  fi
  if [[ $EUID -ne 0 ]]; then
    if ! command -v sudo >/dev/null; then
      echo "baton: packages are missing. As root, run: apt-get install $*" >&2
      return 1
    fi
    apt=(sudo "${apt[@]}")
  fi
  echo "baton: installing missing packages with apt-get: $*" >&2
  # One broken source fails the update, though the others may well have the packages.
  if ! log=$("${apt[@]}" update 2>&1; "${apt[@]}" install -y --no-install-recommends "$@" 2>&1); then
    printf '%s\n' "$log" "baton: that failed. As root, run: apt-get install $*" >&2
    return 1
  fi
}
