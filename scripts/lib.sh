# shellcheck shell=bash
# Set-up shared by the scripts. All it installs goes into .environments/, apart
# from system packages. A script uses it like this:
#
#   source "$(dirname "${BASH_SOURCE[0]}")/lib.sh"
#   python_environment NAME requirements_NAME.txt
#   run_tool NAME tools.MODULE "$@"
#
# python_environment NAME FILE...          Python 3.14 with these requirements files,
#                                          named from the checkout's root
# home_assistant_environment NAME FILE...  the same for files that name Home Assistant:
#                                          adds the packages that its components need
# run_tool NAME MODULE ARGUMENT...         becomes `python -m MODULE` in that environment,
#                                          in the caller's working directory
# pin_latest_home_assistant release|beta   writes .environments/release.txt or beta.txt:
#                                          requirements_instance.txt with that version
# need_micropython, need_chromium          put the program on PATH, or fail with advice
# frontend_environment                     Node and the packages in tools/frontend/
#
# An environment is brought up to date when its requirements change. Progress
# goes to stderr, and any number of scripts may run at once.

set -euo pipefail

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
ENVIRONMENTS=$ROOT/.environments
PATH=$ENVIRONMENTS/bin:$PATH
# Without cached bytecode, every start compiles Home Assistant again.
unset PYTHONDONTWRITEBYTECODE

say() { printf '%s\n' "$*" >&2; }

fail() {
  say "error: $*"
  exit 1
}

have() { command -v "$1" >/dev/null; }

python_environment() { locked "$1" update_environment plain "$@"; }

home_assistant_environment() { locked "$1" update_environment components "$@"; }

pin_latest_home_assistant() {
  local betas=disallow pin
  if [[ $1 == beta ]]; then betas=allow; fi
  locked uv install_uv
  # For any Python, or a release that needs a newer one would be passed over in silence.
  pin=$(uv pip compile - --quiet --no-config --no-deps --no-header --no-annotate \
    --refresh --python-version 3.99 --prerelease "$betas" <<<homeassistant)
  say "Testing with $pin"
  sed "s/^homeassistant==.*/$pin/" "$ROOT/requirements_instance.txt" >"$ENVIRONMENTS/$1.txt"
}

run_tool() {
  PYTHONPATH=$ROOT exec "$ENVIRONMENTS/$1/bin/python" -P -m "${@:2}"
}

need_micropython() { locked micropython install_micropython; }

frontend_environment() { locked frontend update_frontend_environment; }

need_chromium() {
  have chromium || have chromium-browser || have google-chrome ||
    locked system install_system_package chromium
}

# locked NAME COMMAND...: waits for any other holder of the lock NAME.
locked() {
  mkdir -p "$ENVIRONMENTS/bin"
  (
    if have flock; then
      flock 9
    else
      perl -e 'open(my $lock, ">&=", 9); flock($lock, 2) or die $!'
    fi
    "${@:2}" >&2
  ) 9>"$ENVIRONMENTS/$1.lock"
}

update_environment() {
  local kind=$1 name=$2 folder=$ENVIRONMENTS/$2
  local inputs=("${@:3}") requirements=() file stamp
  cd "$ROOT"
  for file in "${inputs[@]}"; do requirements+=(--requirements "$file"); done
  if [[ $kind == components ]]; then
    inputs+=(tools/component_requirements.py custom_components/pixel_chain/manifest.json)
  fi
  stamp=$(cat "${inputs[@]}" | cksum)
  if [[ -x $folder/bin/python && $(cat "$folder/stamp" 2>/dev/null) == "$stamp" ]]; then
    return
  fi

  say "Installing the $name environment..."
  rm -f "$folder/stamp"
  locked uv install_uv
  if [[ $kind == components ]]; then prepare_compiler; fi
  if [[ ! -x $folder/bin/python ]]; then
    locked python install_python
    rm -rf "$folder"
    uv venv --quiet --no-project --python "$(find_python)" "$folder"
    install_packages "$kind" "$folder" "${requirements[@]}"
  # Most changes to the inputs bring no new package, and so need no network.
  elif ! install_packages "$kind" "$folder" "${requirements[@]}" --offline 2>/dev/null; then
    install_packages "$kind" "$folder" "${requirements[@]}"
  fi
  printf '%s\n' "$stamp" >"$folder/stamp"
}

# install_packages KIND FOLDER UV_ARGUMENT...
install_packages() {
  local install=(uv pip install --quiet --python "$2/bin/python" "${@:3}")
  if [[ $1 == components ]]; then
    "${install[@]}" || return
    "$2/bin/python" -m tools.component_requirements >"$2/components.txt" || return
    install+=(--requirements "$2/components.txt")
  fi
  "${install[@]}" --exact
}

# Two packages of Assist come only as C++ source.
prepare_compiler() {
  have g++ || locked system install_system_package g++
  if [[ $ROOT == *" "* && $OSTYPE == linux* ]]; then
    # The build flags of conda-forge's Python name its folder without quotes.
    export CC=gcc CXX=g++ CFLAGS="-O2 -fPIC" CXXFLAGS="-O2 -fPIC" \
      LDSHARED="gcc -shared" LDCXXSHARED="g++ -shared"
  fi
}

install_uv() {
  if have uv; then return; fi
  local folder=$ENVIRONMENTS/uv
  rm -rf "$folder"
  if python3 -m pip --version >/dev/null 2>&1; then
    python3 -m pip install --quiet --disable-pip-version-check --target "$folder" uv \
      2> >(grep -v "as the 'root' user" >&2)
  elif python3 -m venv "$folder" >/dev/null 2>&1; then
    "$folder/bin/python" -m pip install --quiet --disable-pip-version-check uv
  elif have micromamba; then
    install_from_conda_forge uv uv
  else
    fail "install uv (https://docs.astral.sh/uv/) or Python 3 with pip, then try again"
  fi
  ln -sf ../uv/bin/uv "$ENVIRONMENTS/bin/uv"
}

find_python() {
  # Home Assistant asks for 3.14.2 or later.
  PATH=$ENVIRONMENTS/python/bin:$PATH \
    uv python find --no-project --system '>=3.14.2,<3.15' 2>/dev/null
}

install_python() {
  if find_python >/dev/null; then return; fi
  say "Installing Python 3.14..."
  # micromamba first: it also works where uv's downloads are out of reach.
  if have micromamba && install_from_conda_forge python python=3.14; then return; fi
  uv python install --no-bin 3.14 ||
    fail "could not download Python 3.14: put it or micromamba on PATH, then try again"
}

install_micropython() {
  if [[ -x $ENVIRONMENTS/bin/micropython ]]; then return; fi
  if have micromamba && install_from_conda_forge micropython micropython=1.29; then
    ln -sf ../micropython/bin/micropython "$ENVIRONMENTS/bin/micropython"
  elif ! have micropython; then
    locked system install_system_package micropython
  fi
}

update_frontend_environment() {
  local folder=$ENVIRONMENTS/frontend inputs=("$ROOT"/tools/frontend/package{,-lock}.json) stamp
  install_node
  stamp=$(cat "${inputs[@]}" | cksum)
  if [[ $(cat "$folder/stamp" 2>/dev/null) == "$stamp" ]]; then return; fi
  say "Installing the frontend environment..."
  rm -rf "$folder"
  mkdir "$folder"
  cp "${inputs[@]}" "$folder"
  (cd "$folder" && npm ci --ignore-scripts --no-audit --no-fund --loglevel error)
  printf '%s\n' "$stamp" >"$folder/stamp"
}

# From 20.19 and 22.12 on, Node knows an ES module without a package.json.
have_node() { have npm && [[ $(node -p process.features.require_module 2>/dev/null) == true ]]; }

install_node() {
  if have_node; then return; fi
  say "Installing Node..."
  if ! { have micromamba && install_from_conda_forge node nodejs=22; }; then
    python_environment node tools/frontend/requirements_node.txt
  fi
  ln -sf ../node/bin/node ../node/bin/npm "$ENVIRONMENTS/bin/"
  hash -r
  have_node || fail "could not install Node: put Node 22 and npm on PATH, then try again"
}

# install_from_conda_forge FOLDER PACKAGE
install_from_conda_forge() {
  rm -rf "${ENVIRONMENTS:?}/$1"
  locked conda micromamba create --quiet --yes --prefix "$ENVIRONMENTS/$1" \
    --override-channels --channel conda-forge "$2"
}

install_system_package() {
  if have "$1"; then return; fi
  if [[ $EUID != 0 ]] || ! have apt-get; then
    fail "$1 is not on PATH. Install it (on Debian: sudo apt-get install $1), then try again"
  fi
  say "Installing $1..."
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends \
    -o DPkg::Lock::Timeout=300 "$1" >/dev/null
}
