# `source scripts/rust-for.sh TARGET` makes `cargo` and `rustc` able to build for that target.
# It asks rustup. Failing that, Debian's Rust builds the standard library from its source.

use_debian_rust() {
    local target=$1 sysroot linkers objects part
    echo "rustup could not add $target, so Debian's Rust builds the standard library" >&2
    scripts/install-debian rustc-web cargo-web rust-web-src

    # Debian has neither rust-lld nor rust-objcopy, so those of the usual Rust stay in reach.
    sysroot=$(rustc --print sysroot)
    linkers=$sysroot/lib/rustlib/$(rustc --print host-tuple)/bin
    export LD_LIBRARY_PATH=$sysroot/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
    mkdir -p target/debian-rust
    ln -sf /usr/bin/cargo /usr/bin/rustc target/debian-rust
    export PATH=$PWD/target/debian-rust:$PATH:$linkers
    export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort

    case $target in
    wasm32-*) export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$linkers/rust-lld ;;
    *-windows-gnu)
        # Cargo does not build these two start-up files of the standard library.
        objects=target/debian-rust/$target
        mkdir -p "$objects"
        for part in rsbegin rsend; do
            rustc --target "$target" --emit obj -o "$objects/$part.o" \
                "/usr/lib/rustlib/src/rust/library/rtstartup/$part.rs"
        done
        export RUSTFLAGS="${RUSTFLAGS:-} -L $objects"
        ;;
    esac
}

[[ -d $(rustc --print sysroot)/lib/rustlib/$1 ]] || rustup target add "$1" || use_debian_rust "$1"
