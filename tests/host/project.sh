# What the tests of users' projects share. The build's tree stands for an installed prefix.

export PKG_CONFIG_PATH=$BUILD/lib/pkgconfig
export CFLAGS="${CFLAGS:-} -Wall -Wextra -Werror"
export LDFLAGS=$CFLAGS

# mark: waits until the file system's clock shows that whatever comes is newer than all that exists.
mark() {
    touch ../mark ../later
    until [ ../later -nt ../mark ]; do
        touch ../later
    done
}

# changed_files: standard input lists the files that were written since the mark.
changed_files() {
    find . -type f -newer ../mark | sed 's|^\./||' | sort >../changed
    same_text ../changed
}

# Runs make on the tree under test, which is already built.
in_the_tree() {
    make -s -C "$ROOT" BUILD="${BUILD#"$ROOT"/}" -o all "$@"
}
