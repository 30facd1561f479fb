# Sourced by scripts/run, scripts/test and .ci/run, after they set $root to the checkout.
# Set-up writes only to standard error, and leaves standard input unread.

say() { printf 'syndeton: %s\n' "$*" >&2; }
fail() { say "error: $*"; exit 2; }
has() { command -v "$1" >/dev/null 2>&1; }

# install_debian PACKAGE...
install_debian() {
    local as_root=(env DEBIAN_FRONTEND=noninteractive)
    if [ "$(id -u)" != 0 ]; then
        has sudo || fail "as root, run: apt-get install $*"
        as_root=(sudo "${as_root[@]}")
    fi
    say "installing $* with apt-get"
    # One unreachable source fails the update, though the others may have what we need.
    "${as_root[@]}" apt-get update -qq </dev/null >&2 || true
    "${as_root[@]}" apt-get install -qq -y --no-install-recommends "$@" </dev/null >&2 ||
        fail "could not install $*"
}

need_prolog() {
    has swipl && return
    say "SWI-Prolog is missing"
    if has apt-get; then
        install_debian swi-prolog-nox
    elif has brew; then
        say "installing swi-prolog with Homebrew"
        brew install swi-prolog </dev/null >&2 || fail "could not install swi-prolog"
    else
        fail "install it from https://www.swi-prolog.org/download, and run this again"
    fi
}

find_python() {
    local candidate
    for candidate in ${PYTHON:+"$PYTHON"} python3 python3.{11,12,13,14}; do
        if "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            printf '%s' "$candidate"
            return
        fi
    done
    return 1
}

# need_environment FOLDER LOCK_FILE: build it, unless it was built here from the same files.
need_environment() {
    local folder=$root/$1 lock=$root/$2 wanted
    wanted="$root $(cat "$lock" "$root/pyproject.toml" | cksum)"
    is_built && return
    (
        # Two first runs at once, as in a pipeline, take turns.
        if has flock; then flock 9; fi
        is_built || build_environment
    ) 9<"$lock" </dev/null >&2
}

is_built() {
    [ -x "$folder/bin/python" ] && [ -f "$folder/stamp" ] && [ "$(<"$folder/stamp")" = "$wanted" ]
}

build_environment() {
    local python
    if ! python=$(find_python); then
        has apt-get && install_debian python3 python3-venv
        python=$(find_python) || fail "Python 3.11 or later is needed; set PYTHON to its path"
    fi
    if ! "$python" -c 'import ensurepip' 2>/dev/null && has apt-get; then
        install_debian python3-venv
    fi
    say "installing the Python packages of ${lock#"$root"/} into ${folder#"$root"/}"
    local install=("$folder/bin/python" -m pip install --quiet --disable-pip-version-check --no-deps)
    {
        "$python" -m venv --clear "$folder" &&
            "${install[@]}" --requirement "$lock" &&
            "${install[@]}" --no-build-isolation --editable "$root" &&
            # pip leaves an editable source uncompiled, and PYTHONDONTWRITEBYTECODE would keep it so.
            "$folder/bin/python" -m compileall -q "$root/python_side"
    } >"$folder.log" 2>&1 || {
        cat "$folder.log"
        fail "could not build ${folder#"$root"/}"
    }
    rm "$folder.log"
    printf '%s' "$wanted" >"$folder/stamp"
}
