//! The `destcheck` command.

// Campaigns allocate and free small nodes on every core.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    destcheck::cli::main().into()
}
