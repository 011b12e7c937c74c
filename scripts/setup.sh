# Sourced by scripts/run and scripts/test: makes .venv from a bare Python and keeps it and the page up to date.
# It prints only to standard error.

find_python() {
  for candidate in "${PYTHON:-}" python3.11 python3.12 python3.13 python3 python; do
    if [ -n "$candidate" ] && "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
      echo "$candidate"
      return
    fi
  done
  echo "Cierzo needs Python 3.11 or newer. Install it, or name it in the PYTHON variable." >&2
  return 1
}

# set_up EXTRA installs the package with that group of optional dependencies.
set_up() {
  wanted="$root $(cat "$root/pyproject.toml" "$root/constraints.txt" | cksum)"
  if [ "$(cat "$venv/.installed-$1" 2>/dev/null)" != "$wanted" ]; then
    if ! "$venv/bin/python" -m pip --version >/dev/null 2>&1; then
      python=$(find_python)
      "$python" -m venv --clear "$venv" >&2
    fi
    echo "Installing Cierzo's packages into .venv. The first time, this takes a few minutes." >&2
    install=("$venv/bin/python" -m pip install --quiet --prefer-binary --no-compile --editable "$root[$1]")
    if ! "${install[@]}" --constraint "$root/constraints.txt" >&2; then
      echo "The tested versions do not install on this machine. Trying the nearest that do." >&2
      "${install[@]}" >&2
    fi
    echo "$wanted" >"$venv/.installed-$1"
  fi
  "$venv/bin/python" "$root/scripts/build_page.py"
}

venv="$root/.venv"
# pip would take as long again to compile every module of every package. Python does that for those that are used.
unset PYTHONDONTWRITEBYTECODE
