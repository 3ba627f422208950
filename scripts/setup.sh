#!/bin/sh
# Usage: scripts/setup.sh [cosim] [test] [bench] [lint]
# Says which packages the build and the named jobs lack. Installs them where there is apt-get, and lists them elsewhere.
set -eu

missing=

# need PROGRAM PACKAGE; a PROGRAM that starts with a slash is any file.
need() {
  case $1 in
    /*) [ ! -e "$1" ] || return 0 ;;
    *) ! command -v "$1" >/dev/null || return 0 ;;
  esac
  case "$missing " in
    *" $2 "*) ;;
    *) missing="$missing $2" ;;
  esac
}

need_cosim() {
  need verilator verilator
  need g++ g++
}

need "${JAVA_HOME:+$JAVA_HOME/bin/}javac" default-jdk-headless
need mvn maven
need make make
for job; do
  case $job in
    cosim) need_cosim ;;
    test)
      need_cosim
      need gcc gcc
      need ccache ccache
      need iverilog iverilog
      need ghdl ghdl
      need yosys yosys
      need nextpnr-ice40 nextpnr-ice40
      need sta opensta
      need python3 python3
      need tclsh tcl
      need /usr/share/qflow/tech/osu018/osu018_stdcells.lib qflow-tech-osu018
      ;;
    bench) need /usr/bin/time time ;;
    lint)
      need shellcheck shellcheck
      need clang-format clang-format
      ;;
    *)
      echo "setup: unknown job '$job'; choose from cosim, test, bench and lint" >&2
      exit 2
      ;;
  esac
done

[ -n "$missing" ] || exit 0
echo "Missing Debian packages:$missing" >&2

as_root=
[ "$(id -u)" = 0 ] || as_root=sudo
if ! command -v apt-get >/dev/null || ! command -v ${as_root:-true} >/dev/null; then
  echo "Install them, or your system's packages of the same tools, and try again." >&2
  exit 2
fi
echo "Installing them with apt-get." >&2
$as_root apt-get update -qq || echo "apt-get update failed; trying the package lists that are here." >&2
# shellcheck disable=SC2086 # One word a package.
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >&2
