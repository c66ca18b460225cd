#!/bin/sh
# Puts coRide, with its icon, into this user's desktop menu.
#   add-to-menu.sh            the bundle that this script is in
#   add-to-menu.sh PROGRAM    another coride, such as .venv/bin/coride
#   add-to-menu.sh --remove
set -eu
here=$(cd "$(dirname "$0")" && pwd)
share=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$share/applications/coride.desktop
icon=$share/icons/hicolor/scalable/apps/coride.svg

if [ "${1:-}" = --remove ]; then
    rm -f "$entry" "$icon"
    echo "coRide is out of the menu."
    exit
fi
program=${1:-$here/coride}
if [ ! -f "$program" ] || [ ! -x "$program" ]; then
    echo "$program is not a program. Give the path of coride, such as .venv/bin/coride" >&2
    exit 2
fi
program=$(cd "$(dirname "$program")" && pwd)/$(basename "$program")
picture=$here/coride.svg
[ -f "$picture" ] || picture=$here/../../resources/icons/coride.svg

# A desktop entry escapes a quoted argument, and then each backslash again.
quoted=$(printf '%s' "$program" | sed -e 's/["`$\\]/\\&/g' -e 's/\\/\\\\/g' -e 's/%/%%/g')
mkdir -p "$(dirname "$entry")" "$(dirname "$icon")"
cp "$picture" "$icon"
{ grep -v '^Exec=' "$here/coride.desktop"; printf 'Exec="%s"\n' "$quoted"; } >"$entry"
echo "coRide is in the menu: $entry"
