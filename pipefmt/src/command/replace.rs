//! Replaces a file in one step, so that it is never seen half written.

use std::fs;
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use tempfile::NamedTempFile;

/// `path` must be canonical, or a symbolic link would be replaced in place of its target.
pub fn replace(path: &Path, old: &str, new: &str) -> Result<()> {
    let metadata = fs::metadata(path)?;
    // Renaming would get round the file's own permissions.
    ensure!(!metadata.permissions().readonly(), "it is read-only");
    fs::OpenOptions::new().write(true).open(path)?;

    let mut successor = NamedTempFile::new_in(path.parent().context("it is not in a folder")?)?;
    successor.write_all(new.as_bytes())?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root may give a file away, and for anyone else the group is the most that can be kept.
        _ = fchown(&successor, Some(metadata.uid()), Some(metadata.gid()))
            .or_else(|_| fchown(&successor, None, Some(metadata.gid())));
    }
    successor.as_file().set_permissions(metadata.permissions())?;
    ensure!(fs::read(path)? == old.as_bytes(), "it was changed while it was being formatted");
    successor.persist(path)?;
    Ok(())
}
