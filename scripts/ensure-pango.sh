#!/bin/sh
# Installs Pango, which PDF output needs, where that takes no password. Otherwise prints the line
# to run. It never fails the set-up, because everything but PDF output works without Pango.
python=$1

has_pango() {
    "$python" -c 'import weasyprint' >/dev/null 2>&1
}

stamp="$(dirname "$python")/../.pango"
[ -f "$stamp" ] && exit 0

as_root=sudo
if command -v apt-get >/dev/null; then
    packages="libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
    install="apt-get install -y $packages"
    refresh="apt-get update"
    # Pango alone works, but fonts are embedded much more slowly without the third package.
    dpkg -s $packages >/dev/null 2>&1 || wanted=yes
elif command -v dnf >/dev/null; then
    install="dnf install -y pango"
elif command -v pacman >/dev/null; then
    install="pacman -S --noconfirm pango"
elif command -v apk >/dev/null; then
    install="apk add pango harfbuzz-subset"
elif command -v brew >/dev/null; then
    install="brew install pango"
    as_root=
fi

if [ -n "$install" ] && { [ -n "$wanted" ] || ! has_pango; }; then
    if [ -z "$as_root" ] || [ "$(id -u)" = 0 ]; then
        run=env
    elif sudo -n true 2>/dev/null; then
        run="sudo -n"
    fi
    if [ -n "$run" ]; then
        echo "Installing Pango: $install"
        [ -z "$refresh" ] || $run $refresh >/dev/null 2>&1
        $run $install >/dev/null 2>&1
    fi
fi

if has_pango; then
    touch "$stamp"
elif [ -n "$install" ]; then
    echo "PDF output needs Pango. Run: ${as_root:+$as_root }$install" >&2
else
    echo "PDF output needs Pango. docs/install.md has the line to run for your system." >&2
fi
