# Shared by ./run and ./check, which set $root.

# What Qt and PortAudio need, and a font with IPA, by their Debian and Ubuntu names.
RUN_PACKAGES=(
  fonts-dejavu-core libdbus-1-3 libegl1 libfontconfig1 libgl1 libglib2.0-0 libportaudio2
  libx11-xcb1 libxcb-cursor0 libxcb-icccm4 libxcb-image0 libxcb-keysyms1 libxcb-randr0
  libxcb-render-util0 libxcb-shape0 libxcb-shm0 libxcb-sync1 libxcb-xfixes0 libxcb-xkb1
  libxkbcommon-x11-0
)
# The tests play into a PulseAudio null sink, and listen to its monitor.
TEST_PACKAGES=(libasound2-plugins pulseaudio)
# Debian's names. Where they cannot be installed, the tests that need them are skipped.
PEER_PACKAGES=(chromium chromium-driver speech-dispatcher)

say() { echo "entona: $*" >&2; }

install_system_packages() {
  [[ $(uname) == Linux ]] && command -v apt-get >/dev/null || return 0
  local installed package missing=() sudo=()
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n')
  for package in "$@"; do
    # Newer releases add t64 to some names.
    grep -qxE "installed $package(t64)?" <<<"$installed" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "installing system packages with apt-get: ${missing[*]}"
  ((EUID == 0)) || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq >&2 || true
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null ||
    { say "could not install them; ask an administrator to."; return 1; }
}

find_python() {
  local name
  for name in python3 python3.13 python3.12 python3.11; do
    "$name" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && echo "$name" && return
  done
  say "Python 3.11 or later is needed; install it and try again."
  return 1
}

# $1 is the extras to install. A copy of pyproject.toml records what was installed last.
install_python_environment() {
  local extras=${1:-} python
  local stamp="$root/.venv/installed$extras.toml"
  cmp -s "$root/pyproject.toml" "$stamp" && return
  say "installing Python packages into $root/.venv; this takes a minute or two."
  if [[ ! -x $root/.venv/bin/pip ]]; then
    python=$(find_python)
    "$python" -c 'import ensurepip' 2>/dev/null || install_system_packages "$python-venv"
    "$python" -m venv "$root/.venv"
  fi
  "$root/.venv/bin/pip" install --quiet --disable-pip-version-check --editable "$root$extras" >&2
  cp "$root/pyproject.toml" "$stamp"
}
