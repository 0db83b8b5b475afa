# Source this file. The programs that the tests need come from Debian or from conda-forge.

# `apt_install PACKAGE` installs one of Debian's packages, through sudo unless run as root.
apt_install() {
  local as_root=
  [ "$(id -u)" = 0 ] || as_root=sudo
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$1"
}

# `conda_bin NAME=VERSION` installs one of conda-forge's in the user's cache, and prints the folder of its programs.
conda_bin() {
  local prefix="${XDG_CACHE_HOME:-$HOME/.cache}/hairspring/${1/=/-}"
  if [ ! -e "$prefix/installed" ]; then
    command -v micromamba >/dev/null || { echo "Install micromamba: it fetches $1 from conda-forge." >&2; return 1; }
    rm -rf "$prefix"
    micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "$1" >&2 || return
    touch "$prefix/installed"
  fi
  echo "$prefix/bin"
}
