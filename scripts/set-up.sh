# Shared by the scripts, which source it from the checkout's root. Each step is skipped when already done.

RUNTIME_PACKAGES=(libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core fonts-dejavu-extra fonts-liberation fonts-lohit-deva)
TEST_PACKAGES=(chromium-headless-shell poppler-utils curl redis-server postgresql nginx-light openssl)
BENCHMARK_PACKAGES=(chromium-headless-shell libblas3 liblapack3 libgfortran5 redis-server postgresql)

fail() {
  echo "$*" >&2
  exit 1
}

system_packages() {
  local missing=() package as_root=()
  if ! command -v apt-get >/dev/null; then
    echo "This system has no apt-get. Install what corresponds to these Debian packages yourself: $*" >&2
    return
  fi
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    command -v sudo >/dev/null || fail "Run this as root, then try again: apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2 || echo "Trying with the package lists that are there." >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}" >&2
}

find_python() {
  local name
  for name in ${PYTHON:-} python3 python3.13 python3.12 python3.11; do
    if "$name" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
      echo "$name"
      return
    fi
  done
  return 1
}

virtual_environment() {
  [[ -x .venv/bin/python && -x .venv/bin/pip ]] && return
  local python
  find_python >/dev/null || system_packages python3
  python=$(find_python) || fail "Tendonbook needs Python 3.11 or later. Install it, or name it in \$PYTHON."
  "$python" -c 'import ensurepip' 2>/dev/null || system_packages python3-venv
  "$python" -m venv .venv
}

# Sets $UV to uv, which resolves versions.
find_uv() {
  if [[ -z ${UV:-} ]] && ! UV=$(command -v uv); then
    virtual_environment
    UV=.venv/bin/uv
    [[ -x $UV ]] || .venv/bin/python -m pip install --quiet uv
  fi
}

# Installs a pinned file, and the checkout itself as the `tendonbook` command. Removes nothing.
python_packages() {
  local stamp=.venv/$1.installed wanted
  virtual_environment
  wanted="$PWD $(cat "$1" pyproject.toml | cksum)"
  [[ -f $stamp && $(<"$stamp") == "$wanted" ]] && return
  echo "Installing the Python packages of $1" >&2
  .venv/bin/python -m pip install -qq --disable-pip-version-check --require-hashes -r "$1" >&2
  .venv/bin/python -m pip install -qq --disable-pip-version-check --no-deps --no-build-isolation -e . >&2
  echo "$wanted" >"$stamp"
}
