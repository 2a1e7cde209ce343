#!/bin/sh
# Packs what `make` has built into a tarball and a Debian package, in the folder given.
set -eu
umask 022

output=$1
version=$(build/bin/kettle --version | cut -d ' ' -f 2)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
mkdir -p "$output"

name=kettle-$version-$(uname -m)-linux
DESTDIR=$stage PREFIX=/$name packaging/install.sh > /dev/null
tar -C "$stage" --owner=0 --group=0 --sort=name -czf "$output/$name.tar.gz" "$name"
echo "Wrote $output/$name.tar.gz"

if ! command -v dpkg-deb > /dev/null; then
    echo "dpkg-deb is missing, so there is no .deb: install the package dpkg" >&2
    exit
fi
architecture=$(dpkg --print-architecture)
libc=$(getconf GNU_LIBC_VERSION | cut -d ' ' -f 2)
DESTDIR=$stage/deb PREFIX=/usr packaging/install.sh > /dev/null
size=$(du -sk "$stage/deb" | cut -f 1)
mkdir "$stage/deb/DEBIAN"
sed "s/@VERSION@/$version/; s/@ARCHITECTURE@/$architecture/; s/@LIBC@/$libc/; s/@SIZE@/$size/" \
    packaging/control.in > "$stage/deb/DEBIAN/control"
package=$output/kettle_${version}_$architecture.deb
dpkg-deb --root-owner-group -Zgzip --build "$stage/deb" "$package" > /dev/null
echo "Wrote $package"
