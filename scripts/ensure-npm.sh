#!/bin/sh
# Installs Node.js and npm, which the JavaScript linter needs, where that takes no password.
command -v npm >/dev/null && exit 0
sh "$(dirname "$0")/install-packages.sh" nodejs npm && exit 0
echo "Linting JavaScript needs Node.js 18.18 or later, with npm. Install them, and try again." >&2
exit 1
