# `source scripts/tools.sh NAME` puts the tools of scripts/NAME.txt on the path, with their Python.
# They are installed in target/NAME, apart from the environment of the tests.

new_environment() {
    local python
    # On Windows, python3 is often a stub that only points to the store.
    for python in python3 python; do
        if $python -c 'import sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null; then
            $python -m venv "$1"
            return
        fi
    done
    echo "error: this needs Python 3.10 or later on the path" >&2
    exit 1
}

# The folder of an environment's programs, which has another name on Windows.
programs_of() {
    if [[ -d $1/Scripts ]]; then echo "$1/Scripts"; else echo "$1/bin"; fi
}

[[ -d target/$1 ]] || new_environment "target/$1"
PATH=$(programs_of "$PWD/target/$1"):$PATH
python -m pip install --quiet --disable-pip-version-check \
    --requirement "scripts/$1.txt" --constraint scripts/requirements.txt
