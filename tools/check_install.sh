#!/bin/sh
# Installs guideless into a new environment and tries it from another folder.
# Usage: check_install.sh wheel|sdist|git [PYTHON]
set -eu
project=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

case "$1" in
    git) source="git+file://$project" ;;
    wheel | sdist)
        # The wheel is built from the sdist, so a file that either lacks is missed.
        "$project/.venv/bin/python" -m build --outdir dist "$project" >build.log 2>&1 || { cat build.log; exit 1; }
        if [ "$1" = wheel ]; then source=$(ls dist/*.whl); else source=$(ls dist/*.tar.gz); fi ;;
    *) echo "choose wheel, sdist or git" >&2; exit 2 ;;
esac

"${2:-$project/.venv/bin/python}" -m venv environment
environment/bin/pip install --quiet --no-compile "$source"
environment/bin/guideless init site
environment/bin/guideless demo --lockstep --scenario site/examples/scenarios/course.yaml
test -f environment/lib/*/site-packages/guideless/console/page/index.html
test -f environment/lib/*/site-packages/guideless/py.typed
echo "$1 on $(environment/bin/python --version): works"
